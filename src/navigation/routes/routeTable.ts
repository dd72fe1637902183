import type { Location } from 'history';
import { fromPattern } from '../../routes/buildUrl.js';
import { createPath } from '../../routes/createPath.js';
import { MAX_URL_LENGTH, splitUrl } from '../../routes/encoding.js';
import { getMatcher, matchPathname } from '../../routes/matcher.js';
import { readQuery, UNDECLARED } from '../../routes/query.js';
import { getInfo, getTarget, isWithin, type RouteInfo } from '../../routes/routeInfo.js';
import { fail, type RoutingError } from '../../routes/RoutingError.js';
import type { RouteNode } from '../../routes/types.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { RouteMatch } from '../../state/types.js';
import { carryParams } from './carryParams.js';
import { addRetained, findHeldKeys, listRetainedKeys, type RetainedKey } from './retain.js';

/** The routes that one routing knows: those it was made with, and those added since. */
export interface RouteTable {
  add(routes: RouteNode): void;
  find(name: string | null): RouteInfo | undefined;
  get(name: string): RouteInfo;
  match(location: Location, isOutside?: boolean): RouteMatch;
  /** A node's URL with the params of a page. It throws if there is none. */
  buildFrom(node: RouteInfo, page: RouteMatch): string;
  /** Where the matched route redirects to, if it does. */
  findRedirect(match: RouteMatch): string | undefined;
  /** An absolute path, with the values that it retains on the way from `from`. */
  retain(path: string, request: Pick<UrlRequest, 'omitted'>, from: RouteMatch): string;
}

/** `appRetain` names the keys that are retained in the whole app. */
export function createRouteTable(routes: RouteNode, appRetain?: readonly string[]): RouteTable {
  const byName = new Map<string | null, RouteInfo>();
  let tree: Pick<RouteInfo, 'nodes' | 'matcher'>;
  let retainedKeys: RetainedKey[];

  function add(added: RouteNode): void {
    const info = getInfo(added);
    info.nodes.forEach((node) => {
      // A group only adds to what has its name. A route replaces it, as after a hot reload.
      if (node.pattern || !byName.has(node.name)) byName.set(node.name, node);
    });
    tree = tree ? { nodes: [...byName.values()] } : info;
    const retaining = tree.nodes.filter((node) => node.retain !== undefined);
    retainedKeys = [{ name: '', retain: appRetain }, ...retaining].flatMap(listRetainedKeys);
  }

  function get(name: string): RouteInfo {
    const fix = 'Correct the name, or add the route with routing.addRoutes';
    return byName.get(name) ?? fail('UNKNOWN_ROUTE', 'the name of a route', name, fix);
  }

  function buildFrom(node: RouteInfo, page: RouteMatch): string {
    return carryParams(getMatcher(tree), getTarget(node), byName.get(page.name), page);
  }

  function findRedirect(page: RouteMatch): string | undefined {
    const { name, location } = page;
    const to = byName.get(name)?.redirectTo;
    if (!to) return undefined;
    // A sibling's key lets a subtree that is mounted twice redirect within itself.
    const sibling = byName.get(name!.replace(/[^.]*$/, () => to));
    const target = to[0] === '/' ? fromPattern(to) : (byName.get(to) ?? sibling ?? get(to));
    return buildFrom(target, page) + location.search + location.hash;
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

  function retain(
    path: string,
    { omitted }: Pick<UrlRequest, 'omitted'>,
    from: RouteMatch,
  ): string {
    const held = findHeldKeys(retainedKeys, from);
    if (!held.length) return path;
    const found = matchPathname(getMatcher(tree), splitUrl(path)[0]);
    const keys = held
      .filter(
        ({ name, key }) => isWithin(found?.route.name ?? null, name) && !omitted?.includes(key),
      )
      .map(({ key }) => key);
    return keys.length ? addRetained(path, found, keys, from) : path;
  }

  add(routes);
  return { add, get, find: (name) => byName.get(name), match, buildFrom, findRedirect, retain };
}
