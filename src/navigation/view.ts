import { fail } from '../routes/RoutingError.js';
import type { PageOptions, UrlRequest } from '../state/requestTypes.js';
import type { RoutingState } from '../state/types.js';
import type { PreloadOptions } from './data/preload.js';
import type { Report } from './hooks/report.js';
import type { CodeLoader, Registration, Transition } from './hooks/types.js';
import type { RouteTable } from './routes/routeTable.js';
import type { Routing, RoutingStore } from './types.js';

export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/view');

/** What the React entry points may know of a routing. None of it changes a navigation's state. */
export interface RoutingView {
  readonly table: Omit<RouteTable, 'add'>;
  /** The `basename` option. */
  readonly basename: string;
  /** Finds the slice in the root state. */
  select(state: unknown): RoutingState;
  /** The page that a browser's store was made with, unless the store still shows just that. */
  getServedSlice(): RoutingState | undefined;
  /** The store that the routing was started with. `undefined` before `start` and after stop. */
  getStore(): RoutingStore | undefined;
  /** Runs a task now, or after the requests that wait. `undefined` before `start` and after stop. */
  getQueue(): { run(task: () => void): void } | undefined;
  /** False while the first location is being checked, and for a location that was refused. */
  hasPage(slice: RoutingState): boolean;
  /** Whether a blocker would hold the transition. */
  isBlocked(transition: Transition): boolean;
  /** Whether `updateQuery` or a script's edit led to this path, which must then not scroll the page. */
  isQueryUpdate(path: string): boolean;
  /** `scroll` and `focus` of the navigation that led to the store's page. Time travel has none. */
  getPageOptions(): PageOptions;
  /** The page's history entry. Its `key` differs from the slice's after time travel or a late write. */
  getEntry(): { readonly key?: string } | undefined;
  /** The hooks of a route and its ancestors, parent first. */
  findHooks(name: string | null): Registration[];
  /** The name of the outermost node whose loader failed on this page. */
  findFailedLoader(slice: RoutingState): string | undefined;
  /** Whether the slice's error is that of a reload or refresh after which the page kept its data. */
  keepsView(slice: RoutingState): boolean;
  /** Hands an error to the routing's `onError`. */
  report: Report;
  /** `routing.preload` for a link. It does nothing before `start`. */
  preload(request: UrlRequest, options?: PreloadOptions): Promise<void>;
  /** How many entries the history has, as far as that can be known. */
  getHistoryLength(): number;
  /** Makes navigations and preloads wait for a page's code. Returns a function that ends this. */
  addCodeLoader(loadCode: CodeLoader): () => void;
  /** Where `lazySection` keeps what it knows of this routing, by the section's name. */
  sections?: Map<string, object>;
  /** Set while a section's `setup` runs. It gives `true` for new hooks that need no new check. */
  claimHooks?: ((name: string, remove: () => void) => boolean) | undefined;
}

export function getView(routing: Routing): RoutingView {
  return (
    (routing as { [VIEW]?: RoutingView } | undefined)?.[VIEW] ??
    fail('NOT_STARTED', 'a routing', routing, 'Pass the result of createRouting')
  );
}
