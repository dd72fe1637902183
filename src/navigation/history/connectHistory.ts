import type { History, Location } from 'history';
import { createPath } from '../../routes/createPath.js';
import { getMask } from '../../state/mask.js';
import type { HistoryAction } from '../../state/types.js';
import type { Addresses } from './addresses.js';
import { readNativeLocation } from './nativeHistory.js';
import type { Position, PositionTracker, Progress } from './positions.js';
import { trackBrowserPositions } from './trackBrowserPositions.js';
import { trackMemoryPositions } from './trackMemoryPositions.js';
import { tryNativeWrite, tryWrite, type WriteResult } from './tryWrite.js';
import type { Entry } from './types.js';

export interface HistoryEvents {
  /** Back, Forward, or a direct call to the history object. */
  onMove(action: HistoryAction): void;
  /** Another script has written to the browser's history. It may still be on the stack. */
  onEdit(action: HistoryAction): void;
  /** More is known of the current position. */
  onNumbered(): void;
}

/** A history 4 or 5 object, in the app's terms. What is done through it fires no event. */
export interface HistoryConnection {
  positions: PositionTracker;
  read(): Entry;
  /** Makes the entry stand for the history's current one. */
  claim(entry: Entry): void;
  /** Fires the event for a change that has yet to be told of. */
  sync(): void;
  write(method: 'push' | 'replace', entry: Entry): WriteResult;
  moveTo(position: Position, hasStalled: boolean): Progress;
  /** A memory history moves at once, and the next `sync` tells of it. */
  go(delta: number): void;
  stop(): void;
}

export function connectHistory(
  history: History & { index?: number },
  isNative: boolean,
  addresses: Addresses,
  events: HistoryEvents,
): HistoryConnection {
  let isActing = false;
  let seen: Location = history.location;
  const positions = isNative
    ? trackBrowserPositions(window, {
        onWritten: (action) => isActing || events.onEdit(action),
        onNumbered: events.onNumbered,
      })
    : trackMemoryPositions(history);

  function act<T>(work: () => T): T {
    isActing = true;
    try {
      return work();
    } finally {
      isActing = false;
      seen = history.location;
    }
  }

  const readAddress = (): Location => (isNative ? readNativeLocation(history) : history.location);

  function read(): Entry {
    return { position: positions.current(), ...addresses.read(readAddress()) };
  }

  function sync(): void {
    if (isActing) return;
    const action = history.location === seen ? undefined : history.action;
    seen = history.location;
    positions.update(action);
    if (action) events.onMove(action);
  }

  function claim(entry: Entry): void {
    positions.claim(entry.position);
    entry.key = readAddress().key;
  }

  function write(method: 'push' | 'replace', entry: Entry): WriteResult {
    const { location } = entry;
    const request = { method, url: addresses.toUrl(entry), state: location.state };
    positions.update();
    const index = positions.current().index + (method === 'push' ? 1 : 0);
    const result = act(() => {
      const outcome = isNative
        ? tryNativeWrite(history, request, index)
        : tryWrite(history, request);
      if (outcome === 'written') positions.update(history.action);
      return outcome;
    });
    if (result !== 'written') return result;

    claim(entry);
    // Another listener of the history may have moved on already.
    if (createPath(seen) !== request.url && addresses.toUrl(read()) !== request.url) {
      events.onMove(history.action);
    } else if (getMask(location)) {
      addresses.remember(readAddress(), location);
    }
    return result;
  }

  function go(delta: number): void {
    const before = seen;
    const from = history.index!;
    act(() => {
      history.go(delta);
      // A memory history stops at its end, where a browser doesn't move at all.
      const moved = history.index! - from;
      if (moved && moved !== delta) history.go(-moved);
    });
    seen = before;
  }

  const unlisten = history.listen(sync);
  return {
    positions,
    read,
    claim,
    sync,
    write,
    go,
    moveTo: (position, hasStalled) => act(() => positions.moveTo(position, hasStalled)),
    stop() {
      unlisten();
      positions.stop();
    },
  };
}
