import { createPath } from 'history';
import { isSameLocation } from '../../navigation/history/basename.js';
import type { Entry, RouterHost, RouterWrite } from '../../navigation/history/types.js';
import type { Connection } from './connectRouter.js';
import { trackPosition } from './trackPosition.js';
import { isBusy, toDestination } from './locations.js';
import type { Move, Moves, PositionEvents, RouterPosition } from './types.js';
import { updateRenderGate } from './updateRenderGate.js';

/** Compares the router's moves with the engine, and takes the next step to bring the router in line. */
export interface Reconciler {
  position: RouterPosition;
  schedule(): void;
  /** Runs `work` on the router's own stack, where starting a navigation would corrupt its state. */
  insideRouter<T>(work: () => T): T;
  /** As `insideRouter`, and no step is taken until the router has had its answer. */
  whileAsked<T>(work: () => T): T;
  /** A step through the history has ended, wherever it has led. */
  endMove(): void;
  /** Lets go of the navigation that the app's blocker holds. */
  proceed(): void;
  go(delta: number): void;
  goBackTo(entry: Entry): void;
  /** Whether a `go` has yet to land. */
  isGoing(): boolean;
  stop(): void;
}

export function createReconciler(
  connection: Connection,
  host: RouterHost,
  moves: Moves,
  events: Omit<PositionEvents, 'onStill'>,
): Reconciler {
  const { router, gate, sharedBlocker } = connection;
  let isStopped = false;
  let isInsideRouter = false;
  let isBeingAsked = false;
  let going: 'waiting' | 'sent' | undefined;
  /** Steps that wait for the router or the browser to be free. */
  const waiting: (() => void)[] = [];
  const position = trackPosition(connection, { ...events, onStill: endMove });

  function endMove(): void {
    const { expected } = moves;
    if (expected?.action === 'POP' && !expected.isChecked) expected.isLost = true;
    schedule();
  }

  function schedule(): void {
    if (!isBeingAsked) host.schedule(step, 'first');
  }

  function isFree(): boolean {
    if (isInsideRouter) queueMicrotask(schedule);
    return !isInsideRouter && !position.isMoving;
  }

  const isWaitingForEngine = (): boolean => isStopped || !!moves.wanted?.isQueued;

  function step(): void {
    while (!isWaitingForEngine() && waiting.length && isFree()) waiting.shift()!();
    if (isWaitingForEngine()) return;
    if (host.getPending()?.location !== moves.wanted?.location) moves.wanted = undefined;
    const { wanted, expected, running } = moves;
    if (expected?.isStopped && expected !== wanted) {
      moves.expected = undefined;
      sharedBlocker.findPrompt()?.reset?.();
    }

    if (!wanted?.write?.isCurrent()) returnToPage();
    else if (wanted === expected) watchPrompt(wanted, wanted.write);
    else if (wanted !== running) send(wanted, wanted.write);
    else if (running.hasLanded) commit(running, wanted.write);
    else watchWrite(wanted.write);
    updateInterception();
    updateRenderGate(gate, host, moves);
    if (going === 'sent' && !position.isMoving) {
      going = undefined;
      host.onStill();
    }
  }

  function updateInterception(): void {
    const isDue = !!moves.expected && moves.expected.action !== 'POP';
    position.writes?.setIntercepting(!isStopped && (isDue || isBusy(gate.read())));
  }

  function watchWrite(write: RouterWrite): void {
    const error = position.writes?.findUnwritten()?.error;
    if (!error) return write.wait('loading');
    console.error(error);
    write.refuse();
  }

  function watchPrompt(move: Move, write: RouterWrite): void {
    if (move.isLost) return write.cancel();
    if (!move.isStopped) return;
    const prompt = sharedBlocker.findPrompt();
    if (prompt) write.wait(prompt.state === 'blocked' ? 'blocked' : 'loading');
    else write.cancel();
  }

  function send(move: Move, write: RouterWrite): void {
    if (isFree()) {
      const { running } = moves;
      const { resume } = move;
      moves.expected = Object.assign(move, {
        resume: undefined,
        isChecked: false,
        hasLanded: false,
      });
      updateInterception();
      if (resume) {
        if (move.action === 'POP') position.steerNextMove(move.position);
        resume();
      } else {
        move.replacesUncommitted =
          !!running.hasLanded && !running.entry && running.action === 'PUSH';
        navigate(move);
      }
    }
    if (!move.hasLanded && !move.isStopped) write.wait('loading');
  }

  function navigate(move: Move): void {
    const { location, action, replacesUncommitted, isReturn, write } = move;
    const replace = replacesUncommitted || action === 'REPLACE';
    const path = createPath(location);
    const preventScrollReset = isReturn || !!write?.keepsScroll;
    const options = { preventScrollReset, ...move.display, state: location.state, replace };
    Promise.resolve(connection.navigate(path, options)).catch((error: unknown) => {
      console.error(error);
      host.schedule(() => write?.refuse(), 'last');
    });
  }

  /** The engine may start over instead, if a guard was added while the router was loading. */
  function commit(move: Move, write: RouterWrite): void {
    const entry = { ...toDestination(router, gate.read().location), position: position.current() };
    write.commit(entry, move.action);
    if (host.getEntry() === entry) move.entry = entry;
  }

  /** The router can't cancel a navigation. It is sent to the store's page instead. */
  function returnToPage(): void {
    const { wanted, expected, running } = moves;
    const entry = host.getEntry();
    const pending = host.getPending();
    if (expected?.isReturn && expected.entry === entry && !expected.isLost) return;
    const isAtEntry = running.entry === entry && !expected?.isReturn;
    if (isAtEntry && isAt(running) && !moves.edit) return;
    // A navigation that may yet commit will write on top of an entry that is there already.
    const isOnOtherEntry = running.action === 'POP' || !position.isAt(entry.position, false);
    const mayStay = running === wanted || running.hasLanded || isOnOtherEntry;
    if (pending && !pending.isBlocked && mayStay) return;
    if (host.getPage().status === 'refused' || !isFree()) return;
    if (moves.unreachable === entry) {
      // Its loader would redirect to the refused page again, each time.
      if (pending) return;
      moves.unreachable = undefined;
      return host.onUnreachable();
    }

    const hasMissed = isAtEntry || !!(expected?.isReturn && expected.isLost);
    const isOwn = position.isAt(entry.position, hasMissed);
    const back: Move = { location: entry.location, action: 'POP', entry, isReturn: true };
    moves.expected = back;
    if (!isOwn && position.moveTo(entry.position)) return;

    const wasEdited = moves.edit;
    moves.edit = undefined;
    if (!wasEdited && running.hasLanded && isAt(running)) {
      moves.expected = undefined;
      running.entry = Object.assign(entry, { position: position.current() });
      return;
    }
    // Any other entry is not ours to replace.
    back.action = isOwn ? 'REPLACE' : 'PUSH';
    navigate(back);
  }

  const isAt = (move: Move): boolean => isSameLocation(move.location, host.getEntry().location);

  function insideRouter<T>(work: () => T): T {
    const wasInside = isInsideRouter;
    isInsideRouter = true;
    try {
      return work();
    } finally {
      isInsideRouter = wasInside;
    }
  }

  function whenFree(work: () => void): void {
    waiting.push(work);
    schedule();
  }

  function startGoing(move: () => void): void {
    going = 'waiting';
    whenFree(() => {
      going = 'sent';
      move();
    });
  }

  return {
    position,
    schedule,
    endMove,
    insideRouter,
    whileAsked(work) {
      isBeingAsked = true;
      try {
        return insideRouter(work);
      } finally {
        isBeingAsked = false;
        updateInterception();
        queueMicrotask(schedule);
      }
    },
    proceed: () => whenFree(() => sharedBlocker.findPrompt()?.proceed?.()),
    go: (delta) => startGoing(() => position.go(delta)),
    goBackTo: (entry) =>
      startGoing(() => {
        // The router is there already if this is asked for again while the page loads.
        if (position.isAt(entry.position, false) || position.moveTo(entry.position)) return;
        // The browser has dropped the entry, as it does with the oldest.
        const { state } = entry.location;
        void connection.navigate(createPath(entry.location), { state, replace: true });
      }),
    isGoing: () => !!going && !isStopped,
    stop() {
      isStopped = true;
      position.stop();
    },
  };
}
