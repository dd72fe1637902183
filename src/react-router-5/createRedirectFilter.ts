import { isInPast } from '../navigation/store/devTools.js';
import type { Routing } from '../navigation/types.js';
import { getView } from '../navigation/view.js';
import { getStore } from '../navigation/viewQueries.js';
import { isSameJson } from '../routes/json.js';
import type { To4 } from './types.js';

/**
 * `<Redirect>` passes a location with every part but a key, which an app seldom writes.
 * So does `<NavLink>`, with a state of `null`.
 */
function isFromRedirect(to: To4): boolean {
  if (typeof to === 'string' || to.key || to.state === null) return false;
  return 'pathname' in to && 'search' in to && 'hash' in to;
}

/**
 * `<Redirect>` counts on its move being made at once. This gives a function that makes a move,
 * unless it is one that such a component asks for only because it is still, or again, mounted.
 */
export function createRedirectFilter(routing: Routing): (to: To4, move: () => void) => void {
  const view = getView(routing);
  /** The last redirect, until the routing has settled. */
  let last: { request: object; hasWaited: boolean } | undefined;

  return (to, move) => {
    const store = getStore(view);
    if (!store || !isFromRedirect(to)) return move();
    // Following it would throw DevTools out of the past that the user is looking at.
    if (isInPast(store)) return;

    // With params it fires on every render. That would restart a slow page or undo a click, and
    // ask a guard that refuses for ever if `pending` is what causes the renders.
    const request = { from: routing.history.location, to };
    if (last && isSameJson(last.request, request)) {
      last.hasWaited ||= !!view.select(store.getState()).pending;
      if (last.hasWaited) return;
    }

    const redirect = (last = { request, hasWaited: false });
    try {
      move();
    } finally {
      void routing.settled().then(() => {
        if (last === redirect) last = undefined;
      });
    }
  };
}
