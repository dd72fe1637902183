import { UNDECLARED } from '../../routes/query.js';
import { resolvePath } from '../../routes/resolvePath.js';
import { isWithin } from '../../routes/routeInfo.js';
import { withQuery } from '../../routes/withQuery.js';
import { checkEntryState } from '../../state/checkEntryState.js';
import { getMask } from '../../state/mask.js';
import type { PathRequest, QueryRequest, UrlRequest } from '../../state/requestTypes.js';
import { requestRoute } from '../../state/toPathRequest.js';
import type { RouteMatch } from '../../state/types.js';
import { toLocation } from '../history/basename.js';
import type { RouteTable } from './routeTable.js';

/** The request with its URL built. The URL may be relative, or lie outside the app. */
export function toUrlRequest(table: Omit<RouteTable, 'add'>, request: PathRequest): UrlRequest {
  return 'path' in request
    ? request
    : requestRoute(table.get(request.name), request.params, request);
}

/** Checks a request and matches it. A refusal is thrown from here, before anything has changed. */
export function resolveRequest(
  table: Omit<RouteTable, 'add'>,
  request: PathRequest,
  from: RouteMatch,
): RouteMatch {
  const asked = toUrlRequest(table, request);
  const resolve = (to: string): string => table.retain(resolvePath(to, from.path), asked, from);
  const path = resolve(asked.path);
  const { state, mask } = request;
  return table.match(toLocation(path, checkEntryState(state, path), '', mask && resolve(mask)));
}

/** The page to preload for a request. One hop covers `base` and `redirectTo`, and can't loop. */
export function resolvePreload(
  table: Omit<RouteTable, 'add'>,
  request: PathRequest,
  from: RouteMatch,
): RouteMatch {
  const to = resolveRequest(table, request, from);
  return resolveRedirect(table, to) ?? to;
}

/** Where the matched route's `base` or `redirectTo` leads, if it has one. */
export function resolveRedirect(
  table: Omit<RouteTable, 'add'>,
  match: RouteMatch,
): RouteMatch | undefined {
  const path = table.findRedirect(match);
  const { state, location } = match;
  return path ? resolveRequest(table, { path, state, mask: getMask(location) }, match) : undefined;
}

/** The page with its query changed, or `undefined` if the update is meant for another route. */
export function resolveQueryUpdate(
  table: Omit<RouteTable, 'add'>,
  { query, route = '' }: QueryRequest,
  { path, name, state, location }: RouteMatch,
): RouteMatch | undefined {
  if (!isWithin(name, route)) return undefined;
  const merged = withQuery(path, query, undefined, table.find(name) ?? UNDECLARED);
  return table.match(toLocation(resolvePath(merged, path), state, '', getMask(location)));
}
