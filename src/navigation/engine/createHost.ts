import type { HistoryAction } from '../../state/types.js';
import type { Entry, HistoryHost } from '../history/types.js';
import { indexOf } from '../history/visitedEntries.js';
import type { EngineContext } from './context.js';
import type { Pipeline } from './pipeline.js';
import { interrupt } from './steps.js';

/** An adapter that needs more of the engine than a `HistoryHost` makes its own. */
export interface HostFactory {
  createHost?: typeof createHost;
}

/** All that a history adapter can see of the engine, and tell it. */
export function createHost(context: EngineContext, pipeline: Pipeline): HistoryHost {
  const { table, adapter, page, state, queue, origins, afterMoves } = context;

  function follow(type: 'move' | 'edit', entry: Entry, action: HistoryAction): void {
    const { depth } = origins.current();
    if (action === 'PUSH') context.visited.dropFrom(indexOf(entry), page.entry());
    interrupt(context);
    // First, because requests that are waiting will write on top of this entry.
    queue.runFirst(() => {
      if (entry !== adapter.current()) return;
      const { isOutside: isForeign } = entry;
      const to = table.match(entry.location, isForeign);
      const navigation = state.create({ type, action, entry, isForeign }, to, depth);
      pipeline.begin(navigation, { skipsBlockers: type === 'edit' || isForeign });
    });
  }

  return {
    onMove: (entry, action) => follow('move', entry, action),
    onEdit(entry, action) {
      const isSamePage = entry.location.pathname === page.entry().location.pathname;
      follow(isSamePage ? 'edit' : 'move', entry, action);
    },
    onStill: afterMoves.release,
    isNavigating: () => !!state.current(),
  };
}
