import { isWithin } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';
import type { ViewEntry, ViewIndex } from './types.js';

/** The views that a route is shown with: its layouts, outermost first, and then any page. */
export function findEntries(indexes: ViewIndex[], name: string | null): ViewEntry[] {
  // An ancestor's name is a prefix of its descendants', so it is the shorter.
  const layouts = indexes
    .flatMap((index) => index.layouts.filter((entry) => showsRoute(entry, name)))
    .sort((a, b) => a.name!.length - b.name!.length);
  const page = indexes.find(({ pages }) => pages.has(name))?.pages.get(name);
  return page ? [...layouts, page] : layouts;
}

function showsRoute(entry: ViewEntry, name: string | null): boolean {
  return entry.isLayout ? isWithin(name, entry.name!) : entry.name === name;
}

/** Names the instance of a view that shows a slice, if the view has any part in showing it. */
export function findKey(entry: ViewEntry, { name, params }: RoutingState): string | undefined {
  if (!showsRoute(entry, name)) return undefined;
  return JSON.stringify([entry.name, entry.isLayout, entry.keepAlive && params]);
}
