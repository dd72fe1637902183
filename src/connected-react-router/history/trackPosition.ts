import type { Position } from '../../navigation/history/positions.js';
import type { History4 } from '../../react-router-5/types.js';
import { toPath } from '../bridge/locations.js';

/** Knows where a history 4 object stands, without writing to its entries. */
export interface PositionTracker {
  /** Indexes can be compared only between positions that have the same `id`. */
  current(): Position;
  /** Call it once after each move. `expected` is the index that a `go` of ours was sent to. */
  update(expected?: number): void;
}

export function trackPosition(history: History4 & { index?: number }): PositionTracker {
  const { navigation } = globalThis as { navigation?: Navigation };
  /** A hash history has no keys. */
  const readName = (): string => history.location.key ?? toPath(history.location);
  let position: Position = { index: history.index ?? 0, id: '' };
  let names = new Map([[position.index, readName()]]);
  let browserKey = navigation?.currentEntry?.key;

  /** With the Navigation API, the browser knows. */
  function askBrowser(): number | undefined {
    const from = browserKey && navigation!.entries().find(({ key }) => key === browserKey);
    browserKey = navigation?.currentEntry?.key;
    return from ? position.index + navigation!.currentEntry!.index - from.index : undefined;
  }

  /** In doubt the move was a Back: undoing that goes forward, which can't leave the app. */
  function guess(expected: number | undefined): number | undefined {
    const { index } = position;
    if (history.action !== 'POP') return history.action === 'PUSH' ? index + 1 : index;
    const name = readName();
    const found = [...names.keys()].filter((other) => names.get(other) === name);
    if (found.includes(expected!)) return expected;
    const earlier = found.filter((other) => other < index);
    if (earlier.length) return Math.max(...earlier);
    return found.length ? Math.min(...found) : undefined;
  }

  return {
    current: () => position,
    update(expected) {
      const index = history.index ?? askBrowser() ?? guess(expected);
      if (index === undefined) {
        // An entry from before a reload, or a hash that was typed in, so the count starts anew.
        position = { index: 0, id: `${Number(position.id) + 1}` };
        names = new Map();
      } else if (index !== position.index) {
        position = { index, id: position.id };
      }
      if (history.action === 'PUSH') {
        for (let ahead = position.index + 1; names.delete(ahead);) ahead++;
      }
      names.set(position.index, readName());
    },
  };
}
