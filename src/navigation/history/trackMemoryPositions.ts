import type { MemoryHistory } from 'history';
import { fillPosition, type Position, type PositionTracker } from './positions.js';

/** For a history that isn't the window's. One that has no `index` never finds its way back. */
export function trackMemoryPositions(
  history: Pick<MemoryHistory, 'go'> & { index?: number },
): PositionTracker {
  /** By index. A push drops those ahead of it. */
  const ids: string[] = [];
  let count = 0;
  let current: Position;

  function look(): void {
    const index = history.index ?? ids.length;
    current = { index, id: (ids[index] ??= `${count++}`) };
  }

  look();
  return {
    current: () => current,
    update(action) {
      if (action === 'PUSH') ids.length = history.index ?? ids.length;
      if (action && action !== 'REPLACE') look();
    },
    claim: (position) => (current = fillPosition(position, current)),
    moveTo({ index, id }) {
      if (id !== current.id && id === ids[index] && 'index' in history) {
        history.go(index - current.index);
        look();
      }
      return id === current.id ? 'arrived' : 'lost';
    },
    landsLater: () => false,
    stop() {},
  };
}
