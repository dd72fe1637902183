import type { Entry } from './types.js';

/** Browsers keep this many entries, and drop the oldest for each one more. */
const MAX_ENTRIES = 50;

/** The entries whose pages were shown, since a history doesn't tell what lies behind it. */
export interface VisitedEntries {
  /** Notes the page that a commit leaves. */
  leave(left: Entry, reached: Entry): void;
  /** A push has dropped the entries from this index on, and perhaps that of the page too. */
  dropFrom(index: number, page: Entry): void;
  /** The nearest entry before `from` that has this pathname. */
  findEarlier(pathname: string, from: Entry): Entry | undefined;
}

/** Where the entry is, or will be once the history has caught up. */
export const indexOf = ({ position }: Entry): number => position.index + (position.unwritten ?? 0);

export function createVisitedEntries(): VisitedEntries {
  /** By index, with a hole where no page was shown. */
  const entries: (Entry | undefined)[] = [];
  /** The place of a page that is still showing, though its entry is gone. */
  let droppedId: string | undefined;
  return {
    leave(left, reached) {
      if (left.position.id !== droppedId) entries[indexOf(left)] = left;
      droppedId = undefined;
      // Not `delete`, which costs a twentieth of a navigation.
      const oldest = indexOf(reached) - MAX_ENTRIES;
      if (oldest >= 0) entries[oldest] = undefined;
    },
    dropFrom(index, page) {
      if (entries.length > index) entries.splice(index);
      if (indexOf(page) >= index) droppedId = page.position.id;
    },
    findEarlier: (pathname, from) =>
      entries
        .filter(
          (entry, index) =>
            index < indexOf(from) && entry?.location.pathname === pathname && !entry.isOutside,
        )
        .at(-1),
  };
}
