import { createPath } from 'history';
import { isSameLocation } from '../../navigation/history/basename.js';
import type { Parts } from '../../navigation/parts.js';
import type { Session } from '../../navigation/session.js';
import type { Connection } from './connectRouter.js';
import { createPlace, type Place } from './createPlace.js';
import { toAppEntry } from './locations.js';
import type { Trip, Trips } from './types.js';
import { updateScreen } from './updateScreen.js';

/** Compares the trips with the road, and takes the next step to bring the router in line. */
export interface Driver {
  place: Place;
  schedule(): void;
  /** Runs `work` on the router's own stack, where starting a navigation would corrupt its state. */
  insideRouter<T>(work: () => T): T;
  /** As `insideRouter`, and no step is taken until the router has had its answer. */
  atCheckpoint<T>(work: () => T): T;
  /** A step through the history has ended, wherever it has led. */
  endMove(): void;
  /** Lets go of the navigation that the app's blocker holds. */
  proceed(): void;
  go(delta: number): void;
  stop(): void;
}

export function createDriver(
  { router, screen, checkpoint }: Connection,
  session: Session,
  parts: Parts,
  trips: Trips,
): Driver {
  const { page, road, queue } = session;
  let isStopped = false;
  let isInsideRouter = false;
  let isAtCheckpoint = false;
  /** Steps that wait for the router or the browser to be free. */
  const waiting: (() => void)[] = [];
  const place = createPlace(router, screen.read().location, endMove);

  function endMove(): void {
    const { expected } = trips;
    if (expected?.action === 'POP' && !expected.isChecked) expected.isLost = true;
    schedule();
  }

  function schedule(): void {
    if (!isAtCheckpoint) queue.run(step, true);
  }

  function isFree(): boolean {
    if (isInsideRouter) queueMicrotask(schedule);
    return !isInsideRouter && !place.isMoving;
  }

  function step(): void {
    if (isStopped || trips.wanted?.isQueued) return;
    if (road.current?.to.location !== trips.wanted?.location) trips.wanted = undefined;
    while (waiting.length && isFree()) waiting.shift()!();
    const { wanted, expected, running } = trips;
    if (expected?.isStopped && expected !== wanted) {
      trips.expected = undefined;
      checkpoint.findPrompt()?.reset?.();
    }

    if (!wanted?.clearance || wanted.clearance.navigation !== road.current) returnToPage();
    else if (wanted === expected) watchPrompt(wanted);
    else if (wanted !== running) send(wanted);
    else if (running.hasLanded) commit(running);
    else setStatus('loading');
    updateScreen(screen, page, parts, trips.running);
  }

  function setStatus(status: 'loading' | 'blocked'): void {
    if (road.current && road.current.status !== status) road.setStatus(road.current, status);
  }

  function watchPrompt(trip: Trip): void {
    if (trip.isLost) return road.refuse();
    if (!trip.isStopped) return;
    const prompt = checkpoint.findPrompt();
    if (prompt) setStatus(prompt.state === 'blocked' ? 'blocked' : 'loading');
    else road.refuse();
  }

  function send(trip: Trip): void {
    if (isFree()) {
      const { running } = trips;
      const { resume } = trip;
      trips.expected = Object.assign(trip, {
        resume: undefined,
        isChecked: false,
        hasLanded: false,
      });
      if (resume) {
        if (trip.action === 'POP') place.expectMove();
        resume();
      } else {
        trip.isStandIn = !!running.hasLanded && !running.entry && running.action === 'PUSH';
        navigate(trip);
      }
    }
    if (!trip.hasLanded && !trip.isStopped) setStatus('loading');
  }

  function navigate(trip: Trip): void {
    const { location, action, isStandIn, isReturn } = trip;
    const replace = isStandIn || action === 'REPLACE';
    const path = createPath(location);
    const preventScrollReset = isReturn || session.queryUpdate === path;
    const options = { state: location.state, replace, preventScrollReset };
    Promise.resolve(router.navigate(path, options)).catch((error: unknown) => {
      console.error(error);
      queue.run(() => road.current?.to.location === location && road.refuse());
    });
  }

  function commit(trip: Trip): void {
    const { navigation, land } = trip.clearance!;
    // A guard was added, or the state was cleared, while the router was loading.
    if (navigation.isOutdated) return road.restart();
    trips.wanted = undefined;
    trip.entry = { ...toAppEntry(router, screen.read().location), index: place.index() };
    land(trip.entry, trip.action);
  }

  /** The router can't cancel a navigation. It is sent to the store's page instead. */
  function returnToPage(): void {
    const { wanted, expected, running } = trips;
    const { entry } = page;
    if (expected?.isReturn && expected.entry === entry && !expected.isLost) return;
    const isAtEntry = running.entry === entry && !expected?.isReturn;
    if (isAtEntry && isAt(running)) return;
    // A navigation that may yet commit will write on top of an entry that is there already.
    const mayStay = running === wanted || running.hasLanded || running.action === 'POP';
    if (road.current && road.current.status !== 'blocked' && mayStay) return;
    if (page.isRefused || !isFree()) return;
    if (trips.unreachable === entry) {
      // Its loader would redirect to the refused page again, each time.
      if (road.current) return;
      trips.unreachable = undefined;
      return page.withdraw(null);
    }

    // After a step that led nowhere, or somewhere else, a replace stands in.
    const hasMissed = isAtEntry || (expected?.isReturn && expected.isLost);
    const distance = hasMissed ? 0 : entry.index - place.index();
    if (!distance && running.hasLanded && isAt(running)) {
      trips.expected = undefined;
      running.entry = entry;
      return;
    }
    const action = distance ? 'POP' : 'REPLACE';
    trips.expected = { location: entry.location, action, entry, isReturn: true };
    if (distance) return move(distance);
    entry.index = place.index();
    navigate(trips.expected);
  }

  const isAt = (trip: Trip): boolean => isSameLocation(trip.location, page.entry.location);

  function move(delta: number): void {
    place.expectMove();
    void router.navigate(delta);
  }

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

  return {
    place,
    schedule,
    endMove,
    insideRouter,
    atCheckpoint(work) {
      isAtCheckpoint = true;
      try {
        return insideRouter(work);
      } finally {
        isAtCheckpoint = false;
        queueMicrotask(schedule);
      }
    },
    proceed: () => whenFree(() => checkpoint.findPrompt()?.proceed?.()),
    go: (delta) => whenFree(() => void router.navigate(delta)),
    stop() {
      isStopped = true;
      place.stop();
    },
  };
}
