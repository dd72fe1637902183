import { buildRouteUrl } from '../routes/buildUrl.js';
import { UNDECLARED, withQuery } from '../routes/query.js';
import { resolvePath } from '../routes/resolvePath.js';
import { checkEntryState } from '../state/checkEntryState.js';
import type { PathRequest, QueryRequest } from '../state/requestTypes.js';
import type { RouteMatch } from '../state/types.js';
import { toLocation } from './addressBar/basename.js';
import type { RouteTable } from './routeTable.js';

/** Checks a request and matches it. A refusal is thrown from here, before anything has changed. */
export function resolveRequest(table: RouteTable, request: PathRequest, from: string): RouteMatch {
  const path = resolvePath(
    'path' in request
      ? request.path
      : buildRouteUrl(table.get(request.name), request.params, request),
    from,
  );
  return table.match(toLocation(path, checkEntryState(request.state, path), ''));
}

export function resolveQueryUpdate(
  table: RouteTable,
  { query }: QueryRequest,
  { path, name, state }: RouteMatch,
): RouteMatch {
  const merged = withQuery(path, Object.entries(query), undefined, table.find(name) ?? UNDECLARED);
  return table.match(toLocation(resolvePath(merged, path), state, ''));
}
