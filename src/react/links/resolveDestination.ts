import type { Store } from 'redux';
import { resolveFromRoute } from '../../navigation/routes/resolveFromRoute.js';
import type { NavigateOptions } from '../../state/navigate.js';
import { pushPath, replacePath } from '../../state/requestActions.js';
import type { PathAction, UrlRequest } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import { readSlice } from '../useSlice.js';

/** Makes a request's path absolute, from the route whose view `scope` belongs to. */
export function toAbsolutePath(
  { path }: UrlRequest,
  scope: Scope,
  page: RoutingState,
  relative: NavigateOptions['relative'],
): string {
  const { name = page.name } = scope;
  return resolveFromRoute(scope.view.table, path, page, name, relative);
}

/** The whole request goes along, so that a retained key which it drops stays dropped. */
export function toAction(request: UrlRequest, path: string, replace?: boolean): PathAction<string> {
  return { type: (replace ? replacePath : pushPath).type, payload: { ...request, path } };
}

/** Goes where a link in `scope` would. */
export function follow(
  request: UrlRequest,
  scope: Scope,
  store: Store,
  { replace, relative }: NavigateOptions,
): void {
  const page = scope.getOwnSlice(readSlice(scope, store.getState()));
  const absolute = toAbsolutePath(request, scope, page, relative);
  store.dispatch(toAction(request, scope.view.table.retain(absolute, request, page), replace));
}
