// One by one, and not from `createRoutingSelectors`, so that an app bundles only those it imports.
import type { ParamsOf, QueryOf } from '../routes/paramTypes.js';
import type { RouteNode } from '../routes/types.js';
import type { AnyLoader } from './loader.js';
import { requireSlice, selectRouting, type RoutingSelectors } from './selectors.js';
import { readIsActive, readOn, readRouteData } from './sliceReaders.js';
import type { RoutingState } from './types.js';

type State = { routing: RoutingState };
type Selectors = RoutingSelectors<State>;

const read = (state: State): RoutingState => requireSlice(selectRouting, state);

export const selectPath: Selectors['selectPath'] = (state) => read(state).path;
export const selectLocation: Selectors['selectLocation'] = (state) => read(state).location;
export const selectRouteName: Selectors['selectRouteName'] = (state) => read(state).name;
export const selectPrevious: Selectors['selectPrevious'] = (state) => read(state).previous;
export const selectPending: Selectors['selectPending'] = (state) => read(state).pending;

export const selectParams: Selectors['selectParams'] = (state, route) =>
  readOn(read(state), route)?.params as ParamsOf<typeof route>;

export const selectQuery: Selectors['selectQuery'] = (state, route) =>
  readOn(read(state), route)?.query as QueryOf<typeof route>;

export const selectIsActive: Selectors['selectIsActive'] = (state, route, params) =>
  readIsActive(read(state), route, params);

export const selectRouteData: Selectors['selectRouteData'] = (
  state: State,
  source: RouteNode | AnyLoader,
) => readRouteData(read(state), source);
