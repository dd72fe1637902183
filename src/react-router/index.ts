export { dataRouterHistory } from './dataRouter/dataRouterHistory.js';
export { toRouteObjects } from './routeObjects/toRouteObjects.js';
export { StoreRouter, type StoreRouterProps } from './StoreRouter.js';
export type { RouteObjectsConfig } from './routeObjects/types.js';
