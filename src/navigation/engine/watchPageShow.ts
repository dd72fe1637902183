import { listen } from '../history/listen.js';
import { isRequiredCheck } from './causes.js';
import type { EngineContext } from './context.js';

/**
 * A guard that sent the user to another site never answers, and Back can revive the document with
 * that navigation still pending. Returns a function that stops watching for it.
 */
export function watchPageShow({ state, queue, checks, end }: EngineContext): () => void {
  function onPageShow({ persisted }: PageTransitionEvent): void {
    const cause = state.current()?.cause;
    if (!persisted || !cause || state.phase() === 'blocked') return;
    queue.run(() => {
      if (!isRequiredCheck(cause.type)) return end({ type: 'cancelled' });
      state.end('cancelled');
      checks.resume();
    });
  }

  return typeof document === 'undefined' ? () => {} : listen(window, { pageshow: onPageShow });
}
