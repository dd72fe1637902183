// How navigations, preloads and hydration come to wait for the code of lazy views.
import { useEffect, useSyncExternalStore } from 'react';
import type { RouteInfo } from '../../routes/routeInfo.js';
import { useScope } from '../context.js';
import type { CodeLoaderProps, Lazy, ViewIndex } from './types.js';
import { findEntries } from './viewIndex.js';

function findLazyViews(indexes: ViewIndex[], name: string | null): Lazy[] {
  return findEntries(indexes, name).flatMap(({ View }) => View?.['~lazy'] ?? []);
}

function whenAll(promises: (PromiseLike<unknown> | undefined)[]): Promise<unknown> | undefined {
  return promises.some(Boolean) ? Promise.all(promises) : undefined;
}

/** Adds a view's code to that which the routes load already, which is their layouts'. */
export function registerCode(routes: RouteInfo[], load: Lazy['load']): void {
  for (const route of routes) {
    const loadLayouts = route.loadCode;
    route.loadCode = () => whenAll([loadLayouts?.(), load()]);
  }
}

const subscribeToNothing = () => () => {};

/** Rendered by a `RouteViews` that has lazy views. */
export function CodeLoader({ indexes, slice }: CodeLoaderProps): null {
  const { view } = useScope();
  useEffect(
    () =>
      view.addCodeLoader((to) => whenAll(findLazyViews(indexes, to.name).map((it) => it.load()))),
    [view, indexes],
  );

  // Views that were defined after the navigation began have missed it. Starting their imports
  // here spares a page from waiting for its layout's.
  const loading = whenAll(findLazyViews(indexes, slice.name).map((it) => it.loadOnce()));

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
