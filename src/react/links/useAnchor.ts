import type { MouseEvent, Ref } from 'react';
import { isExternal } from '../../routes/resolvePath.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import type { Scope } from '../context.js';
import { useSliceFrom, useSliceSource } from '../useSlice.js';
import { chain } from './chain.js';
import { readDestination } from './readDestination.js';
import { createResolver, toAction } from './resolveDestination.js';
import type { AnchorAttributes, AnchorProps, LooseDestination } from './types.js';
import { usePreload } from './usePreload.js';

/** Browsers skip spaces and control characters in and around a scheme. */
function runsScript(url: string): boolean {
  return /^(javascript|vbscript|data):/i.test(url.replace(/[\0- ]/g, ''));
}

function isPlainClick(event: MouseEvent<HTMLAnchorElement>): boolean {
  const anchor = event.currentTarget;
  const isModified =
    event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  // A component of `createLink` may render another element, which has no `target`.
  return !isModified && /^(_self)?$/i.test(anchor.target ?? '') && !anchor.hasAttribute('download');
}

/** Given a link's path, and the request that its props made, tells on which pages it is active. */
export type MatchActive = (
  path: string,
  request: UrlRequest,
  scope: Scope,
) => (page: RoutingState) => boolean;

/** Where a link leads, unless that is outside the app, and whether it is active. */
type LinkState = [resolved?: UrlRequest, isActive?: boolean | undefined];

/** Every link's selector runs on each navigation, so it repeats no work that it can keep. */
function createLinkSelector(
  request: UrlRequest,
  scope: Scope,
  relative: LooseDestination['relative'],
  matchActive: MatchActive | undefined,
): (page: RoutingState) => LinkState {
  let state: LinkState = [];
  if (isExternal(request.path)) return () => state;
  const resolve = createResolver(request, scope, relative);
  let isActiveOn: ReturnType<MatchActive> | undefined;

  return (page) => {
    const resolved = resolve(page);
    if (resolved !== state[0]) isActiveOn = matchActive?.(resolved.path, request, scope);
    const isActive = isActiveOn?.(page);
    if (resolved !== state[0] || isActive !== state[1]) state = [resolved, isActive];
    return state;
  };
}

/** The attributes of a link's anchor, and whether it is active. */
export function useAnchor(
  props: LooseDestination & AnchorProps,
  ref: Ref<HTMLAnchorElement>,
  matchActive?: MatchActive,
): [attributes: AnchorAttributes, isActive: boolean | undefined] {
  const {
    to,
    params,
    query,
    hash,
    state,
    scroll,
    focus,
    mask,
    relative,
    replace,
    preload,
    ...rest
  } = props;
  const attributes: AnchorAttributes = rest;
  attributes.ref = ref;
  const source = useSliceSource();
  const { scope, store } = source;
  const request = readDestination(scope.view.table, props);
  const select = createLinkSelector(request, scope, relative, matchActive);
  const [resolved, isActive] = useSliceFrom(source, select);
  const preloader = usePreload(preload, resolved, source, attributes);

  if (resolved) {
    attributes.href = scope.view.adapter.createHref(resolved.mask || resolved.path);
    attributes.onClick = chain(props.onClick, (event) => {
      if (event.defaultPrevented || !isPlainClick(event)) return;
      event.preventDefault();
      store.dispatch(toAction(resolved, replace));
      // The navigation has taken what was preloaded, and a hover's timer must not load it again.
      preloader?.stop?.();
    });
  } else {
    attributes.href = runsScript(request.path) ? undefined : request.path;
  }
  return [attributes, isActive];
}
