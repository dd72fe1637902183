import { buildRouteUrl, collectQuery, fromPattern, toParams } from '../routes/buildUrl.js';
import { splitUrl } from '../routes/encoding.js';
import { isPlainObject } from '../routes/json.js';
import { parseSearch, UNDECLARED } from '../routes/query.js';
import { findInfo, getInfo, getTarget, type RouteInfo } from '../routes/routeInfo.js';
import { withQuery } from '../routes/withQuery.js';
import type { NamedTarget, NavigationOptions, PathRequest, UrlRequest } from './requestTypes.js';

/** A `:param` segment ahead of any query or hash. A `?` before a slash marks an optional segment. */
const HAS_PARAM = /^(([^?#]|\?(?=\/))*\/)?:[\w-]/;

/** The arguments of `pushPath` as plain JSON. Routes hold schemas, so their URL is built here. */
export function toPathRequest(
  to: unknown,
  second?: unknown,
  options: NavigationOptions = {},
): PathRequest {
  if (!findInfo(to) && isPlainObject(to) && typeof to.name === 'string') {
    return { ...(to as object as NamedTarget), ...(second as NavigationOptions) };
  }
  if (typeof to !== 'string') return requestRoute(getInfo(to), second, options);

  if (second !== undefined && HAS_PARAM.test(to)) {
    const request = requestRoute(fromPattern(to), second, options);
    return to[0] === '/' ? request : { ...request, path: request.path.slice(1) };
  }
  const { query, hash, state } = options;
  const path = query || hash ? withQuery(to, query ?? {}, hash, UNDECLARED) : to;
  return createRequest(path, Object.entries(query ?? {}), { ...options, state: second ?? state });
}

export function requestRoute(
  node: RouteInfo,
  given: unknown,
  options: NavigationOptions,
): UrlRequest {
  const route = getTarget(node);
  const params = toParams(route, given);
  const query = collectQuery(route, params, options.query);
  const values = query ? [...query] : [];
  for (const key of route.paramNames) if (params[key] === null) values.push([key, null]);
  return createRequest(buildRouteUrl(route, params, options), values, options);
}

/** `values` are those that the caller set and that the path may not show. */
function createRequest(
  path: string,
  values: [key: string, value: unknown][],
  options: NavigationOptions,
): UrlRequest {
  const { scroll, focus, state, mask, permanent, avoidRouterUpdate } = options;
  const request: UrlRequest = { path };
  // Not a spread of `pickPageOptions`, which every link and navigation would pay for.
  if (scroll != null) request.scroll = scroll;
  if (focus != null) request.focus = focus;
  if (mask != null) request.mask = mask;
  if (state != null) request.state = state;
  if (permanent) request.permanent = true;
  if (avoidRouterUpdate) request.avoidRouterUpdate = true;
  if (values.length) {
    const shown = parseSearch(splitUrl(path)[1]);
    const omitted = values.filter(([key, value]) => value !== undefined && !(key in shown));
    if (omitted.length) request.omitted = omitted.map(([key]) => key);
  }
  return request;
}
