import type { ThunkDispatch } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import type { ParamsOf, QueryOf } from '../../routes/paramTypes.js';
import type { RouteNode } from '../../routes/types.js';
import type { AnyLoader } from '../../state/loaderTypes.js';
import type { HistoryAction, RouteMatch, UnknownAction } from '../../state/types.js';

export type MaybePromise<T> = T | PromiseLike<T>;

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

export interface RouteHooks<Node = RouteNode, State = unknown, Dispatch = DefaultDispatch<State>> {
  /** `true` lets the user in, `false` refuses, and a navigation action redirects. */
  guard?(context: LoadContext<Node, State, Dispatch>): MaybePromise<boolean | Action>;
  /** The result, which must be JSON, is committed with the location. */
  load?(context: LoadContext<Node, State, Dispatch>): unknown;
  /** The JSON that `load` depends on besides the node's own params. The default is the query. */
  deps?(values: { params: ParamsOf<Node>; query: QueryOf<Node> }): unknown;
  onEnter?(context: HookContext<Node, State, Dispatch>): unknown;
  /** `params` and `query` are those of the page that was left. */
  onLeave?(context: HookContext<Node, State, Dispatch> & { from: RouteMatch }): unknown;
}

export interface OnRoute<State = unknown, Dispatch = DefaultDispatch<State>> {
  /** Registers what `defineLoader` returned. Returns a function that removes it. */
  (loader: AnyLoader): () => void;
  /** Registers hooks for a node and all below it. Returns a function that removes them. */
  <Node extends RouteNode>(route: Node, hooks: RouteHooks<Node, State, Dispatch>): () => void;
  withTypes<AppState, AppDispatch = ThunkDispatch<AppState, unknown, UnknownAction>>(): OnRoute<
    AppState,
    AppDispatch
  >;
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
