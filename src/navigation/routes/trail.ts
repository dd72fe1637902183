import type { RouteTable } from './routeTable.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RouteMatch } from '../../state/types.js';

/** A node and the routes and groups above it, outermost first. */
export function findTrail(table: Pick<RouteTable, 'find'>, name: string | null): RouteInfo[] {
  const keys = name ? name.split('.') : [];
  return keys.flatMap((_, last) => table.find(keys.slice(0, last + 1).join('.')) ?? []);
}

/** A node's own URL on the way to a page. `null` if it has none, or none with the page's params. */
export function findOwnPath(
  table: Pick<RouteTable, 'buildFrom'>,
  node: RouteInfo,
  page: RouteMatch,
): string | null {
  try {
    return node.target ? table.buildFrom(node, page) : null;
  } catch {
    return node.name === page.name ? page.location.pathname : null;
  }
}
