import type { Store } from 'redux';
import { resolveFromRoute } from '../../navigation/routes/resolveFromRoute.js';
import { checkRequest } from '../../state/checkRequest.js';
import type { NavigateOptions } from '../../state/navigate.js';
import { pushPath, replacePath } from '../../state/requestActions.js';
import type { PathAction, UrlRequest } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';

/**
 * Gives the request as it is on a page: its path and mask absolute, from the route whose view
 * `scope` belongs to, and with the values that they retain. The result keeps its identity until
 * one of them changes, because every link asks again on each navigation.
 */
export function createResolver(
  request: UrlRequest,
  { view: { table }, name }: Scope,
  relative: NavigateOptions['relative'],
): (page: RoutingState) => UrlRequest {
  // An `href` is made of the mask long before the middleware would check it.
  if (request.mask) checkRequest(toAction(request));
  let resolved = request;
  let absolute: string | undefined;
  const toAbsolute = (reference: string, page: RoutingState): string =>
    resolveFromRoute(table, reference, page, name === undefined ? page.name : name, relative);

  return (page) => {
    if (!absolute || request.path[0] !== '/') absolute = toAbsolute(request.path, page);
    const path = table.retain(absolute, request, page);
    const mask = request.mask && table.retain(toAbsolute(request.mask, page), request, page);
    // The rest of the request goes along, so that a retained key which it drops stays dropped.
    if (path !== resolved.path || mask !== resolved.mask)
      resolved = { ...request, path, ...(mask && { mask }) };
    return resolved;
  };
}

export function toAction(payload: UrlRequest, replace?: boolean): PathAction<string> {
  return { type: (replace ? replacePath : pushPath).type, payload };
}

/** Goes where a link in `scope` would. */
export function follow(
  request: UrlRequest,
  scope: Scope,
  store: Store,
  { replace, relative }: NavigateOptions,
): void {
  const page = scope.getOwnSlice(scope.view.select(store.getState()));
  store.dispatch(toAction(createResolver(request, scope, relative)(page), replace));
}
