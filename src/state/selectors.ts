import type { Location } from 'history';
import type { ParamsOf, QueryOf, SomeParams } from '../routes/paramTypes.js';
import type { RouteName } from '../routes/registeredTypes.js';
import { fail } from '../routes/RoutingError.js';
import type { RouteNode } from '../routes/types.js';
import type { AnyLoader, LoaderData } from './loader.js';
import { readIsActive, readOn, readRouteData } from './sliceReaders.js';
import type { RoutingState } from './types.js';

export interface RoutingSelectors<State> {
  selectPath(state: State): string;
  selectLocation(state: State): Location;
  selectRouteName(state: State): RouteName | null;
  /** The params while the route or one below it is showing. */
  selectParams<Node extends RouteNode>(state: State, route: Node): ParamsOf<Node> | undefined;
  /** The query while the route or one below it is showing. */
  selectQuery<Node extends RouteNode>(state: State, route: Node): QueryOf<Node> | undefined;
  /** Whether the route or one below it is showing, with these params if any are given. */
  selectIsActive<Node extends RouteNode>(
    state: State,
    route: Node,
    params?: SomeParams<Node>,
  ): boolean;
  selectPrevious(state: State): RoutingState['previous'];
  selectPending(state: State): RoutingState['pending'];
  /** What the loader returned. */
  selectRouteData<Loader extends AnyLoader>(
    state: State,
    loader: Loader,
  ): LoaderData<Loader> | undefined;
  /** What the loader that is registered on this very node returned. */
  selectRouteData<Data = unknown>(state: State, route: RouteNode): Data | undefined;
}

export const selectRouting = (state: { routing: RoutingState }): RoutingState => state.routing;

export function refuseSlice(found: unknown): never {
  return fail(
    'SLICE_NOT_FOUND',
    'the routing slice',
    found,
    'Mount the reducer at state.routing, or give its place to selectRoutingState and createRoutingSelectors',
  );
}

export function requireSlice<State>(
  select: (state: State) => RoutingState,
  state: State,
): RoutingState {
  return select(state) ?? refuseSlice(undefined);
}

/** The selectors for a slice that is mounted elsewhere than `state.routing`. */
export function createRoutingSelectors<State>(
  select: (state: State) => RoutingState,
): RoutingSelectors<State> {
  const read = (state: State): RoutingState => requireSlice(select, state);

  return {
    selectPath: (state) => read(state).path,
    selectLocation: (state) => read(state).location,
    selectRouteName: (state) => read(state).name,
    selectParams: (state, route) => readOn(read(state), route)?.params as ParamsOf<typeof route>,
    selectQuery: (state, route) => readOn(read(state), route)?.query as QueryOf<typeof route>,
    selectIsActive: (state, route, params) => readIsActive(read(state), route, params),
    selectPrevious: (state) => read(state).previous,
    selectPending: (state) => read(state).pending,
    selectRouteData: (state: State, source: RouteNode | AnyLoader) =>
      readRouteData(read(state), source),
  };
}
