import { isSameJson } from '../../routes/json.js';
import { applyPlaceholder, type Placeholder, type View } from './placeholders.js';
import type { DataRouter, RouterState } from './types.js';

type Subscriber = Parameters<DataRouter['subscribe']>[0];
type UpdateOptions = Parameters<Subscriber>[1];

/**
 * Stands between the router and `RouterProvider`. The router asks nobody before it follows a
 * redirect, so this is the last place to keep a page from rendering.
 */
export interface RenderGate {
  /** The router's true state. `router.state` is what may be rendered. */
  read(): RouterState;
  /** While this is on, a new page is held back until `show`. */
  setGated(isGated: boolean): void;
  /** Lets the page that the router is at be rendered, or the placeholder instead. */
  show(placeholder?: Placeholder): void;
  /** Replaces whatever is showing, until `show`. */
  setPlaceholder(placeholder: Placeholder): void;
}

/** `onUpdate` hears of each change in the router ahead of the router's subscribers. */
export function createRenderGate(router: DataRouter, onUpdate: () => void): RenderGate {
  const read = Object.getOwnPropertyDescriptor(router, 'state')!.get as () => RouterState;
  const readRoutes = Object.getOwnPropertyDescriptor(router, 'routes')!.get!;
  const subscribers = new Set<Subscriber>();
  let isGated = false;
  let placeholder: Placeholder | undefined;
  let isUpdating = false;
  /** The newest state with a page that may be rendered. */
  let shown = read();
  let view: View = { state: shown };
  /** What came with a page that is held back: its view transition, its errors. */
  let heldOptions: Partial<UpdateOptions> | undefined;
  /** The router tells its first subscriber of an update that nobody heard, and so must we. */
  let missedOptions: UpdateOptions | undefined;

  const isNewPage = (state: RouterState): boolean =>
    state.location !== shown.location || state.initialized !== shown.initialized;

  function publish(given?: UpdateOptions): void {
    const state = read();
    const { fetchers, blockers } = state;
    const isHeld = isGated && isNewPage(state);
    if (!isHeld) shown = state;
    // A page that is held back still counts as loading.
    const { navigation } = placeholder ? state : shown;
    view = applyPlaceholder(
      isHeld ? { ...shown, fetchers, blockers, navigation } : state,
      placeholder,
    );

    const options = {
      flushSync: false,
      newErrors: null,
      ...(!isHeld && { ...given, ...heldOptions }),
      deletedFetchers: given?.deletedFetchers ?? [],
    };
    if (!isHeld) heldOptions = undefined;
    missedOptions = subscribers.size ? undefined : options;
    for (const subscriber of [...subscribers]) subscriber(view.state, options);
  }

  function refresh(): void {
    if (!isUpdating) publish();
  }

  let lastLocation = shown.location;
  router.subscribe((state, options) => {
    if (isNewPage(state) && (!heldOptions || state.location !== lastLocation))
      heldOptions = options;
    lastLocation = state.location;
    const wasUpdating = isUpdating;
    isUpdating = true;
    try {
      onUpdate();
    } finally {
      isUpdating = wasUpdating;
      publish(options);
    }
  });

  Object.defineProperty(router, 'state', { get: () => view.state });
  Object.defineProperty(router, 'routes', { get: () => view.routes ?? readRoutes() });
  router.subscribe = (subscriber) => {
    const missed = missedOptions;
    missedOptions = undefined;
    subscribers.add(subscriber);
    if (missed) subscriber(view.state, missed);
    return () => void subscribers.delete(subscriber);
  };

  function show(next?: Placeholder): void {
    if (!isNewPage(read()) && isSameJson(placeholder, next)) return;
    shown = read();
    placeholder = next;
    refresh();
  }

  return {
    read,
    show,
    setGated(next) {
      isGated = next;
      if (!isGated) show();
    },
    setPlaceholder(next) {
      if (isSameJson(placeholder, next)) return;
      placeholder = next;
      refresh();
    },
  };
}
