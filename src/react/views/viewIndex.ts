import { isWithin } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';
import type { ViewEntry, ViewIndex } from './types.js';

export function createViewIndex(entries: readonly ViewEntry[]): ViewIndex {
  const index: ViewIndex = { byName: new Map(), kept: [] };
  for (const entry of entries) {
    if (!index.byName.get(entry.name)?.push(entry)) index.byName.set(entry.name, [entry]);
    if (entry.keepAlive) index.kept.push(entry);
    index.lazy ??= entry.View?.['~lazy'];
  }
  return index;
}

function showsRoute(entry: ViewEntry, name: string | null): boolean {
  return entry.isLayout ? isWithin(name, entry.name!) : entry.name === name;
}

/** The views that a route is shown with, those of the outermost node first. */
export function findEntries({ byName }: ViewIndex, name: string | null): ViewEntry[] {
  const keys = name ? name.split('.') : [];
  const names = ['', ...keys.map((_, last) => keys.slice(0, last + 1).join('.'))];
  return names.flatMap((it) => byName.get(it) ?? []).filter((entry) => showsRoute(entry, name));
}

/** Names the instance of a view that shows a slice, if the view has any part in showing it. */
export function findKey(entry: ViewEntry, { name, params }: RoutingState): string | undefined {
  if (!showsRoute(entry, name)) return undefined;
  return JSON.stringify([entry.name, entry.isLayout, entry.keepAlive && params]);
}
