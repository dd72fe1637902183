import { isSameJson } from '../routes/json.js';
import { locationChanged, statusChanged } from '../state/actions.js';
import { createBlankState, createUncommittedState, isCommitted } from '../state/blankState.js';
import type {
  HistoryAction,
  LocationChange,
  RouteError,
  RouteMatch,
  RoutingState,
} from '../state/types.js';
import type { Entry } from './history/types.js';
import { isInPast } from './store/devTools.js';
import { runLeaveAndEnter, type Loaded } from './hooks/runHooks.js';
import type { Parts } from './parts.js';
import type { StoreLink } from './storeLink.js';

/** The page that is showing. Everything that navigation tells the store goes through here. */
export interface Page {
  /** The history entry that the page belongs to. */
  entry: Entry;
  /** Nothing has been committed since `start`. */
  isFirst: boolean;
  /** It was withdrawn. The slice alone can't tell that from a URL that no route matches. */
  isRefused?: boolean;
  /** The slice, or `null` while it holds no page that has passed its guards. */
  get(): RoutingState | null;
  setPending(pending: RoutingState['pending'], error?: RouteError): void;
  commit(to: RouteMatch, action: HistoryAction, loaded: Loaded): void;
  /** Takes the page away: a guard has refused a location that there is no way back from. */
  withdraw(error: RouteError | null): void;
  /** Accepts a slice that time travel has put in the store. */
  adopt(slice: RoutingState): void;
}

/** `onShown` is called when the store's location has changed, by a commit or by time travel. */
export function createPage(parts: Parts, link: StoreLink, onShown?: () => void): Page {
  const entry = parts.bar.current();
  const found = link.read();
  const { pathname, search, key } = entry.location;
  // A preloaded slice stands only for the URL that it was made for. A server never sees the hash.
  let isTrusted = found.location.pathname === pathname && found.location.search === search;
  const isResumed = isTrusted && found.location.key === key && parts.entered?.path === found.path;
  if (!isResumed) parts.entered = null;

  function show(slice: RoutingState): void {
    isTrusted = true;
    link.send(statusChanged(slice), slice.location);
  }

  function enter(to: RouteMatch): void {
    const from = parts.entered;
    parts.entered = to;
    runLeaveAndEnter(parts.hooks, link.store, from, to);
  }

  const page: Page = {
    entry,
    isFirst: !isResumed,
    get() {
      const slice = link.peek();
      return isTrusted && isCommitted(slice) ? slice! : null;
    },
    setPending(pending, error) {
      const shown = page.get();
      if (!shown) show({ ...createUncommittedState(page.entry.location), pending });
      // DevTools shows nothing that is dispatched in its past, so the page is brought along.
      else if (pending && isInPast(link.store)) show({ ...shown, pending });
      else if (error) link.send(statusChanged({ pending, error }));
      else if (!isSameJson(shown.pending, pending)) link.send(statusChanged({ pending }));
    },
    commit(to, action, { data, error }) {
      const shown = page.isRefused ? null : page.get();
      page.isRefused = false;
      parts.pageData.reset();
      // The same page, checked again, is no navigation.
      if (!page.isFirst && shown?.location === to.location && shown.name === to.name) {
        const status = { pending: null, data, error };
        const before = { pending: shown.pending, data: shown.data, error: shown.error };
        if (!isSameJson(before, status)) link.send(statusChanged(status));
        return;
      }

      const { path, state, location, name, params, query } = to;
      const { isFirst } = page;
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
      page.isFirst = false;
      isTrusted = true;
      link.send(locationChanged(change), location);
      onShown?.();
      enter(to);
    },
    withdraw(error) {
      const blank = { ...createBlankState(page.entry.location), error };
      parts.pageData.reset();
      page.isRefused = true;
      show(blank);
      onShown?.();
      if (parts.entered) enter(blank);
    },
    adopt(slice) {
      page.isRefused = false;
      isTrusted = true;
      // An entry always has a key, or a page that is later withdrawn there would seem uncommitted.
      const { key } = page.entry.location;
      const location = isCommitted(slice) ? slice.location : { ...slice.location, key };
      page.entry = { location, index: page.entry.index };
      parts.entered = isCommitted(slice) ? slice : null;
      parts.pageData.reset();
      parts.bar.restore(page.entry);
      onShown?.();
    },
  };
  return page;
}
