import { nanoid } from '@reduxjs/toolkit';
import type { History } from 'history';
import { createPath } from '../../routes/createPath.js';
import type { HistoryAction } from '../../state/types.js';
import { warnOfDoubleBasename } from '../devModeChecks/warnOfDoubleBasename.js';
import { createAddresses } from './addresses.js';
import { isSameLocation } from './basename.js';
import { connectHistory, type HistoryConnection } from './connectHistory.js';
import { createHref, isNative, readNativeLocation, refuseVersion4Hash } from './nativeHistory.js';
import { MAX_MOVES, STALL_COST } from './positions.js';
import { createStepQueue, type StepResult } from './stepQueue.js';
import type { AddressOptions, Entry, HistoryAdapter, HistoryHost } from './types.js';

type Write = { kind: 'push' | 'replace'; entry: Entry };
type Restore = { kind: 'restore'; entry: Entry; moves: number };
type Step = Write | Restore | { kind: 'go'; delta: number };

const isWrite = (step: Step | undefined): step is Write =>
  step?.kind === 'push' || step?.kind === 'replace';

/** An adapter for a history 5 object, or a browser or memory history of version 4. */
export function createHistory5Adapter(
  history: History & { index?: number; length?: number },
  options: AddressOptions,
): HistoryAdapter {
  refuseVersion4Hash(history);
  if (process.env.NODE_ENV !== 'production') warnOfDoubleBasename(history, options.basename);
  const addresses = createAddresses(options);
  const queue = createStepQueue(attempt, () => host?.onStill());
  const { steps } = queue;
  // Asked early, while no script has changed the entry behind the history's back.
  const wasNative = isNative(history);
  let host: HistoryHost | undefined;
  let connection: HistoryConnection;
  let current: Entry;
  /** How another script has changed the entry since the engine last heard of it. */
  let edit: HistoryAction | undefined;
  /** A memory history of version 5 tells only where it stands. */
  let lastIndex = 0;

  const isRestoring = (): boolean => queue.isMoving() && steps[0]!.kind === 'restore';

  function onMove(action: HistoryAction): void {
    if (action === 'PUSH') lastIndex = history.index!;
    // A second press of Back can land ahead of our own move.
    if (action === 'POP' && isRestoring()) return queue.resume();
    queue.clear();
    edit = undefined;
    host!.onMove((current = connection.read()), action);
    host?.onStill();
  }

  function onEdit(action: HistoryAction): void {
    if (edit !== 'PUSH') edit = action;
    // Later, as the script may be in a reducer or a render, or may be the history object itself.
    void Promise.resolve().then(sync);
  }

  function sync(): void {
    if (host) connection.sync();
    // It waits for a navigation that is under way, which may yet write over it.
    if (!host || !edit || steps.length || host.isNavigating()) return;
    const action = edit;
    const found = connection.read();
    edit = undefined;
    if (addresses.toUrl(found) !== addresses.toUrl(current)) {
      return host.onEdit((current = found), action);
    }
    connection.claim(current);
  }

  function attemptWrite(step: Write): StepResult {
    try {
      if (connection.write(step.kind, step.entry) !== 'throttled') return 'done';
    } catch (error) {
      console.error(error);
      return 'done';
    }
    // Only the browser can be asked if it is throttling. Elsewhere a later write has to show it.
    const last = steps.at(-1);
    if (wasNative || !isWrite(last) || connection.write(last.kind, last.entry) === 'throttled') {
      return 'throttled';
    }
    steps.length = 0;
    console.error(
      `The history keeps throwing for "${createPath(step.entry.location)}", so that entry is left out.`,
    );
    return 'done';
  }

  function attemptRestore(step: Restore, hasStalled: boolean): StepResult {
    const { entry } = step;
    step.moves += hasStalled ? STALL_COST : 1;
    const progress =
      step.moves > MAX_MOVES ? 'lost' : connection.moveTo(entry.position, hasStalled);
    if (progress === 'moving') {
      edit = undefined;
      return progress;
    }
    const isOwn = progress === 'arrived' && !entry.position.unwritten;
    const { location } = connection.read();
    if (isSameLocation(location, entry.location) || (isOwn && edit)) {
      connection.claim(entry);
    } else {
      // Any other entry is not ours to replace.
      steps.unshift({ kind: isOwn ? 'replace' : 'push', entry });
    }
    return 'done';
  }

  function attempt(step: Step, hasStalled: boolean): StepResult {
    if (step.kind === 'restore') return attemptRestore(step, hasStalled);
    if (step.kind !== 'go') return attemptWrite(step);
    // A browser drops a move that leads nowhere.
    if (hasStalled) return 'done';
    const landsLater = connection.positions.landsLater(step.delta);
    try {
      connection.go(step.delta);
    } catch {
      return 'throttled';
    }
    if (landsLater) return 'moving';
    connection.sync();
    return 'done';
  }

  return {
    current() {
      if (host) return current;
      const location = wasNative ? readNativeLocation(history) : history.location;
      return { position: { index: NaN, id: '' }, ...addresses.read(location) };
    },
    findEdit: () => (edit && !steps.length ? connection.read() : undefined),
    isMoving: () => steps.some(({ kind }) => kind === 'go'),
    sync,
    write({ action, location, commit, refuse }) {
      const kind = action === 'PUSH' ? 'push' : 'replace';
      const before = current;
      // Spelt out: in Node, a spread that adds a key costs a tenth of a navigation.
      const { index, id, unwritten = 0 } = before.position;
      const position =
        action === 'PUSH' ? { index, id, unwritten: unwritten + 1 } : before.position;
      const entry: Entry = { location, position };
      const result = steps.length ? 'throttled' : connection.write(kind, entry);
      if (result === 'blocked') return refuse();

      // Unless another listener of the history has moved on.
      if (current === before) current = entry;
      if (action === 'PUSH') lastIndex = history.index!;
      edit = undefined;
      entry.location = { ...location, key: entry.key ?? nanoid(8) };
      const last = steps.at(-1);
      if (kind === 'replace' && isWrite(last)) last.entry = entry;
      else if (result === 'throttled') queue.add({ kind, entry });
      commit(entry);
    },
    restore(entry) {
      if (entry === current) return;
      connection.positions.update();
      current = entry;
      edit = undefined;
      queue.add({ kind: 'restore', entry, moves: 0 });
    },
    go: (delta) => host && queue.add({ kind: 'go', delta }),
    createHref: (path) => createHref(history, addresses.add(path)),
    getLength: () =>
      'index' in history
        ? (history.length ?? Math.max(lastIndex, history.index!) + 1)
        : window.history.length,
    connect(next) {
      host = next;
      connection = connectHistory(history, wasNative, addresses, {
        onMove,
        onEdit,
        onNumbered: () => isRestoring() && queue.resume(),
      });
      current = connection.read();
      edit = undefined;
      return () => {
        host = undefined;
        connection.stop();
        queue.clear();
      };
    },
  };
}
