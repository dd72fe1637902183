// What the selectors and hooks read from a slice. Each is bundled only where it is used.
import { toParams } from '../routes/buildUrl.js';
import { getOwn, isEqualJson } from '../routes/json.js';
import { getInfo, isWithin } from '../routes/routeInfo.js';
import type { RouteNode } from '../routes/types.js';
import { isLoader, type AnyLoader } from './loader.js';
import type { RoutingState } from './types.js';

/** The slice while the route or one below it is showing. */
export function readOn(slice: RoutingState, route: RouteNode): RoutingState | undefined {
  return isWithin(slice.name, getInfo(route).name) ? slice : undefined;
}

/** Whether two values would be spelt alike in a URL, as `7` and `'7'` are. */
function isAlike(a: unknown, b: unknown): boolean {
  return [a, b].flat().some((item) => Object(item) === item)
    ? isEqualJson(a, b)
    : `${a}` === `${b}`;
}

export function readIsActive(slice: RoutingState, route: RouteNode, params: unknown): boolean {
  const info = getInfo(route);
  return (
    isWithin(slice.name, info.name) &&
    Object.entries(toParams(info.target ?? info, params)).every(
      ([key, value]) =>
        value == null || isAlike(value, getOwn(slice.params, key) ?? slice.query[key]),
    )
  );
}

export function readRouteData(slice: RoutingState, source: RouteNode | AnyLoader): unknown {
  return getOwn(slice.data, getInfo(isLoader(source) ? source.route : source).name);
}
