import type { HistoryAction } from '../../state/types.js';
import type { Entry } from './types.js';

/** Browsers keep this many entries, and drop the oldest for each one more. */
const MAX_ENTRIES = 50;

/** The entries whose pages were shown, since a history doesn't tell what lies behind it. */
export interface VisitedEntries {
  /** Notes the page that a commit leaves. */
  leave(left: Entry, reached: Entry, action: HistoryAction): void;
  /** The nearest entry before `from` that has this pathname. */
  findEarlier(pathname: string, from: Entry): Entry | undefined;
}

const indexOf = ({ position }: Entry): number => position.index + (position.unwritten ?? 0);

export function createVisitedEntries(): VisitedEntries {
  const entries = new Map<number, Entry>();
  return {
    leave(left, reached, action) {
      entries.set(indexOf(left), left);
      if (action !== 'PUSH') return;
      const index = indexOf(reached);
      entries.delete(index - MAX_ENTRIES);
      // An iframe or a script has added the entries in between, in place of those that we knew.
      for (let between = indexOf(left) + 1; between < index; between++) entries.delete(between);
    },
    findEarlier(pathname, from) {
      for (let index = indexOf(from) - 1; index >= 0; index--) {
        const entry = entries.get(index);
        if (entry?.location.pathname === pathname && !entry.isOutside) return entry;
      }
      return undefined;
    },
  };
}
