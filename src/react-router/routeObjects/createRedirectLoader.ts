import { redirect, type LoaderFunction } from 'react-router';
import { toLocation } from '../../navigation/history/basename.js';
import { createRouteTable, type RouteTable } from '../../navigation/routes/routeTable.js';
import { readParams } from '../../routes/matcher.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RoutingError } from '../../routes/RoutingError.js';
import { throwNotFound } from './checkParamsFirst.js';

/** `base` and `redirectTo` for a router that no store drives, such as a server's. */
export function createRedirectLoader(route: RouteInfo): LoaderFunction {
  let table: RouteTable | undefined;
  return ({ request, params: texts }) => {
    table ??= createRouteTable(route.root.getNode!());
    const params = readParams(route, { ...texts }) ?? throwNotFound();
    const { pathname, search } = new URL(request.url);
    const path = pathname + search;
    const location = toLocation(path, null, '');
    try {
      const match = { path, location, params, name: route.name, state: null, query: {} };
      return redirect(table.findRedirect(match)!);
    } catch (error) {
      // The target has turned the params down.
      if ((error as RoutingError).code === 'INVALID_PARAM') throwNotFound();
      throw error;
    }
  };
}
