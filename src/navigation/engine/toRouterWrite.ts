import type { PendingNavigation } from '../../state/types.js';
import type { HistoryWrite, RouterWrite } from '../history/types.js';
import { indexOf } from '../history/visitedEntries.js';
import { setPending } from '../store/writeSlice.js';
import { isQueryUpdate } from './causes.js';
import type { EngineContext } from './context.js';
import type { Pipeline } from './pipeline.js';
import { runStep } from './steps.js';

/** Lets the current navigation's write wait, as it must for a router's own loaders and blockers. */
export function toRouterWrite(
  context: EngineContext,
  { restart }: Pipeline,
  write: HistoryWrite,
): RouterWrite {
  const { adapter, page, state, visited, end } = context;
  const navigation = state.current()!;
  const { to, cause, redirectedFrom } = navigation;
  const step = (work: () => void): void => runStep(context, navigation, work);
  const nextIndex = indexOf(adapter.current()) + 1;
  let waiting: PendingNavigation['status'] | undefined;

  return {
    ...write,
    origin: (redirectedFrom ?? to).location,
    keepsScroll: !(cause.scroll ?? !isQueryUpdate(navigation)),
    isCurrent: () => navigation === state.current(),
    cancel: () => step(() => end({ type: 'cancelled' })),
    wait: (status) =>
      step(() => {
        if (status === waiting) return;
        waiting = status;
        state.advance(status === 'blocked' ? 'blocked' : 'committing');
        setPending(context, to, status);
      }),
    commit(entry, action = write.action) {
      if (!waiting || !state.mustRestart()) return write.commit(entry, action);
      // A logout or a new guard came while it waited, and the history has moved all the same.
      step(() => {
        if (action === 'PUSH') visited.dropFrom(nextIndex, page.entry());
        restart(navigation);
      });
    },
  };
}
