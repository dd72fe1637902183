// How navigations, preloads and hydration come to wait for the code of lazy views.
import { useEffect } from 'react';
import type { Asker } from '../../navigation/hooks/types.js';
import type { Routing } from '../../navigation/types.js';
import { addCodeLoader } from '../../navigation/viewQueries.js';
import type { RouteInfo } from '../../routes/routeInfo.js';
import type { RoutingState } from '../../state/types.js';
import { useScope } from '../context.js';
import { useHydrationWait } from '../useHydrationWait.js';
import type { CodeLoaderProps, Lazy, ViewIndex } from './types.js';
import { findEntries } from './viewIndex.js';

function findLazyViews(indexes: ViewIndex[], name: string | null): Lazy[] {
  return findEntries(indexes, name).flatMap(({ View }) => View?.['~lazy'] ?? []);
}

function whenAll(promises: (PromiseLike<unknown> | undefined)[]): Promise<unknown> | undefined {
  return promises.some(Boolean) ? Promise.all(promises) : undefined;
}

/** Loads the lazy views that show a page. It gives a promise unless their code is there. */
export function loadViews(indexes: ViewIndex[], asker: Asker): Promise<unknown> | undefined {
  return whenAll(findLazyViews(indexes, asker.page.name).map((it) => it.load(asker)));
}

/** As `loadViews`, but it never tries again after a failure, so a render may call it. */
export function loadViewsOnce(
  indexes: ViewIndex[],
  slice: RoutingState,
  routing: Routing,
): Promise<unknown> | undefined {
  return whenAll(findLazyViews(indexes, slice.name).map((it) => it.loadOnce(slice, routing)));
}

/** Adds a view's code to that which the routes load already, which is their layouts'. */
export function registerCode(routes: RouteInfo[], load: Lazy['load']): void {
  for (const route of routes) {
    const loadLayouts = route.loadCode;
    route.loadCode = (asker: Asker) => whenAll([loadLayouts?.(asker as never), load(asker)]);
  }
}

/** Rendered by a `RouteViews` that has lazy views. */
export function CodeLoader({ indexes, slice }: CodeLoaderProps): null {
  const { routing, view } = useScope();
  useEffect(
    () =>
      addCodeLoader(view, (page) => loadViews(indexes, { page, reportError: view.reportError })),
    [view, indexes],
  );

  // Views that were defined after the navigation began have missed it. Starting their imports
  // here spares a page from waiting for its layout's.
  const loading = loadViewsOnce(indexes, slice, routing);

  // Above the views' boundaries, where an update can't swap the server's HTML for a fallback.
  useHydrationWait(() => loading);
  return null;
}
