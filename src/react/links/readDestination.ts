import { toReference } from '../../navigation/routes/resolveRequest.js';
import type { RouteTable } from '../../navigation/routes/routeTable.js';
import type { NamedTarget } from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import type { LooseDestination } from './types.js';

/** As `toReference`, for a link's props. They add to what a `{ name }` target brings along. */
export function readDestination(
  table: Omit<RouteTable, 'add'>,
  { to, params, query, hash, state }: LooseDestination,
): [reference: string, state: unknown] {
  const named = typeof (to as NamedTarget | undefined)?.name === 'string' && (to as NamedTarget);
  const own: Partial<NamedTarget> = named || {};
  const options = { query: query ?? own.query, hash: hash ?? own.hash };
  const second = named ? { params: params ?? own.params, ...options } : params;
  return [toReference(table, toPathRequest(to, second, options)), state ?? own.state];
}
