// How navigations, preloads and hydration come to wait for the code of lazy views.
import { useEffect, useSyncExternalStore } from 'react';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import type { Lazy, ViewEntry, ViewIndex } from './types.js';
import { createViewIndex, findEntries } from './viewIndex.js';

function findLazyViews(index: ViewIndex, name: string | null): Lazy[] {
  return findEntries(index, name).flatMap(({ View }) => View?.['~lazy'] ?? []);
}

function whenAll(promises: (Promise<void> | undefined)[]): Promise<unknown> | undefined {
  return promises.some(Boolean) ? Promise.all(promises) : undefined;
}

export function registerCode(root: RouteInfo, entries: readonly ViewEntry[]): void {
  const index = createViewIndex(entries);
  for (const route of root.nodes) {
    const views = findLazyViews(index, route.name);
    if (views.length) route.loadCode = () => whenAll(views.map((view) => view.load()));
  }
}

const subscribeToNothing = () => () => {};

export function CodeLoader({ index, slice }: { index: ViewIndex; slice: RoutingState }): null {
  const { view } = useScope();
  useEffect(
    () => view.addCodeLoader((to) => whenAll(findLazyViews(index, to.name).map((it) => it.load()))),
    [view, index],
  );

  // Views that were defined after the navigation began have missed it. Starting their imports
  // here spares a page from waiting for its layout's.
  const loading = whenAll(findLazyViews(index, slice.name).map((it) => it.loadOnce()));

  // React calls the last function only on a server and while it hydrates. Hydration waits here,
  // above the views' boundaries, where an update can't swap the server's HTML for a fallback.
  return useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      if (loading && typeof document !== 'undefined') throw loading;
      return null;
    },
  );
}
