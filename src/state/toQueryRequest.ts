import { findInfo, getInfo } from '../routes/routeInfo.js';
import { fail } from '../routes/RoutingError.js';
import { pickPageOptions } from './pickPageOptions.js';
import type { QueryRequest, UpdateQueryOptions } from './requestTypes.js';

/** The arguments of `updateQuery`, with or without a route first, as plain JSON. */
export function toQueryRequest(args: unknown[]): QueryRequest {
  const node = findInfo(args[0]) && getInfo(args[0]);
  const [changes, options] = args.slice(node ? 1 : 0) as [unknown, UpdateQueryOptions?];
  if (!changes || typeof changes !== 'object') {
    fail('INVALID_PARAM', 'the changes for updateQuery', changes, 'Pass an object of query keys');
  }
  // JSON would drop a key that is `undefined`.
  const entries = Object.entries(changes).map(([key, value]) => [key, value ?? null]);
  return {
    query: Object.fromEntries(entries),
    replace: !!options?.replace,
    ...pickPageOptions(options ?? {}),
    ...(node && { route: node.name }),
  };
}
