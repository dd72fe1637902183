import { buildRouteUrl } from '../routes/buildUrl.js';
import { UNDECLARED, withQuery } from '../routes/query.js';
import { resolvePath } from '../routes/resolvePath.js';
import { checkEntryState } from '../state/checkEntryState.js';
import type { PathRequest, QueryRequest } from '../state/requestTypes.js';
import type { RouteMatch } from '../state/types.js';
import { toLocation } from './addressBar/basename.js';
import type { RouteTable } from './routeTable.js';

/** The URL that a request asks for. It may be relative, or lie outside the app. */
export function toReference(table: RouteTable, request: PathRequest): string {
  return 'path' in request
    ? request.path
    : buildRouteUrl(table.get(request.name), request.params, request);
}

/** Checks a request and matches it. A refusal is thrown from here, before anything has changed. */
export function resolveRequest(table: RouteTable, request: PathRequest, from: string): RouteMatch {
  const path = resolvePath(toReference(table, request), from);
  return table.match(toLocation(path, checkEntryState(request.state, path), ''));
}

/** The page to preload for a request. One hop covers `base` and `redirectTo`, and can't loop. */
export function resolvePreload(table: RouteTable, request: PathRequest, from: string): RouteMatch {
  const to = resolveRequest(table, request, from);
  const path = table.findRedirect(to);
  return path ? resolveRequest(table, { path }, path) : to;
}

export function resolveQueryUpdate(
  table: RouteTable,
  { query }: QueryRequest,
  { path, name, state }: RouteMatch,
): RouteMatch {
  const merged = withQuery(path, Object.entries(query), undefined, table.find(name) ?? UNDECLARED);
  return table.match(toLocation(resolvePath(merged, path), state, ''));
}
