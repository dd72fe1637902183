import type { HistoryAdapter } from '../history/types.js';
import type { Queue } from '../queue.js';

/** A browser makes a `go` a moment later. Requests wait for that, and so keep their order. */
export interface AfterMoves {
  /** Gives a task for the queue that steps aside while the history is moving. */
  wrap(task: () => void): () => void;
  release(): void;
}

export function createAfterMoves(adapter: HistoryAdapter, queue: Queue): AfterMoves {
  const waiting: (() => void)[] = [];

  function wrap(task: () => void): () => void {
    return () => (adapter.isMoving() ? waiting.push(wrap(task)) : task());
  }

  return { wrap, release: () => waiting.splice(0).forEach(queue.run) };
}
