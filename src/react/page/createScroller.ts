import { listen } from '../../navigation/history/listen.js';
import type { RoutingView } from '../../navigation/view.js';
import { getPageEntry, getPageOptions, isUpdatedQuery } from '../../navigation/viewQueries.js';
import type { PageOptions } from '../../state/requestTypes.js';
import type { RoutingState } from '../../state/types.js';
import { findAnchor } from './findAnchor.js';
import { keepTrying, type Attempts } from './keepTrying.js';
import { createSavedPositions, type Position } from './savedPositions.js';
import type { ScrollArea } from './scrollArea.js';
import { trackDialog } from './trackDialog.js';
import type { PageListener } from './usePageChange.js';

export interface Scroller extends PageListener {
  /** Takes charge of the area. Returns a function that ends this. */
  connect(): () => void;
}

/** One stay on a page. */
interface Visit {
  page: RoutingState;
  from: RoutingState | null;
  entry: ReturnType<typeof getPageEntry>;
  /** A dialog has opened over the last page, or has closed again. */
  isUnderDialog: boolean;
  /** The navigation's own `scroll`, which comes before every rule. */
  asked: PageOptions['scroll'];
  /** The address bar's hash when the page was shown. */
  addressHash: string;
  /** Where the area was last seen, or is to be once the page is long enough. */
  position?: Position | undefined;
}

/** Whether the browser or a script has just made the entry, which may then share its id with an older one. */
function isNewNativeEntry(page: RoutingState, from: RoutingState | null): boolean {
  const { key, hash, pathname } = page.location;
  if (key !== 'default') return false;
  if (page.action !== 'POP') return true;
  if (from) return !!hash && pathname === from.location.pathname;
  const [load] = (performance.getEntriesByType?.('navigation') ?? []) as { type?: string }[];
  return !page.previous && load?.type === 'navigate';
}

export function createScroller(view: RoutingView, area: ScrollArea): Scroller {
  const positions = createSavedPositions(area.getName);
  const dialog = trackDialog();
  let visit: Visit | undefined;
  let attempts: Attempts | undefined;
  let isConnected = false;
  /** A new query of the page on the screen, which React has yet to render. */
  let unrendered: RoutingState['location'] | undefined;

  /** Returns whether the page was large enough. */
  function jumpTo([left, top]: Position): boolean {
    area.scrollTo({ left, top, behavior: 'instant' });
    const reached = area.read();
    return !!reached && Math.abs(reached[0] - left) < 1 && Math.abs(reached[1] - top) < 1;
  }

  function scrollForNewEntry({
    page: { location, action, path },
    from,
    isUnderDialog,
    asked,
  }: Visit): void {
    const isSamePage = !asked && location.pathname === from?.location.pathname;
    const staysByRule = isUnderDialog || (isSamePage && isUpdatedQuery(view, path));
    if (!(asked ?? !staysByRule)) return;

    function scrollToAnchor(): boolean {
      const anchor = findAnchor(location.hash);
      if (!anchor || !area.contains(anchor)) return false;
      // Only a move within a page may glide, as `scroll-behavior` asks.
      anchor.scrollIntoView({ behavior: isSamePage ? 'auto' : 'instant' });
      return true;
    }

    if (scrollToAnchor()) return;
    const isInOtherArea = !!findAnchor(location.hash);
    // The first page is left alone: the user may have scrolled what the server sent.
    if (from && !(isSamePage && (action === 'REPLACE' || isInOtherArea))) jumpTo([0, 0]);
    if (location.hash && !isInOtherArea) attempts = keepTrying(scrollToAnchor);
  }

  function scroll(): void {
    attempts?.stop();
    if (!visit || !area.read()) return;
    const { page, from, asked } = visit;
    if (asked === undefined && !isNewNativeEntry(page, from))
      visit.position ??= positions.get(page.location);
    const { position } = visit;
    if (position) attempts = keepTrying(() => jumpTo(position));
    else scrollForNewEntry(visit);
    track();
  }

  function notePosition(): void {
    if (visit && !attempts?.isRunning) visit.position = area.read() ?? visit.position;
  }

  /** Firefox and WebKit scroll to a plain anchor before they tell of it, so we must know by then. */
  function track(): void {
    if (location.hash === visit?.addressHash) notePosition();
  }

  function save(): void {
    const position = visit?.position ?? area.read();
    if (!visit || !position) return;
    const { location } = visit.page;
    // Time travel comes back by the slice's key, and Back by the entry's.
    for (const key of new Set([location.key, visit.entry?.key ?? location.key])) {
      positions.set({ ...location, key }, position);
    }
  }

  const listeners = {
    scroll: track,
    click: track,
    pagehide() {
      notePosition();
      save();
    },
    // WebKit brings a page back from its cache at the top.
    pageshow: (event: PageTransitionEvent) => event.persisted && scroll(),
  };

  return {
    onLeaving(page, next) {
      dialog.onLeaving();
      if (!isNewNativeEntry(next, page)) notePosition();
      save();
      attempts?.stop();
      visit = undefined;
      // The store has passed through that entry, and Back can still return to it.
      const position = area.read();
      if (position && unrendered && unrendered !== next.location)
        positions.set(unrendered, position);
      unrendered = isUpdatedQuery(view, next.path) ? next.location : undefined;
    },
    onShown(page, from) {
      const isUnderDialog = !!dialog.onShown(page, from);
      unrendered = undefined;
      const asked = getPageOptions(view).scroll;
      const entry = getPageEntry(view);
      visit = { page, from, isUnderDialog, asked, entry, addressHash: location.hash };
      scroll();
    },
    connect() {
      const disconnect = area.connect(scroll);
      isConnected = true;
      const unlisten = listen(window, listeners);
      return () => {
        unlisten();
        disconnect();
        isConnected = false;
        // StrictMode connects again at once, and a scroll that is under way must outlive that.
        queueMicrotask(() => isConnected || attempts?.stop());
      };
    },
  };
}
