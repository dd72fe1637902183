import type { RouterHost } from '../../navigation/history/types.js';
import type { RoutingStore } from '../../navigation/types.js';
import type { RoutingView } from '../../navigation/view.js';
import { hasPage } from '../../navigation/viewQueries.js';
import type { Location4 } from '../../react-router-5/types.js';
import type { Entry4 } from '../history/createHistory4Adapter.js';
import { findSlice } from './createSliceReader.js';

/** The location that may be rendered. The history is ahead of it while guards and loaders run. */
export interface ShownPage {
  getLocation(): Location4 | undefined;
  /** `isMoving` tells the listener that React Router is about to hear from the history too. */
  subscribe(listener: (isMoving: boolean) => void): () => void;
  /** Follows a routing that has started. Returns a function that ends this. */
  watch(view: RoutingView, store: RoutingStore, host: RouterHost): () => void;
  /** Runs what answers a notification of the history. */
  duringMove(work: () => void): void;
}

export function createShownPage(): ShownPage {
  const listeners = new Set<(isMoving: boolean) => void>();
  let location: Location4 | undefined;
  let refresh: (() => void) | undefined;
  let moves = 0;

  function notify(isMoving: boolean): void {
    for (const listener of [...listeners]) listener(isMoving);
  }

  function show(next: Location4 | undefined): void {
    if (next === location) return;
    location = next;
    if (!moves) notify(false);
  }

  return {
    getLocation: () => location,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    watch(view, store, host) {
      function read(): void {
        const root = store.getState();
        const isShown = findSlice(root)?.location && hasPage(view, view.select(root));
        show(isShown ? (host.getEntry() as Entry4).source : undefined);
      }
      // Between navigations, or a logout would unmount the app while its page is checked again.
      refresh = () => host.schedule(read, 'last');
      refresh();
      const unsubscribe = host.subscribe(refresh);
      return () => {
        refresh = undefined;
        unsubscribe();
      };
    },
    duringMove(work) {
      const before = location;
      moves++;
      try {
        work();
      } finally {
        refresh?.();
        // Only now that the engine is done, so that a `Redirect` needn't wait for it.
        if (!--moves && location !== before) notify(true);
      }
    },
  };
}
