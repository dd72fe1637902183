import type { RoutingView } from '../../navigation/view.js';
import { getPageOptions, isUpdatedQuery } from '../../navigation/viewQueries.js';
import { findAnchor } from './findAnchor.js';
import { isInWidget, moveFocus, returnFocus } from './moveFocus.js';
import { trackDialog } from './trackDialog.js';
import type { PageListener } from './usePageChange.js';

/** Moves the focus as the location changes, and calls `announce` for each new page. */
export function createFocuser(view: RoutingView, announce: () => void): PageListener {
  const dialog = trackDialog();
  let focused: Element | null = null;
  let opener: Element | null = null;

  return {
    onLeaving() {
      focused = document.activeElement;
      dialog.onLeaving();
    },
    onShown(page, from) {
      const { location, path } = page;
      const change = dialog.onShown(page, from);
      const asked = getPageOptions(view).focus;
      const hasReturned = asked === undefined && change === 'closed' && returnFocus(opener);
      opener = change === 'opened' ? (opener ?? focused) : null;
      // A screen reader reads the first page by itself, and a new query is no new page.
      if (!from) return;
      const isNewPage = location.pathname !== from.location.pathname;
      const isNewAnchor =
        location.hash !== from.location.hash &&
        !isUpdatedQuery(view, path) &&
        !!findAnchor(location.hash);
      const movesByRule = (isNewPage || isNewAnchor) && !hasReturned && !isInWidget();
      if (asked ?? movesByRule) moveFocus(location.hash, focused);
      if (isNewPage || asked) announce();
    },
  };
}
