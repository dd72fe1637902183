import { isInPast, isLocked } from '../store/devTools.js';
import { isCheck } from './causes.js';
import type { EngineContext } from './context.js';

/** Ends the pending navigation, and has the browser load `url`. A server answers with it. */
export function leaveDocument(
  { store, state, queue, afterMoves, redirects, end }: EngineContext,
  url: string,
  isRedirect: boolean,
): void {
  if (isInPast(store) || isLocked(store)) return;
  // A hook's navigation ends at once, so that the hook's answer finds it over.
  (isRedirect ? queue.runInline : queue.run)(() => {
    const cause = state.current()?.cause;
    // Back must not lead to an entry that only sends the user away again.
    const replaces = isRedirect && (cause?.action === 'REPLACE' || isCheck(cause!.type));
    redirects.documentUrl = url;
    end({ type: isRedirect ? 'refused' : 'cancelled', isLeaving: true });
    if (typeof document === 'undefined') return;
    // A refused Back is being undone, and that move would call the other document off.
    queue.run(afterMoves.wrap(() => location[replaces ? 'replace' : 'assign'](url)));
  });
}
