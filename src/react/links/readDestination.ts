import { toUrlRequest } from '../../navigation/routes/resolveRequest.js';
import type { RouteTable } from '../../navigation/routes/routeTable.js';
import type { NamedTarget, UrlRequest } from '../../state/requestTypes.js';
import { toPathRequest } from '../../state/toPathRequest.js';
import type { LooseDestination } from './types.js';

/** The request that a link's props make. They add to what a `{ name }` target brings along. */
export function readDestination(
  table: Omit<RouteTable, 'add'>,
  { to, params, query, hash, state, scroll, focus, mask }: LooseDestination,
): UrlRequest {
  const named = typeof (to as NamedTarget | undefined)?.name === 'string' && (to as NamedTarget);
  const own: Partial<NamedTarget> = named || {};
  const options = {
    query: query ?? own.query,
    hash: hash ?? own.hash,
    state: state ?? own.state,
    scroll: scroll ?? own.scroll,
    focus: focus ?? own.focus,
    mask: mask ?? own.mask,
  };
  const second = named ? { params: params ?? own.params, ...options } : params;
  const request = toUrlRequest(table, toPathRequest(to, second, options));
  // `pushPath` takes what follows a literal path for its state, which a link's `params` are not.
  return request.state === options.state ? request : { ...request, state: options.state };
}
