import { getInfo } from '../../routes/routeInfo.js';
import { fail } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { DefaultDispatch, LoadContext, RouteHooks } from '../hooks/types.js';

type LoaderOption = 'deps' | 'cache' | 'reloadOn' | 'title';

/** A loader with its route. It holds no routing, so a page and a server can both import it. */
export interface Loader<
  Node extends RouteNode,
  Result,
  State = unknown,
  Dispatch = DefaultDispatch<State>,
> {
  readonly route: Node;
  readonly load: (context: LoadContext<Node, State, Dispatch>) => Result;
  readonly deps?: RouteHooks<Node>['deps'];
  readonly cache?: RouteHooks['cache'];
  readonly reloadOn?: RouteHooks['reloadOn'];
}

export interface DefineLoader<State = unknown, Dispatch = DefaultDispatch<State>> {
  <Node extends RouteNode, Result>(
    route: Node,
    load: (context: LoadContext<Node, State, Dispatch>) => Result,
    options?: Pick<RouteHooks<Node, State, Dispatch, NoInfer<Result>>, LoaderOption>,
  ): Loader<Node, Result, State, Dispatch>;
  withTypes<AppState, AppDispatch = DefaultDispatch<AppState>>(): DefineLoader<
    AppState,
    AppDispatch
  >;
}

function define(route: RouteNode, load: unknown, options?: Pick<RouteHooks, LoaderOption>): object {
  const { label } = getInfo(route);
  if (typeof load !== 'function') {
    fail(
      'INVALID_PARAM',
      `a function as the loader of ${label}`,
      load,
      'Pass it second, and { deps } third',
    );
  }
  return { deps: undefined, ...options, route, load };
}

/** Pairs a loader with its route, for `routing.on`, `useRouteData` and `selectRouteData`. */
export const defineLoader = /* @__PURE__ */ Object.assign(define, {
  withTypes: (): unknown => define,
}) as DefineLoader;
