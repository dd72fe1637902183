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
  /** By index, with a hole where no page was shown. */
  const entries: Entry[] = [];
  return {
    leave(left, reached, action) {
      entries[indexOf(left)] = left;
      if (action !== 'PUSH') return;
      entries.splice(indexOf(left) + 1);
      delete entries[indexOf(reached) - MAX_ENTRIES];
    },
    findEarlier: (pathname, from) =>
      entries
        .filter(
          (entry, index) =>
            index < indexOf(from) && !entry.isOutside && entry.location.pathname === pathname,
        )
        .at(-1),
  };
}
