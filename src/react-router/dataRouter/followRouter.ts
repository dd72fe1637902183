import type { Location } from 'history';
import { isSameLocation } from '../../navigation/history/basename.js';
import type {
  Entry,
  RouterHost,
  HistoryWrite,
  RouterWrite,
} from '../../navigation/history/types.js';
import { checkEntryState } from '../../state/checkEntryState.js';
import type { HistoryAction } from '../../state/types.js';
import type { Connection } from './connectRouter.js';
import type { BlockerDelegate } from './shareBlocker.js';
import { createReconciler } from './createReconciler.js';
import { followCalls } from './followCalls.js';
import { followEdits, type Edits } from './followEdits.js';
import {
  getTarget,
  isAtRest,
  isRedirect,
  isSameEntry,
  toDestination,
  withoutMarks,
} from './locations.js';
import { rememberMasks } from './rememberMasks.js';
import type { RouterState, Move, Moves } from './types.js';

/** Records what the router and the engine do as moves. The reconciler acts on them. */
export interface Follower {
  /** Whether this is the first location, and the router was still loading it at the start. */
  isLoading(location: Location): boolean;
  write(write: HistoryWrite): void;
  go(delta: number): void;
  goBackTo(entry: Entry): void;
  /** Whether requests must wait, for a `go` or behind a post. */
  isMoving(): boolean;
  getLength(): number;
  edits: Edits;
  schedule(): void;
  stop(): void;
}

export function followRouter(connection: Connection, host: RouterHost): Follower {
  const { router, gate, sharedBlocker } = connection;
  const entry = host.getEntry();
  const { initialized } = gate.read();
  const first: Move = { location: entry.location, action: 'POP', entry, hasLanded: initialized };
  const moves: Moves = { first, running: first, wanted: initialized ? undefined : first };
  const reconciler = createReconciler(connection, host, moves, {
    onWritten: (action) => edits.onWritten(action),
    onRetried: onUpdate,
  });
  const { position } = reconciler;
  const edits = followEdits(connection, host, moves, position);
  const calls = followCalls(connection, host, moves);
  const masks = rememberMasks();
  let target = gate.read().location;
  /** The router's latest navigation as it began, before any redirect. */
  let origin: Move | undefined;
  masks.remember(target);
  entry.position = position.current();

  /** Hands a navigation that started in the router to the engine. `from` marks a redirect. */
  function request(location: Location, action: HistoryAction, from?: Location): Move {
    const destination = toDestination(router, location);
    const move: Move = (moves.wanted = { location: destination.location, action, isQueued: true });
    if (location === target) moves.running = move;
    else Object.assign(move, calls.describe());
    if (from) {
      host.onRedirect(destination, action, from);
    } else {
      origin = { ...move };
      host.onRequest(destination, action, move.isPost);
    }
    host.schedule(() => {
      move.isQueued = false;
      reconciler.schedule();
    }, 'last');
    return move;
  }

  function isExpected(location: Location): boolean {
    const { expected } = moves;
    const { location: inApp } = toDestination(router, location);
    return !!expected && isSameLocation(withoutMarks(expected.location), inApp);
  }

  const ask: BlockerDelegate['ask'] = (location, action) => {
    const { expected } = moves;
    // A memory router answers a step past its end by loading the same entry again.
    if (isSameEntry(location, target)) {
      reconciler.endMove();
      return 'exempt';
    }
    const isDue = !!expected && !expected.isChecked;
    const isReturnStep = isDue && expected.isReturn && expected.action === 'POP';
    // Stepping to the entry that the router has yet to leave calls its navigation off.
    const isCalledOff =
      isSameEntry(location, gate.read().location) && host.getPage().status !== 'waiting';
    if (action === 'POP' && (isReturnStep || isCalledOff)) {
      const { location: inApp } = toDestination(router, location);
      moves.expected = {
        location: inApp,
        action,
        entry: host.getEntry(),
        isReturn: true,
        isChecked: true,
      };
      if (isReturnStep) return 'exempt';
      // The engine may be busy, and until it hears of this the move must not be sent again.
      moves.wanted = undefined;
      host.onCancel();
      return 'exempt';
    }
    if (isDue && isExpected(location)) {
      expected.isChecked = true;
      if (expected.isReturn) masks.restore(location, expected.location);
      return expected.isReturn ? 'exempt' : 'allowed';
    }

    if (action !== 'POP') checkEntryState(location.state, location.pathname);
    const arrival = position.current();
    const move = Object.assign(request(location, action), { position: arrival });
    if (!move.write || moves.wanted !== move) {
      calls.onHeld(move);
      return (resume) => (move.resume = resume);
    }
    move.isChecked = true;
    moves.expected = move;
    return 'allowed';
  };

  /** A redirect, or a move that the router let through without asking. */
  function takeOver(state: RouterState): void {
    const { running, wanted } = moves;
    if (!isRedirect(target)) {
      request(target, isAtRest(state) ? state.historyAction : 'PUSH');
      return;
    }
    if (running.isReturn) moves.unreachable = running.entry;
    const guess = running.action === 'REPLACE' && !running.hasLanded ? 'REPLACE' : 'PUSH';
    const action = isAtRest(state) ? state.historyAction : guess;
    // A bare router would have aborted the loader when the newer navigation began.
    const isOvertaken = !running.hasLanded && !!wanted && wanted !== running;
    if (isOvertaken) moves.running = { location: toDestination(router, target).location, action };
    else request(target, action, running.location);
  }

  /** The router is at rest. Its move is over once the browser has taken the write. */
  function land(running: Move, state: RouterState): void {
    const unwritten = position.writes?.findUnwritten();
    if (unwritten) {
      // A return that can't be written ends here too, or it would be sent again and again.
      if (!unwritten.error || !running.isReturn) return;
      const address = toDestination(router, position.readAddress()!).location;
      if (!isSameLocation(address, running.location)) console.error(unwritten.error);
    }
    running.hasLanded = true;
    if (running.entry && running.action !== 'POP') {
      Object.assign(running.entry, { position: position.current(), key: state.location.key });
    }
    if (!running.replacesUncommitted) running.action = state.historyAction;
  }

  function onUpdate(): void {
    const state = gate.read();
    const hasStarted = !isSameEntry(target, getTarget(state));
    target = getTarget(state);
    const isKnown = !hasStarted || isExpected(target);
    if (hasStarted && isKnown) [moves.running, moves.expected] = [moves.expected!, undefined];

    if (hasStarted || !moves.running.hasLanded) {
      position.track(state, isKnown && moves.running.action === 'POP');
    }
    if (hasStarted) moves.edit = undefined;
    if (hasStarted) masks.remember(target);
    if (!isKnown) takeOver(state);
    if (isAtRest(state) && !moves.running.hasLanded) land(moves.running, state);
    onChange();
  }

  function onChange(): void {
    reconciler.schedule();
    calls.onChange();
  }

  function write(given: RouterWrite): void {
    const { action, location } = given;
    calls.onWrite(given);
    if (moves.wanted?.location !== location) {
      const redirected = origin?.location === given.origin ? origin : undefined;
      // Back and Forward were undone while the guards ran, so a replace would lose this page.
      const shouldPush =
        redirected?.action === 'POP' && !isSameLocation(location, host.getEntry().location);
      moves.wanted = {
        location,
        action: shouldPush ? 'PUSH' : action,
        display: redirected?.display,
      };
    }
    const move = moves.wanted!;
    // It is written a second time when `proceedNavigation` answers for the app's blocker.
    if (move === moves.expected && move.isStopped) reconciler.proceed();
    move.write = given;
    reconciler.schedule();
  }

  // The slice changes when the engine drops a navigation, and when time travel changes the page.
  const unsubscribe = host.subscribe(onChange);

  function stop(): void {
    if (connection.owner !== owner) return;
    connection.owner = undefined;
    unsubscribe();
    reconciler.stop();
    edits.stop();
    calls.stop();
    sharedBlocker.setDelegate(undefined);
    gate.setGated(false);
  }

  const owner = {
    stop,
    navigate: calls.navigate,
    onUpdate: () => reconciler.insideRouter(onUpdate),
  };
  connection.owner = owner;
  gate.setGated(true);
  sharedBlocker.setDelegate({
    ask: (location, action) => reconciler.whileAsked(() => ask(location, action)),
    onStopped(action, isByApp) {
      if (action === 'POP') position.steerNextMove();
      if (isByApp && moves.expected) moves.expected.isStopped = true;
    },
    onBlockerRemoved: reconciler.schedule,
  });

  return {
    write: (given) => write(host.toRouterWrite(given)),
    stop,
    schedule: reconciler.schedule,
    go: reconciler.go,
    goBackTo: reconciler.goBackTo,
    isMoving: () => reconciler.isGoing() || calls.holdsRequest(),
    getLength: position.getLength,
    edits,
    isLoading: (location) => moves.wanted?.location === location && location === entry.location,
  };
}
