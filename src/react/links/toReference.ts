import type { RouteTable } from '../../navigation/routeTable.js';
import { buildRouteUrl } from '../../routes/buildUrl.js';
import type { NamedTarget, PathRequest } from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import type { LooseDestination } from './types.js';

/** The URL that a request asks for. It may be relative, or lie outside the app. */
export function toReference(table: RouteTable, request: PathRequest): string {
  return 'path' in request
    ? request.path
    : buildRouteUrl(table.get(request.name), request.params, request);
}

/** As `toReference`, for a link's props. They add to what a `{ name }` target brings along. */
export function readDestination(
  table: RouteTable,
  { to, params, query, hash, state }: LooseDestination,
): [reference: string, state: unknown] {
  const named = typeof (to as NamedTarget | undefined)?.name === 'string' && (to as NamedTarget);
  const own: Partial<NamedTarget> = named || {};
  const options = { query: query ?? own.query, hash: hash ?? own.hash };
  const second = named ? { params: params ?? own.params, ...options } : params;
  return [toReference(table, toPathRequest(to, second, options)), state ?? own.state];
}
