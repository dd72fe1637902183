import { buildPathname } from './buildPathname.js';
import { checkLength } from './encoding.js';
import { getOwn, isPlainObject, type Values } from './json.js';
import type { BuildArgs, UrlOptions } from './paramTypes.js';
import { joinPatterns } from './pattern.js';
import { getInfo, getTarget, RouteInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import type { AnyRoute } from './types.js';
import { encodeHash, encodePairs, writeQueryValue } from './writeValue.js';

/** The URL of a route or pattern. Keys of `params` that the pattern lacks go to the query. */
export function buildUrl<To extends AnyRoute | string>(to: To, ...args: BuildArgs<To>): string;
export function buildUrl(to: AnyRoute | string, params?: unknown, options?: UrlOptions): string {
  return buildRouteUrl(typeof to === 'string' ? fromPattern(to) : getInfo(to), params, options);
}

export function fromPattern(pattern: string): RouteInfo {
  return new RouteInfo('', { pattern: joinPatterns('/', pattern) });
}

export function buildRouteUrl(node: RouteInfo, given: unknown, options?: UrlOptions): string {
  const route = getTarget(node);
  const params = toParams(route, given);
  let url = buildPathname(route, params);
  let separator = '?';
  for (const [key, value] of collectQuery(route, params, options?.query) ?? []) {
    for (const pair of encodePairs(key, writeQueryValue(value, key, route), route)) {
      url += separator + pair;
      separator = '&';
    }
  }
  if (options?.hash != null) url += encodeHash(options.hash, route.label);
  return checkLength(url, route.label);
}

/** The query keys that a call sets: the params that the pattern lacks, then `query`. */
export function collectQuery(
  route: RouteInfo,
  params: Values,
  query: Values | undefined,
): Map<string, unknown> | undefined {
  // Most URLs have no query, and are built with no Map.
  let values: Map<string, unknown> | undefined;
  for (const key in params) {
    if (route.paramNames.includes(key)) continue;
    (values ??= new Map()).set(getOwn(route.query, key) ? key : toSnakeCase(key), params[key]);
  }
  return query ? new Map([...(values ?? []), ...Object.entries(query)]) : values;
}

/** A route with one param takes its value alone. */
export function toParams({ paramNames, label }: RouteInfo, given: unknown): Values {
  if (given == null) return {};
  if (isPlainObject(given)) return given;
  if (paramNames.length === 1) return { [paramNames[0]!]: given };
  return paramNames.length
    ? fail('MISSING_PARAM', `the params {${paramNames}} for ${label}`, given, 'Pass an object')
    : fail('INVALID_PARAM', `no params for ${label}`, given, 'Pass undefined');
}

function toSnakeCase(key: string): string {
  return key.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1_').toLowerCase();
}
