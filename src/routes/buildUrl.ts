import { buildPathname } from './buildPathname.js';
import { checkLength } from './encoding.js';
import { getOwn, isPlainObject, type Values } from './json.js';
import type { BuildArgs, UrlOptions } from './paramTypes.js';
import { joinPatterns } from './pattern.js';
import { withQuery } from './query.js';
import { createInfo, getInfo, getTarget, type RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { AnyRoute } from './types.js';

/** The URL of a route or pattern. Keys of `params` that the pattern lacks go to the query. */
export function buildUrl<To extends AnyRoute | string>(to: To, ...args: BuildArgs<To>): string;
export function buildUrl(to: AnyRoute | string, params?: unknown, options?: UrlOptions): string {
  return buildRouteUrl(typeof to === 'string' ? fromPattern(to) : getInfo(to), params, options);
}

export function fromPattern(pattern: string): RouteInfo {
  const route = createInfo('', { pattern: joinPatterns('/', pattern) });
  route.nodes = [route];
  route.root = route;
  return route;
}

export function buildRouteUrl(node: RouteInfo, given: unknown, options?: UrlOptions): string {
  const route = getTarget(node);
  const params = toParams(route, given);
  const url = buildPathname(route, params);

  const query: [string, unknown][] = [];
  for (const key in params) {
    if (route.paramNames.includes(key)) continue;
    query.push([getOwn(route.query, key) ? key : toSnakeCase(key), params[key]]);
  }
  return checkLength(
    query.length || options?.query || options?.hash
      ? withQuery(url, query.concat(Object.entries(options?.query ?? {})), options?.hash, route)
      : url,
    route.label,
  );
}

/** A route with one param takes its value alone. */
export function toParams({ paramNames, label }: RouteInfo, given: unknown): Values {
  if (given == null) return {};
  if (isPlainObject(given)) return given;
  if (paramNames.length === 1) return { [paramNames[0]!]: given };
  const code = paramNames.length ? 'MISSING_PARAM' : 'INVALID_PARAM';
  return fail(code, `the params {${paramNames}} for ${label}`, given, 'Pass an object');
}

function toSnakeCase(key: string): string {
  return key.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1_').toLowerCase();
}
