import { isSameJson } from '../../routes/json.js';
import { locationChanged, statusChanged } from '../../state/actions.js';
import { createBlankState, createUncommittedState, isCommitted } from '../../state/blankState.js';
import type {
  LocationChange,
  PendingNavigation,
  RouteError,
  RouteMatch,
  RoutingState,
} from '../../state/types.js';
import type { Queue } from '../queue.js';
import type { Committed } from '../engine/types.js';
import type { Entry } from '../history/types.js';
import type { Services } from '../services.js';
import type { StoreConnection } from './connectStore.js';
import { isInPast } from './devTools.js';

/** The page that is showing. All that the engine tells the store goes through here. */
export interface CurrentPage {
  read(): RoutingState;
  /** The slice, or `null` while it holds no page that has passed its guards. */
  get(): RoutingState | null;
  /** The history entry that the page belongs to. */
  entry(): Entry;
  setEntry(entry: Entry): void;
  /** No page has been shown since `start`. */
  isFirst(): boolean;
  /** It was withdrawn. The slice alone can't tell that from a URL that no route matches. */
  isRefused(): boolean;
  isQueryUpdate(path: string): boolean;
  /** The name of the node whose loader threw a 404. */
  findNotFound(): string | undefined;
  setPending(to: RouteMatch, status: PendingNavigation['status']): void;
  clearPending(error: RouteError | null): void;
  commit(outcome: Committed, isQueryUpdate: boolean): void;
  /** Takes the page away: a guard has refused a location that there is no way back from. */
  withdraw(error: RouteError | null): void;
  /** Accepts the slice that time travel has put in the store. */
  adopt(): void;
  /** Moves DevTools to the end of its log with this page, so that hooks read the present state. */
  returnToPresent(): void;
  stop(): void;
}

/** `onShown` is called when the store's location has changed, by a commit or by time travel. */
export function createCurrentPage(
  { adapter, hooks, lifecycle, pageData }: Services,
  { store, read, peek, send }: StoreConnection,
  queue: Queue,
  onShown?: () => void,
): CurrentPage {
  let entry = adapter.current();
  const found = read();
  const { pathname, search, key } = entry.location;
  // A preloaded slice stands only for the URL that it was made for. A server never sees the hash.
  let isTrusted = found.location.pathname === pathname && found.location.search === search;
  let isFirst =
    !isTrusted || found.location.key !== key || lifecycle.getEntered()?.path !== found.path;
  let isRefused = false;
  let queryUpdate: string | undefined;
  if (isFirst) lifecycle.setEntered(null);

  function get(): RoutingState | null {
    const slice = peek();
    return isTrusted && isCommitted(slice) ? slice! : null;
  }

  function show(slice: RoutingState): void {
    isTrusted = true;
    send(statusChanged(slice), slice.location);
  }

  function setStatus(status: Partial<RoutingState>): void {
    const shown = get();
    if (!shown) return show({ ...createUncommittedState(entry.location), ...status });
    const keys = Object.keys(status) as (keyof RoutingState)[];
    if (keys.every((key) => isSameJson(shown[key], status[key]))) return;
    // DevTools shows nothing that is dispatched in its past, so the page is brought along.
    if (isInPast(store)) show({ ...shown, ...status });
    else send(statusChanged(status));
  }

  function announce(): void {
    if (onShown) queue.deferErrors(onShown);
  }

  return {
    read,
    get,
    entry: () => entry,
    setEntry: (next) => (entry = next),
    isFirst: () => isFirst,
    isRefused: () => isRefused,
    isQueryUpdate: (path) => path === queryUpdate,
    findNotFound() {
      const shown = get();
      return shown?.error?.status === 404 ? hooks.findFailedLoader(shown) : undefined;
    },
    setPending: ({ path, name }, status) => setStatus({ pending: { path, name, status } }),
    clearPending: (error) => setStatus(error ? { pending: null, error } : { pending: null }),
    commit({ to, location, action, loaded, entry: reached }, isQueryUpdate) {
      const { data, error } = loaded;
      const shown = isRefused || isFirst ? null : get();
      entry = reached;
      isRefused = false;
      pageData.reset();
      // The same page, checked again, is no navigation.
      if (shown?.location === location && shown.name === to.name) {
        return setStatus({ pending: null, data, error });
      }

      const { path, state, name, params, query } = to;
      const change: LocationChange = {
        path,
        state,
        location,
        action,
        name,
        params,
        query,
        isFirst,
      };
      if (Object.keys(data).length) change.data = data;
      if (error) change.error = error;
      queryUpdate = isQueryUpdate ? path : undefined;
      isFirst = false;
      isTrusted = true;
      const before = peek();
      send(locationChanged(change), location);
      // A middleware has swallowed the action, and nobody may hear of a page that never showed.
      if (peek() === before) return;
      announce();
      lifecycle.enter(store, to);
    },
    withdraw(error) {
      const blank = { ...createBlankState(entry.location), error };
      pageData.reset();
      isRefused = true;
      show(blank);
      announce();
      if (lifecycle.getEntered()) lifecycle.enter(store, blank);
    },
    adopt() {
      const slice = read();
      if (isCommitted(slice)) isFirst = false;
      isRefused = false;
      isTrusted = true;
      // An entry always has a key, or a page that is later withdrawn there would seem uncommitted.
      const location = { ...slice.location, key: slice.location.key || entry.location.key };
      entry = {
        ...entry,
        location: isCommitted(slice) ? slice.location : location,
        isOutside: false,
      };
      lifecycle.setEntered(isCommitted(slice) ? slice : null);
      pageData.reset();
      adapter.restore(entry);
      announce();
    },
    returnToPresent() {
      if (isInPast(store)) show(get() ?? createUncommittedState(entry.location));
    },
    stop() {
      if (peek()?.pending) send(statusChanged({ pending: null }));
    },
  };
}
