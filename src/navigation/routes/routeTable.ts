import { createPath, type Location } from 'history';
import { buildRouteUrl, fromPattern } from '../../routes/buildUrl.js';
import { MAX_URL_LENGTH } from '../../routes/encoding.js';
import { getMatcher, matchPathname } from '../../routes/matcher.js';
import { getOwn } from '../../routes/json.js';
import { readQuery, UNDECLARED } from '../../routes/query.js';
import { getInfo, getTarget, type RouteInfo } from '../../routes/routeInfo.js';
import { fail, type RoutingError } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { RouteMatch } from '../../state/types.js';

/** The routes that one routing knows: those it was made with, and those added since. */
export interface RouteTable {
  add(routes: RouteNode): void;
  find(name: string | null): RouteInfo | undefined;
  get(name: string): RouteInfo;
  match(location: Location, isOutside?: boolean): RouteMatch;
  /** Where the matched route redirects to, if it does. */
  findRedirect(match: RouteMatch): string | undefined;
}

export function createRouteTable(routes: RouteNode): RouteTable {
  const byName = new Map<string | null, RouteInfo>();
  /** Apart, because every navigation looks here and few routes redirect. */
  const redirects = new Map<string | null, string>();
  let tree: Pick<RouteInfo, 'nodes' | 'matcher'>;

  function add(added: RouteNode): void {
    const info = getInfo(added);
    for (const node of info.nodes) {
      // A group only adds to what has its name. A route replaces it, as after a hot reload.
      if (!node.pattern && byName.has(node.name)) continue;
      byName.set(node.name, node);
      if (node.redirectTo) redirects.set(node.name, node.redirectTo);
      else redirects.delete(node.name);
    }
    tree = tree ? { nodes: [...byName.values()], matcher: undefined } : info;
  }

  function get(name: string): RouteInfo {
    return byName.get(name) ?? fail('UNKNOWN_ROUTE', "a route's name", name, 'See listRoutes');
  }

  function findRedirect({ name, params, location }: RouteMatch): string | undefined {
    const to = redirects.get(name);
    if (!to) return undefined;
    // A sibling's key lets a subtree that is mounted twice redirect within itself.
    const sibling = byName.get(name!.replace(/[^.]*$/, () => to));
    const target = getTarget(
      to[0] === '/' ? fromPattern(to) : (byName.get(to) ?? sibling ?? get(to)),
    );
    const carried = Object.fromEntries(target.paramNames.map((key) => [key, getOwn(params, key)]));
    return buildRouteUrl(target, carried) + location.search + location.hash;
  }

  function match(location: Location, isOutside?: boolean): RouteMatch {
    const path = createPath(location);
    const isReadable = !isOutside && path.length <= MAX_URL_LENGTH;
    const found = isReadable ? matchPathname(getMatcher(tree), location.pathname) : undefined;
    const result = {
      path,
      state: location.state,
      location,
      name: found?.route.name ?? null,
      params: found?.params ?? {},
      query: isReadable ? readQuery(location.search, found?.route ?? UNDECLARED) : {},
    };
    try {
      if (found?.route.redirectTo) findRedirect(result);
    } catch (error) {
      // Params that the target turns down make a page that isn't found, not a failure.
      if ((error as RoutingError).code === 'INVALID_PARAM')
        return { ...result, name: null, params: {} };
    }
    return result;
  }

  add(routes);
  return { add, get, find: (name) => byName.get(name), match, findRedirect };
}
