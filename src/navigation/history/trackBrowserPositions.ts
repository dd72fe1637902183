import type { BrowserEvents, PositionTracker } from './positions.js';
import { trackByCounting } from './trackByCounting.js';
import { trackByKey } from './trackByKey.js';

/** The positions of a window's entries, whoever wrote them. The core and a data router share it. */
export function trackBrowserPositions(view: Window, events: BrowserEvents): PositionTracker {
  // The Navigation API has no entries in a document with an opaque origin.
  return view.navigation?.currentEntry ? trackByKey(view, events) : trackByCounting(view, events);
}
