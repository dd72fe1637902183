import { getInfo } from './routeInfo.js';
import type { AnyRoute, RouteNode } from './types.js';

/** Every route in a node, flat, in the order of declaration. Groups are left out. */
export function listRoutes(routes: RouteNode): AnyRoute[] {
  const self = getInfo(routes).pattern ? [routes as AnyRoute] : [];
  return self.concat((Object.values(routes) as RouteNode[]).flatMap(listRoutes));
}
