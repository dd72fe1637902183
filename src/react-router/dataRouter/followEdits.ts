import { createPath } from 'history';
import type { Entry, RouterHost } from '../../navigation/history/types.js';
import type { HistoryAction } from '../../state/types.js';
import type { Connection } from './connectRouter.js';
import { isAtRest, toDestination } from './locations.js';
import type { Moves, RouterPosition } from './types.js';

/** Tells the engine what other scripts do to the URL. The router itself never notices. */
export interface Edits {
  onWritten(action: HistoryAction): void;
  /** The entry that the engine last heard of. */
  current(): Entry;
  find(): Entry | undefined;
  sync(): void;
  stop(): void;
}

export function followEdits(
  { router, gate }: Connection,
  host: RouterHost,
  moves: Moves,
  position: RouterPosition,
): Edits {
  /** The last write that may have been another script's. */
  let written: HistoryAction | undefined;
  let isStopped = false;

  function find(): Entry | undefined {
    const address = position.readAddress();
    if (!written || !address || position.isMoving) return undefined;
    const found = toDestination(router, address);
    const isBehind = !!position.writes?.findUnwritten();
    const known =
      moves.edit ?? (isBehind ? host.getEntry() : toDestination(router, gate.read().location));
    if (createPath(found.location) !== createPath(known.location)) {
      return { ...found, position: position.current() };
    }
    written = undefined;
    return undefined;
  }

  function sync(): void {
    const edit = isStopped ? undefined : find();
    // It waits for a navigation that is under way, which may yet write over it.
    if (!edit || host.getPending() || moves.expected || !isAtRest(gate.read())) return;
    host.onEdit((moves.edit = edit), written!);
  }

  return {
    onWritten(action) {
      written = action;
      // Later, as the writer is still on the stack.
      queueMicrotask(sync);
    },
    current: () => moves.edit ?? host.getEntry(),
    find,
    sync,
    stop: () => void (isStopped = true),
  };
}
