import type { RoutingState } from '../../state/types.js';
import { findDisplayed, isDisplayed } from './findAnchor.js';
import { findHeading } from './moveFocus.js';

/** Follows a dialog that has a URL of its own. The page under it is no new page. */
export interface DialogTracker {
  onLeaving(): void;
  /** Whether the new location shows a dialog over the last page, or that page again after it. */
  onShown(page: RoutingState, from: RoutingState | null): 'opened' | 'closed' | undefined;
}

export function trackDialog(): DialogTracker {
  let heading: HTMLElement | undefined;
  let pathnameUnder: string | undefined;

  return {
    onLeaving: () => void (heading = findHeading()),
    onShown({ location }, from) {
      const under = pathnameUnder;
      pathnameUnder = undefined;
      if (!from || !heading?.isConnected || !isDisplayed(heading)) return undefined;
      if (location.pathname === under) return 'closed';
      if (!under && location.pathname === from.location.pathname) return undefined;
      if (!findDisplayed('dialog[open], [aria-modal=true]').length) return undefined;
      pathnameUnder = under ?? from.location.pathname;
      return 'opened';
    },
  };
}
