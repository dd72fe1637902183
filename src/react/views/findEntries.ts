import { isWithin } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';
import type { ViewEntry } from './types.js';

function covers(entry: ViewEntry, name: string | null): boolean {
  return entry.isLayout ? isWithin(name, entry.name!) : entry.name === name;
}

/** The views that a route is shown with. */
export function findEntries(entries: readonly ViewEntry[], name: string | null): ViewEntry[] {
  return entries.filter((entry) => covers(entry, name));
}

/** Names the instance of a view that shows a slice, if the view has any part in showing it. */
export function findKey(entry: ViewEntry, { name, params }: RoutingState): string | undefined {
  if (!covers(entry, name)) return undefined;
  return JSON.stringify([entry.name, entry.isLayout, entry.keeping && params]);
}
