import type { Location } from 'history';
import { LANDING_MS } from '../../navigation/history/createHistory5Adapter.js';
import { getTarget } from './locations.js';
import type { DataRouter, RouterState } from './types.js';

/** Where in its history the router stands. It keeps that to itself. */
export interface PositionTracker {
  /** `NaN` for an entry that a memory router began with and hasn't shown before. */
  index(): number;
  /** The browser is on its way to another entry, and a write now would land in the wrong one. */
  isMoving: boolean;
  expectMove(): void;
  /** Call it as each navigation starts, and again as it lands. */
  track(state: RouterState, isPop: boolean): void;
  stop(): void;
}

/** The window, unless the router keeps its history in memory. */
function findWindow(router: DataRouter, location: Location): Window | undefined {
  const view = router.window ?? (typeof document === 'undefined' ? undefined : window);
  const state = view?.history.state as { key?: string; idx?: number } | null | undefined;
  if (!view || state?.idx === undefined) return undefined;
  if (state.key) return state.key === location.key ? view : undefined;
  const { href, hash } = view.location;
  const own = router.createHref(location);
  // A hash router reads an empty hash as `#/`.
  return new URL(own, href).href === href || (!hash && own.endsWith('#/')) ? view : undefined;
}

function trackInMemory({ key }: Location): PositionTracker {
  let index = 0;
  const indexes = new Map([[key, index]]);
  return {
    index: () => index,
    isMoving: false,
    expectMove() {},
    track(state, isPop) {
      const { key } = getTarget(state);
      const hasLanded = !state.navigation.location;
      if (isPop || indexes.has(key)) index = indexes.get(key) ?? NaN;
      else if (hasLanded) indexes.set(key, state.historyAction === 'PUSH' ? ++index : index);
    },
    stop() {},
  };
}

function trackInBrowser(view: Window, onStill: () => void): PositionTracker {
  const { history, navigation } = view as { history: History; navigation?: EventTarget };
  const index = (): number => (history.state as { idx?: number } | null)?.idx ?? NaN;
  let last = index();
  let movedFrom: number;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function track(): void {
    if (!Number.isNaN(index())) last = index();
  }

  /** The router can't block or undo a move to an entry that the browser made, as for a `#` link. */
  function numberEntry(event: Event & { navigationType?: string }): void {
    const idx = event.navigationType === 'replace' ? last : last + 1;
    if (history.state === null) history.replaceState({ idx }, '');
    track();
  }

  function endMove(): void {
    clearTimeout(timer);
    position.isMoving = false;
    onStill();
  }

  function handleMove(): void {
    if (position.isMoving && index() !== movedFrom) endMove();
  }

  // Numbering must come ahead of the router's listener, which Chromium won't do for a capture.
  navigation?.addEventListener('currententrychange', numberEntry);
  view.addEventListener('popstate', numberEntry, true);
  view.addEventListener('popstate', handleMove);

  const position: PositionTracker = {
    index,
    isMoving: false,
    expectMove() {
      position.isMoving = true;
      movedFrom = index();
      clearTimeout(timer);
      timer = setTimeout(endMove, LANDING_MS);
    },
    track,
    stop() {
      clearTimeout(timer);
      navigation?.removeEventListener('currententrychange', numberEntry);
      view.removeEventListener('popstate', numberEntry, true);
      view.removeEventListener('popstate', handleMove);
    },
  };
  return position;
}

/** `onStill` is called when a move that was expected has ended. */
export function trackPosition(
  router: DataRouter,
  location: Location,
  onStill: () => void,
): PositionTracker {
  const view = findWindow(router, location);
  return view ? trackInBrowser(view, onStill) : trackInMemory(location);
}
