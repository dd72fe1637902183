import type { AnchorHTMLAttributes, MouseEvent, SyntheticEvent } from 'react';
import { useSelector, useStore } from 'react-redux';
import { isExternal } from '../../routes/resolvePath.js';
import { pushPath, replacePath } from '../../state/requestActions.js';
import { useScope } from '../context.js';
import { readSlice } from '../useSlice.js';
import { preloadPage } from './preloadPage.js';
import { resolveReference } from './resolveReference.js';
import { readDestination } from './readDestination.js';
import type { AnchorProps, LooseDestination } from './types.js';

/** Browsers skip spaces and control characters in and around a scheme. */
function runsScript(url: string): boolean {
  return /^(javascript|vbscript|data):/i.test(url.replace(/[\0- ]/g, ''));
}

function isPlainClick(event: MouseEvent<HTMLAnchorElement>): boolean {
  const anchor = event.currentTarget;
  const isModified =
    event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  return !isModified && /^(_self)?$/i.test(anchor.target) && !anchor.hasAttribute('download');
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

/** The attributes of a link's anchor, and its path unless it leaves the app. */
export function useAnchor(
  props: LooseDestination & AnchorProps,
): [attributes: AnchorHTMLAttributes<HTMLAnchorElement>, path: string | null] {
  const { to, params, query, hash, state, relative, replace, preload, ...attributes } = props;
  const scope = useScope();
  const store = useStore();
  const destination = { to, params, query, hash, state };
  const [reference, entryState] = readDestination(scope.view.table, destination);
  const isOutside = isExternal(reference);
  const path = useSelector((root) =>
    isOutside ? null : resolveReference(reference, scope, readSlice(scope, root), relative),
  );
  if (!path) return [{ ...attributes, href: runsScript(reference) ? undefined : reference }, null];

  const onIntent = () => preload && preloadPage(scope, path, readSlice(scope, store.getState()));
  const onClick = (event: MouseEvent<HTMLAnchorElement>): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    store.dispatch((replace ? replacePath : pushPath)(path, undefined, { state: entryState }));
  };
  return [
    {
      ...attributes,
      href: scope.routing.createHref(path),
      onClick: chain(props.onClick, onClick),
      onMouseEnter: chain(props.onMouseEnter, onIntent),
      onFocus: chain(props.onFocus, onIntent),
    },
    path,
  ];
}
