export { buildUrl } from './routes/buildUrl.js';
export { defineRoutes } from './routes/defineRoutes.js';
export { isInternalPath } from './routes/isInternalPath.js';
export { listRoutes } from './routes/listRoutes.js';
export { matchUrl } from './routes/matchUrl.js';
export { param } from './routes/param.js';
export { resolvePath } from './routes/resolvePath.js';
export type { Rewrite } from './routes/rewrite.js';
export { route } from './routes/route.js';
export { RoutingError, type RoutingErrorCode } from './routes/RoutingError.js';
export { translateRoutes } from './routes/translateRoutes.js';
export type { ParamsInput, ParamsOf, QueryOf } from './routes/paramTypes.js';
export type { Json } from './routes/json.js';
export type { QueryChanges } from './routes/queryTypes.js';
export type { Register } from './routes/register.js';
export type { RouteName } from './routes/registeredTypes.js';
export type { Schema } from './routes/schema.js';
export type {
  AnyRoute,
  Group,
  Route,
  RouteDefinition,
  RouteNode,
  UrlMatch,
} from './routes/types.js';

export { LOCATION_CHANGE, locationChanged, UPDATE_PATH } from './state/actions.js';
export {
  selectIsActive,
  selectLocation,
  selectParams,
  selectPath,
  selectPending,
  selectPrevious,
  selectQuery,
  selectRouteData,
  selectRouteName,
} from './state/defaultSelectors.js';
export {
  cancelNavigation,
  go,
  goBack,
  goForward,
  proceedNavigation,
  pushPath,
  replacePath,
  updateQuery,
} from './state/requestActions.js';
export { goBackTo } from './state/goBackTo.js';
export { isNavigationTo } from './state/isNavigationTo.js';
export type { LoaderData } from './state/loader.js';
export type { NavigationResult } from './state/awaitedRequest.js';
export { navigate } from './state/navigate.js';
export { notFound } from './state/notFound.js';
export { redirectDocument } from './state/redirectDocument.js';
export { reloadRouteData } from './state/reloadRouteData.js';
export { routeReducer } from './state/routeReducer.js';
export { createRoutingSelectors, type RoutingSelectors } from './state/selectors.js';
export type {
  CheckedTarget,
  NavigationArgs,
  NavigationTarget,
  PathAction,
  QueryAction,
  QueryRequest,
  UpdateQueryOptions,
} from './state/requestTypes.js';
export type {
  HistoryAction,
  LocationChange,
  PendingNavigation,
  RouteError,
  RouteMatch,
  RoutingState,
} from './state/types.js';

export { createRouting } from './navigation/createRouting.js';
export { syncReduxAndRouter } from './navigation/compat/syncReduxAndRouter.js';
export { defineLoader, type DefineLoader, type Loader } from './navigation/data/defineLoader.js';
export { queryLoader } from './navigation/data/queryLoader.js';
export type { Blocker, DefaultDispatch, OnRoute, RouteHooks } from './navigation/hooks/types.js';
export type { HttpStatus, Routing, RoutingOptions } from './navigation/types.js';
