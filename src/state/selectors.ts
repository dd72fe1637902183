import type { Location } from 'history';
import { toParams } from '../routes/buildUrl.js';
import { getOwn, isEqualJson } from '../routes/json.js';
import type { ParamsOf, QueryOf, SomeParams } from '../routes/paramTypes.js';
import type { RouteName } from '../routes/registeredTypes.js';
import { getInfo, isWithin } from '../routes/routeInfo.js';
import { fail } from '../routes/RoutingError.js';
import type { RouteNode } from '../routes/types.js';
import { isLoader, type AnyLoader, type LoaderData } from './loader.js';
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

/** Whether two values would be spelt alike in a URL, as `7` and `'7'` are. */
function isAlike(a: unknown, b: unknown): boolean {
  return [a, b].flat().some((item) => Object(item) === item)
    ? isEqualJson(a, b)
    : `${a}` === `${b}`;
}

/** The selectors for a slice that is mounted elsewhere than `state.routing`. */
export function createRoutingSelectors<State>(
  select: (state: State) => RoutingState,
): RoutingSelectors<State> {
  const read = (state: State): RoutingState => requireSlice(select, state);
  const readOn = (state: State, route: RouteNode): RoutingState | undefined =>
    isWithin(read(state).name, getInfo(route).name) ? read(state) : undefined;

  return {
    selectPath: (state) => read(state).path,
    selectLocation: (state) => read(state).location,
    selectRouteName: (state) => read(state).name,
    selectParams: (state, route) => readOn(state, route)?.params as ParamsOf<typeof route>,
    selectQuery: (state, route) => readOn(state, route)?.query as QueryOf<typeof route>,
    selectIsActive(state, route, params) {
      const slice = readOn(state, route);
      const info = getInfo(route);
      return (
        !!slice &&
        Object.entries(toParams(info.target ?? info, params)).every(
          ([key, value]) =>
            value == null || isAlike(value, getOwn(slice.params, key) ?? slice.query[key]),
        )
      );
    },
    selectPrevious: (state) => read(state).previous,
    selectPending: (state) => read(state).pending,
    selectRouteData: (state: State, source: RouteNode | AnyLoader) =>
      getOwn(read(state).data, getInfo(isLoader(source) ? source.route : source).name),
  };
}
