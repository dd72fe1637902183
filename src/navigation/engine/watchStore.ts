import { adoptPage } from './changePage.js';
import type { EngineContext } from './context.js';
import { interrupt } from './steps.js';

/** Answers the changes that others make to the slice. Returns a function that ends this. */
export function watchStore(context: EngineContext, onCleared?: () => boolean): () => void {
  const { connection, state, queue, checks, end } = context;
  return connection.watch({
    onTravel() {
      interrupt(context);
      queue.runFirst(() => {
        state.end('superseded');
        checks.clear();
        adoptPage(context);
      });
    },
    onCleared: () => onCleared?.() || checks.onCleared(),
    onStalePending: () => queue.run(() => state.current() || end({ type: 'cancelled' })),
  });
}
