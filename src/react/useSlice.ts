import { useContext, useSyncExternalStore } from 'react';
import { ReactReduxContext } from 'react-redux';
import type { Store } from 'redux';
import type { RoutingState } from '../state/types.js';
import { refuseOutside, useScope, useVisit, type Scope, type Subscribe } from './context.js';

/** All hooks share one store listener, so an action that leaves the slice alone reaches none. */
function createSubscription({ view }: Scope, store: Store): Subscribe {
  const listeners = new Set<() => void>();
  let last: RoutingState | undefined;
  let unsubscribe: () => void;

  function notify(): void {
    const previous = last;
    try {
      last = view.select(store.getState());
    } catch {
      // Each hook reports a missing slice in its own render, where an error boundary can catch it.
      last = undefined;
    }
    if (!last || last !== previous) listeners.forEach((listener) => listener());
  }

  return (listener) => {
    if (!listeners.size) {
      last = undefined;
      unsubscribe = store.subscribe(notify);
    }
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      if (!listeners.size) unsubscribe();
    };
  };
}

/** Where a component reads the slice from. */
export interface SliceSource {
  scope: Scope;
  store: Store;
}

export function useSliceSource(): SliceSource {
  const scope = useScope();
  const { store } = useContext(ReactReduxContext) ?? refuseOutside('Provider');
  // React unsubscribes a hidden view. This brings it up to date in the render that shows it again.
  useVisit();
  return { scope, store };
}

/** `useSlice` for a link, which needs the source too: each read of a context costs React time. */
export function useSliceFrom<Part>(
  { scope, store }: SliceSource,
  select: (slice: RoutingState) => Part,
): Part {
  const { subscriptions } = scope;
  if (!subscriptions.has(store)) subscriptions.set(store, createSubscription(scope, store));

  let slice: RoutingState | undefined;
  let part: Part;
  function getPart(): Part {
    const next = scope.servedSlice ?? scope.getOwnSlice(scope.view.select(store.getState()));
    if (next !== slice) part = select(next);
    slice = next;
    return part;
  }
  return useSyncExternalStore(subscriptions.get(store)!, getPart, getPart);
}

/** Subscribes to a part of the slice. In a view that the user has left, it stays as it was. */
export function useSlice<Part>(select: (slice: RoutingState) => Part): Part {
  return useSliceFrom(useSliceSource(), select);
}
