import type { RouteTable } from './routeTable.js';
import { buildRouteUrl } from '../../routes/buildUrl.js';
import { getOwn } from '../../routes/json.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RouteMatch } from '../../state/types.js';

/** A node and the routes and groups above it, outermost first. */
export function findTrail(table: Pick<RouteTable, 'find'>, name: string | null): RouteInfo[] {
  const keys = name ? name.split('.') : [];
  return keys.flatMap((_, last) => table.find(keys.slice(0, last + 1).join('.')) ?? []);
}

/** A node's own URL on the way to a page. `null` if it has none, or none with the page's params. */
export function findOwnPath(node: RouteInfo, page: RouteMatch): string | null {
  const params = node.target?.paramNames.map((key) => [key, getOwn(page.params, key)]);
  try {
    return params ? buildRouteUrl(node, Object.fromEntries(params)) : null;
  } catch {
    return node.name === page.name ? page.location.pathname : null;
  }
}
