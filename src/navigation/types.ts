import type { History } from 'history';
import type { Action, Middleware, Reducer } from 'redux';
import type { Rewrite } from '../routes/rewrite.js';
import type { Registry, RouteNode, RouteTree } from '../routes/types.js';
import type { CheckedTarget, NavigationArgs, NavigationTarget } from '../state/requestTypes.js';
import type { RoutingState } from '../state/types.js';
import type { OnError } from './hooks/report.js';
import type { Blocker, CacheOption, OnRoute } from './hooks/types.js';

/** The part of a Redux store that routing uses. */
export interface RoutingStore {
  dispatch(action: Action): unknown;
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

export type SelectRoutingState<State> = (state: State) => RoutingState;

export interface RoutingOptions<State = Record<string, RoutingState>> {
  routes: RouteNode;
  /** Defaults to the browser's, or to a memory history at `url` where there is no window. */
  history?: History | undefined;
  /** The request's URL, on a server. */
  url?: string | undefined;
  /** The path that the app is served under. Paths in the store and in actions leave it out. */
  basename?: string | undefined;
  /** Query keys and optional params that keep their values from page to page, in the whole app. */
  retain?: readonly string[] | undefined;
  /** Maps the store's paths to the address bar's and back, inside the basename. */
  rewrite?: Rewrite | undefined;
  /**
   * With `false` the address bar wins whatever changes the slice, and routing actions from
   * elsewhere are dropped. It is for stores that are shared between tabs.
   */
  timeTravel?: boolean | undefined;
  /** Keeps loaders' results, so that a page seen before shows at once and is refreshed behind. */
  cache?: CacheOption | undefined;
  /** Hears once of each error from a guard, a loader, `onEnter`, `onLeave` or a lazy import. */
  onError?: OnError | undefined;
  /** Finds the slice, if it isn't at `state.routing`. */
  selectRoutingState?: SelectRoutingState<State> | undefined;
  /** How many earlier locations to keep in `previousLocations`, as redux-first-history does. */
  savePreviousLocations?: number | undefined;
}

export type HttpStatus =
  { status: 200 | 404 | 500; location?: undefined } | { status: 301 | 302; location: string };

export interface Routing {
  reducer: Reducer<RoutingState>;
  middleware: Middleware;
  /** Commits the first location. Returns a function that stops everything. */
  start(store: RoutingStore): () => void;
  /** A history that reads from the store and dispatches to it. */
  history: History;
  /** Adds the basename, or the `#`. */
  createHref(path: string): string;
  /** The routing state, once nothing is pending. */
  settled(): Promise<RoutingState>;
  /** How a server should answer. Read it after `settled`. */
  getHttpStatus(): HttpStatus;
  on: OnRoute;
  /** Registers a blocker. Returns a function that removes it. */
  block(blocker: Blocker): () => void;
  /** Runs a page's guards and loaders ahead of a navigation to it. The slice is left alone. */
  preload<const To extends NavigationTarget>(
    to: CheckedTarget<To>,
    ...args: NavigationArgs<To>
  ): Promise<void>;
  /** Registers more routes, and matches the current URL again. */
  addRoutes<const Tree extends RouteTree | RouteNode>(tree: Tree): Registry<Tree>;
}
