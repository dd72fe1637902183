import type { AnchorHTMLAttributes, MouseEvent, SyntheticEvent } from 'react';
import { useStore } from 'react-redux';
import { isExternal } from '../../routes/resolvePath.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import { useScope, type Scope } from '../context.js';
import { readSlice, useSlice } from '../useSlice.js';
import { preloadPage } from './preloadPage.js';
import { readDestination } from './readDestination.js';
import { toAbsolutePath, toAction } from './resolveDestination.js';
import type { AnchorProps, LooseDestination } from './types.js';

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

/** Runs the app's handler, then ours unless the event was prevented. */
function chain<Event extends SyntheticEvent>(
  theirs: ((event: Event) => void) | undefined,
  ours: (event: Event) => unknown,
): (event: Event) => void {
  return (event) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
}

/** A selector of the link's path. It runs for every link on each navigation, so it saves work. */
function createPathSelector(
  request: UrlRequest,
  scope: Scope,
  relative: LooseDestination['relative'],
): (page: RoutingState) => string | null {
  if (isExternal(request.path)) return () => null;
  const isFixed = request.path[0] === '/';
  let absolute: string | undefined;
  return (page) => {
    if (!absolute || !isFixed) absolute = toAbsolutePath(request, scope, page, relative);
    return scope.view.table.retain(absolute, request, page);
  };
}

/**
 * The attributes of a link's anchor, and its path unless it leaves the app. `asked` is the path as
 * the props give it, before it is resolved and retained values are added.
 */
export function useAnchor(
  props: LooseDestination & AnchorProps,
): [attributes: AnchorHTMLAttributes<HTMLAnchorElement>, path: string | null, asked: string] {
  const { to, params, query, hash, state, relative, replace, preload, ...rest } = props;
  const attributes: AnchorHTMLAttributes<HTMLAnchorElement> = rest;
  const scope = useScope();
  const store = useStore();
  const request = readDestination(scope.view.table, { to, params, query, hash, state });
  const path = useSlice(createPathSelector(request, scope, relative));

  if (path) {
    attributes.href = scope.routing.createHref(path);
    attributes.onClick = chain(props.onClick, (event) => {
      if (!isPlainClick(event)) return;
      event.preventDefault();
      store.dispatch(toAction(request, path, replace));
    });
  } else {
    attributes.href = runsScript(request.path) ? undefined : request.path;
  }
  if (path && preload) {
    const onIntent = () =>
      preloadPage(scope, { ...request, path }, readSlice(scope, store.getState()));
    attributes.onMouseEnter = chain(props.onMouseEnter, onIntent);
    attributes.onFocus = chain(props.onFocus, onIntent);
  }
  return [attributes, path, request.path];
}
