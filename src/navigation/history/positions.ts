import type { HistoryAction } from '../../state/types.js';

/** A place in the history. It stays the same object while its entry is replaced. */
export interface Position {
  /** Counted from the app's first entry, and never too high. `NaN` if that can't be known. */
  index: number;
  /** Tells the place from another with the same index, such as one that a later push has made. */
  id: string;
  /** It stands for the last of so many pushes that have yet to be written on top of that place. */
  unwritten?: number;
}

/** How many moves a return to an entry may take, and how many one that stalls counts for. */
export const MAX_MOVES = 60;
export const STALL_COST = 10;

/** `'lost'`: the place is gone, or no way to it is sure to stay in the app. */
export type Progress = 'arrived' | 'moving' | 'lost';

/** Knows where a history stands, and the way back to where it stood. */
export interface PositionTracker {
  current(): Position;
  /** Looks at the history. Call it after each change, and before a write. */
  update(action?: HistoryAction): void;
  /** Makes the object stand for the current place. */
  claim(position: Position): void;
  /** Takes one step. Call it again when the history has moved, or has stalled. */
  moveTo(position: Position, hasStalled?: boolean): Progress;
  /** Whether a `go` will land later, and in the app. */
  landsLater(delta: number): boolean;
  stop(): void;
}

export interface BrowserEvents {
  /** The entry was pushed or replaced with no `popstate`. The writer may still be on the stack. */
  onWritten(action: HistoryAction): void;
  /** The current entry has got its number late. */
  onNumbered(): void;
}

export function fillPosition(position: Position, { index, id }: Position): Position {
  position.index = index;
  position.id = id;
  position.unwritten = 0;
  return position;
}
