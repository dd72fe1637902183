import type { RoutingView } from '../../navigation/view.js';
import { keepsView } from '../../navigation/viewQueries.js';
import type { RoutingState } from '../../state/types.js';
import { lacksData } from './lacksData.js';
import type { StandIns, ViewIndex, ViewMatch } from './types.js';
import { findEntries, findKey } from './viewIndex.js';

/** The layouts that show a slice, outermost first, and then its page. */
export function matchViews(
  view: RoutingView,
  indexes: ViewIndex[],
  slice: RoutingState,
  { notFound, error, fallback }: StandIns,
): ViewMatch[] {
  const { name } = slice;
  const entries = findEntries(indexes, name);
  const last = entries.at(-1);
  if (!last || last.isLayout) entries.push({ name });
  const failed = entries.find((entry) => lacksData(view, entry.name, slice)) ?? entries.at(-1);
  const shownError = slice.error && !keepsView(view, slice) ? slice.error : null;

  return entries.map((entry): ViewMatch => {
    const match = {
      ...entry,
      // A layout at its own URL is a page already, with an empty outlet.
      View: entry.View ?? (last?.name === name ? undefined : notFound),
      key: findKey(entry, slice)!,
      slice,
      error: entry === failed ? shownError : null,
      nearest: { notFound, error, fallback },
    };
    // A layout's own are for the views in its outlet, so they count from the next entry on.
    ({ notFound = notFound, error = error, fallback = fallback } = entry.standIns ?? {});
    return match;
  });
}
