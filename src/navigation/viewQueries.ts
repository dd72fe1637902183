import { isCommitted } from '../state/blankState.js';
import { pickPageOptions } from '../state/pickPageOptions.js';
import type { PageOptions } from '../state/requestTypes.js';
import type { RoutingState } from '../state/types.js';
import { isQueryUpdate } from './engine/causes.js';
import type { CodeLoader } from './hooks/types.js';
import type { RoutingStore } from './types.js';
import type { RoutingView } from './view.js';

/** What can differ for a view between a server's page and that page after `start`. */
const SHOWN_KEYS = ['path', 'name', 'pending', 'error'] as const;

/**
 * The page in `Provider`'s `serverState`. With none, it is the page that a browser's store was made
 * with, unless the store still shows just that.
 */
export function getServedSlice(
  { preloaded, getEngine, select }: RoutingView,
  serverState?: unknown,
): RoutingState | undefined {
  if (serverState) return select(serverState);
  const now = getEngine()?.page.read();
  return SHOWN_KEYS.every((key) => preloaded?.[key] === now?.[key]) ? undefined : preloaded;
}

/** The store that the routing was started with. `undefined` before `start` and after stop. */
export function getStore(view: RoutingView): RoutingStore | undefined {
  return view.getEngine()?.store;
}

/** False while the first location is being checked, and for a location that was refused. */
export function hasPage({ table, getEngine }: RoutingView, slice: RoutingState): boolean {
  if (!isCommitted(slice)) return false;
  if (slice.name !== null) return true;
  const page = getEngine()?.page;
  if (page?.isRefused() || page?.entry().isOutside) return false;
  // The match finds a refusal that `page` doesn't know of, as after time travel.
  return table.match(slice.location).name === null;
}

/** Whether `updateQuery` or a script's edit led to this path, be it loading or showing. */
export function isUpdatedQuery(view: RoutingView, path: string): boolean {
  const engine = view.getEngine();
  const current = engine?.state.current();
  const isLoading = current?.to.path === path && isQueryUpdate(current);
  return isLoading || engine?.page.state().queryUpdate === path;
}

/** `scroll` and `focus` of the navigation that led to the store's page. Time travel has none. */
export function getPageOptions(view: RoutingView): PageOptions {
  return pickPageOptions(view.getEngine()?.page.state().cause);
}

/** The page's history entry. Its `key` differs from the slice's after time travel or a late write. */
export function getPageEntry(view: RoutingView): { readonly key?: string } | undefined {
  return view.getEngine()?.page.entry();
}

/** Whether the slice's error is that of a reload or refresh after which the page kept its data. */
export function keepsView({ hooks }: RoutingView, slice: RoutingState): boolean {
  return (
    // Our own errors, such as a redirect loop, are those of a navigation and not of a loader.
    slice.error?.name !== 'RoutingError' &&
    hooks.covering(slice.name).some((node) => node.hooks.load) &&
    hooks.findFailedLoader(slice) === undefined
  );
}

/** Makes navigations and preloads wait for a page's code. Returns a function that ends this. */
export function addCodeLoader(
  { codeLoaders, getEngine }: RoutingView,
  loader: CodeLoader,
): () => void {
  const state = getEngine()?.state;
  // Views that mount while the first page is loading have missed its call.
  if (state?.phase() === 'loading') void loader(state.current()!.to);
  codeLoaders.add(loader);
  return () => codeLoaders.delete(loader);
}
