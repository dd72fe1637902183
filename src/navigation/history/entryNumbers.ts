import { isPlainObject } from '../../routes/json.js';
import type { HistoryAction } from '../../state/types.js';
import type { Position } from './positions.js';

/**
 * Numbers the browser's entries in their state, as `idx`, where history 5 and React Router look.
 * `history.length` shows how many entries other scripts and iframes have added.
 */
export interface EntryNumbers {
  current: Position;
  /** The index of the last entry, or less. */
  lastIndex: number;
  /** Our own `replaceState` is on the stack. */
  isWriting: boolean;
  /** The number in the current entry's state. */
  read(): number;
  write(index: number): void;
  /** Returns whether entries were added or dropped since the last call. */
  measure(): boolean;
  /** Brings `current` up to date after a change. Call `measure` first. */
  record(action: HistoryAction): void;
}

export function createEntryNumbers({ history }: Window, readId: () => string): EntryNumbers {
  const read = (): number => (Number.isInteger(history.state?.idx) ? history.state.idx : NaN);
  const firstIndex = read() || 0;
  let { length } = history;

  function write(index: number): void {
    const { state } = history;
    numbers.current.index = index;
    numbers.isWriting = true;
    try {
      const hasRoom = state == null || isPlainObject(state);
      if (hasRoom && !Object.is(index, state?.idx))
        history.replaceState({ ...state, idx: index }, '');
    } catch {
      // Throttled. The number is only missed if the user comes back to this entry.
    }
    numbers.isWriting = false;
  }

  const numbers: EntryNumbers = {
    current: { index: firstIndex, id: readId() },
    lastIndex: firstIndex,
    isWriting: false,
    read,
    write,
    measure() {
      const growth = history.length - length;
      length += growth;
      numbers.lastIndex = Math.max(numbers.lastIndex, numbers.current.index || 0) + growth;
      return !!growth;
    },
    record(action) {
      let { index } = numbers.current;
      if (action === 'POP') index = read();
      // A full history drops its oldest entry, and its length stays.
      if (action === 'PUSH')
        index = numbers.lastIndex = Math.max(numbers.lastIndex, index + 1 || 0);
      if (action !== 'REPLACE') numbers.current = { index, id: '' };
      write(index);
      numbers.current.id = readId();
    },
  };
  write(firstIndex);
  return numbers;
}
