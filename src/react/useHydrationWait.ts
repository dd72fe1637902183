import { useServerValue } from './useServerValue.js';

/** Holds hydration back while `findPending` gives a promise. Any other render goes on. */
export function useHydrationWait(findPending: () => PromiseLike<unknown> | undefined): void {
  useServerValue(() => {
    const pending = typeof document !== 'undefined' && findPending();
    if (pending) throw pending;
  });
}
