import type { ThunkDispatch } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import type { Values } from '../../routes/json.js';
import type { ParamsOf, QueryOf } from '../../routes/paramTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { AnyLoader, StoredData } from '../../state/loader.js';
import type {
  HistoryAction,
  RouteError,
  RouteMatch,
  RoutingState,
  UnknownAction,
} from '../../state/types.js';
import type { MaybePromise } from './maybePromise.js';
import type { Report } from './report.js';

export type { MaybePromise };

export type DefaultDispatch<State> = ThunkDispatch<State, unknown, UnknownAction>;

export interface HookContext<Node = RouteNode, State = unknown, Dispatch = DefaultDispatch<State>> {
  to: RouteMatch;
  /** `null` when no page is showing yet. */
  from: RouteMatch | null;
  params: ParamsOf<Node>;
  query: QueryOf<Node>;
  dispatch: Dispatch;
  getState(): State;
}

export interface LoadContext<
  Node = RouteNode,
  State = unknown,
  Dispatch = DefaultDispatch<State>,
> extends HookContext<Node, State, Dispatch> {
  /** Aborted when the navigation is dropped, as for a newer one. */
  signal: AbortSignal;
}

/** How long a loader's result is fresh, and how long it is kept after its last use, in ms. */
export type CacheOption = boolean | { staleTime?: number | undefined; gcTime?: number | undefined };

export interface RouteHooks<
  Node = RouteNode,
  State = unknown,
  Dispatch = DefaultDispatch<State>,
  Result = unknown,
> {
  /** `true` lets the user in, `false` refuses, and a navigation action redirects. */
  guard?(context: LoadContext<Node, State, Dispatch>): MaybePromise<boolean | Action>;
  /** Return JSON, which is committed with the location, or a navigation action to redirect. */
  load?(context: LoadContext<Node, State, Dispatch>): Result;
  /** Makes the node's title from what `load` returned. With no text, `meta.title` stands. */
  title?(data: StoredData<Result>): string | null | undefined;
  /** The JSON that `load` depends on besides the node's own params. The default is the query. */
  deps?(values: { params: ParamsOf<Node>; query: QueryOf<Node> }): unknown;
  /** Keeps the results of `load`, or doesn't, whatever the routing's own `cache` says. */
  cache?: CacheOption | undefined;
  /** Picks the actions after which the results of `load` are out of date. */
  reloadOn?(action: UnknownAction): boolean;
  onEnter?(context: HookContext<Node, State, Dispatch>): unknown;
  /** `params` and `query` are those of the page that was left. */
  onLeave?(context: HookContext<Node, State, Dispatch> & { from: RouteMatch }): unknown;
}

export interface OnRoute<State = unknown, Dispatch = DefaultDispatch<State>> {
  /** Registers what `defineLoader` returned. Returns a function that removes it. */
  (loader: AnyLoader): () => void;
  /** Registers hooks for a node and all below it. Returns a function that removes them. */
  <Node extends RouteNode, Result = unknown>(
    route: Node,
    hooks: RouteHooks<Node, State, Dispatch, Result>,
  ): () => void;
  withTypes<AppState, AppDispatch = DefaultDispatch<AppState>>(): OnRoute<AppState, AppDispatch>;
}

/**
 * Marks a loader that keeps its data elsewhere, so that its results are never kept. It is told of
 * the page whenever no navigation is pending, and of none once the loader is off duty.
 */
export interface Follower {
  '~follow'?(store: HookStore, page?: RoutingState | null): void;
}

export interface HookStore {
  dispatch(action: Action): unknown;
  getState(): unknown;
}

export interface Registration {
  name: string;
  hooks: RouteHooks & Follower;
  /** The node's own params. A group's are those that all of its routes share. */
  paramNames: string[];
}

/** The guards and loaders of one attempt to reach a page, or of a preload. */
export interface HookRun {
  /** The hooks of the route and its ancestors, parent first. */
  covering: Registration[];
  to: RouteMatch;
  signal: AbortSignal;
  /** Calls a hook with its context, and hands what it throws or rejects with to `recover`. */
  call<T>(
    hook: (context: LoadContext) => MaybePromise<T>,
    recover: (error: unknown) => T,
  ): MaybePromise<T>;
  /** Takes the action that a loader returned or threw. */
  redirect(action: Action): void;
  /** Called before each of `covering` and after the last. A lazy section adds its hooks then. */
  openSections: ((run: HookRun, position: number) => MaybePromise<void>) | undefined;
}

export interface Loaded {
  data: Values;
  error: RouteError | null;
  /** When the loading began, as `Freshness` counts. */
  stamp: number;
  /** The nodes whose data is a kept result that must be loaded again behind the page. */
  stale: string[];
}

/** The page that wants some code, and where its routing hears of a failure. */
export interface Asker {
  page: RouteMatch;
  reportError: Report;
}

/** Starts loading a page's code, and gives a promise unless the code is there already. */
export type CodeLoader = (to: RouteMatch) => PromiseLike<unknown> | undefined;

export interface Transition {
  from: RouteMatch;
  /** For `'UNLOAD'` the browser doesn't tell: `to.path` is `''` and `to.name` is `null`. */
  to: RouteMatch;
  /** `'UNLOAD'` is a reload, a closed tab or a link to another site. */
  action: HistoryAction | 'UNLOAD';
}

/** Returns `true` to hold the navigation. */
export type Blocker = (transition: Transition) => boolean;
