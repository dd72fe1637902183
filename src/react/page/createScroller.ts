import { getView } from '../../navigation/view.js';
import type { Routing } from '../../navigation/types.js';
import type { RoutingState } from '../../state/types.js';
import { findAnchor } from './findAnchor.js';
import { keepTrying } from './keepTrying.js';
import { createSavedPositions, type Position } from './savedPositions.js';
import type { PageListener } from './usePageChange.js';

export interface Scroller extends PageListener {
  /** Takes scrolling over from the browser. Returns a function that hands it back. */
  takeOver(): () => void;
}

/** Returns whether the page was large enough. */
function jumpTo([left, top]: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollX - left) < 1 && Math.abs(scrollY - top) < 1;
}

function jumpToAnchor(hash: string): boolean {
  const anchor = findAnchor(hash);
  anchor?.scrollIntoView();
  return !!anchor;
}

/** Whether the browser has just made the entry, which may then share its id with an older one. */
function isNewNativeEntry({ location }: RoutingState, from: RoutingState | null): boolean {
  if (location.key !== 'default') return false;
  if (from) return !!location.hash && location.pathname === from.location.pathname;
  const [load] = (performance.getEntriesByType?.('navigation') ?? []) as { type?: string }[];
  return load?.type === 'navigate';
}

export function createScroller(routing: Routing): Scroller {
  const positions = createSavedPositions();
  let shown: RoutingState | undefined;
  let isInCharge = false;
  let stopTrying: (() => void) | undefined;

  function save({ location }: RoutingState): void {
    stopTrying?.();
    positions.set(location, [scrollX, scrollY]);
  }

  function scroll(page: RoutingState, from: RoutingState | null): void {
    const { location, action, path } = page;
    const saved = !isNewNativeEntry(page, from) && positions.get(location);
    if (saved) return void (stopTrying = keepTrying(() => jumpTo(saved)));

    const isSamePage = location.pathname === from?.location.pathname;
    if (isSamePage && getView(routing).isQueryUpdate(path)) return;
    if (jumpToAnchor(location.hash)) return;
    // The first page is left alone: the user may have scrolled what the server sent.
    if (from && !(isSamePage && action === 'REPLACE')) jumpTo([0, 0]);
    if (location.hash) stopTrying = keepTrying(() => jumpToAnchor(location.hash));
  }

  return {
    onLeaving(page) {
      shown = undefined;
      save(page);
    },
    onShown(page, from) {
      shown = page;
      scroll(page, from);
    },
    takeOver() {
      const original = history.scrollRestoration;
      const onPageShow = (): void => void (history.scrollRestoration = 'manual');
      const onPageHide = (): void => {
        if (shown) save(shown);
        // After a reload, the browser can place a server's HTML before any script has run.
        history.scrollRestoration = original;
      };
      isInCharge = true;
      onPageShow();
      addEventListener('pageshow', onPageShow);
      addEventListener('pagehide', onPageHide);
      return () => {
        removeEventListener('pageshow', onPageShow);
        removeEventListener('pagehide', onPageHide);
        history.scrollRestoration = original;
        isInCharge = false;
        // StrictMode takes over again at once, and a scroll that is under way must outlive that.
        queueMicrotask(() => isInCharge || stopTrying?.());
      };
    },
  };
}
