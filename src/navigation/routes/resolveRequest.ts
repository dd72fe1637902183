import { buildRouteUrl } from '../../routes/buildUrl.js';
import { UNDECLARED, withQuery } from '../../routes/query.js';
import { resolvePath } from '../../routes/resolvePath.js';
import { checkEntryState } from '../../state/checkEntryState.js';
import type { PathRequest, QueryRequest } from '../../state/requestTypes.js';
import type { RouteMatch } from '../../state/types.js';
import { toLocation } from '../history/basename.js';
import type { RouteTable } from './routeTable.js';

/** The URL that a request asks for. It may be relative, or lie outside the app. */
export function toReference(table: Omit<RouteTable, 'add'>, request: PathRequest): string {
  return 'path' in request
    ? request.path
    : buildRouteUrl(table.get(request.name), request.params, request);
}

/** Checks a request and matches it. A refusal is thrown from here, before anything has changed. */
export function resolveRequest(
  table: Omit<RouteTable, 'add'>,
  request: PathRequest,
  from: RouteMatch,
): RouteMatch {
  const path = resolvePath(toReference(table, request), from.path);
  return table.match(toLocation(path, checkEntryState(request.state, path), ''));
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
  return path ? resolveRequest(table, { path, state: match.state }, match) : undefined;
}

export function resolveQueryUpdate(
  table: Omit<RouteTable, 'add'>,
  { query }: QueryRequest,
  { path, name, state }: RouteMatch,
): RouteMatch {
  const merged = withQuery(path, Object.entries(query), undefined, table.find(name) ?? UNDECLARED);
  return table.match(toLocation(resolvePath(merged, path), state, ''));
}
