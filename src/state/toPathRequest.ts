import { buildRouteUrl, fromPattern } from '../routes/buildUrl.js';
import { isPlainObject } from '../routes/json.js';
import { UNDECLARED, withQuery } from '../routes/query.js';
import { findInfo, getInfo } from '../routes/routeInfo.js';
import type { NamedTarget, NavigationOptions, PathRequest } from './requestTypes.js';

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

  let { state } = options;
  let path: string;
  if (typeof to !== 'string') {
    path = buildRouteUrl(getInfo(to), second, options);
  } else if (second !== undefined && HAS_PARAM.test(to)) {
    path = buildRouteUrl(fromPattern(to), second, options).slice(to[0] === '/' ? 0 : 1);
  } else {
    const { query, hash } = options;
    path = query || hash ? withQuery(to, Object.entries(query ?? {}), hash, UNDECLARED) : to;
    state = second ?? state;
  }

  const request: PathRequest = { path };
  if (state != null) request.state = state;
  if (options.avoidRouterUpdate) request.avoidRouterUpdate = true;
  return request;
}
