import type { Location } from 'history';
import type { HistoryAction } from '../../state/types.js';
import type { Parts } from '../parts.js';
import type { Navigation } from '../roadTypes.js';
import type { Session } from '../session.js';

/** One entry of the history, as the app sees it: normalized, and without the basename. */
export interface Entry {
  location: Location;
  /** Its place in the history, or `NaN` while that is unknown. */
  index: number;
  /** The URL lies outside the basename, so no route can match it. */
  isOutside?: boolean;
}

/** Called when the address bar moves by itself: Back, Forward, or a direct call to the history. */
export type ArrivalListener = (entry: Entry, action: HistoryAction) => void;

/** Ends a navigation that is being written: commits it at the entry, or refuses it. */
export type Land = (entry: Entry | undefined, action?: HistoryAction) => void;

/** All that navigation asks of a history. None of these calls counts as an arrival but `go`. */
export interface AddressBar {
  /** Where the address bar is, or will be once it has caught up. */
  current(): Entry;
  /** Reports a move that the history has made and has yet to tell us of. */
  sync?(): void;
  /** Lets the bar put navigations on the road. Returns `true` if it has put the first one there. */
  attach?(session: Session, parts: Parts): boolean;
  /**
   * Gives the new entry, `undefined` if the history's own blocker turned it down, or `null` if
   * the bar will call `land` itself.
   */
  write(
    action: 'PUSH' | 'REPLACE',
    location: Location,
    navigation: Navigation,
    land: Land,
  ): Entry | undefined | null;
  /** Returns to the entry's place, and puts its location there if another has taken it. */
  restore(entry: Entry): void;
  go(delta: number): void;
  createHref(path: string): string;
  /** Returns a function that stops listening and drops the writes that still wait. */
  listen(listener: ArrivalListener): () => void;
}
