import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => () => {};

/** Holds hydration back while `findPending` gives a promise. Any other render goes on. */
export function useHydrationWait(findPending: () => PromiseLike<unknown> | undefined): void {
  // React calls the last function only on a server and while it hydrates.
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      const pending = typeof document !== 'undefined' && findPending();
      if (pending) throw pending;
      return null;
    },
  );
}
