import type { Location } from 'history';
import { isSameLocation } from '../../navigation/history/basename.js';
import type { Land } from '../../navigation/history/types.js';
import type { Parts } from '../../navigation/parts.js';
import type { Navigation } from '../../navigation/roadTypes.js';
import type { Session } from '../../navigation/session.js';
import { checkEntryState } from '../../state/checkEntryState.js';
import type { HistoryAction } from '../../state/types.js';
import type { Connection } from './connectRouter.js';
import type { Inspector } from './createCheckpoint.js';
import { createDriver } from './createDriver.js';
import { getTarget, isAtRest, isRedirect, isSameEntry, toAppEntry } from './locations.js';
import type { RouterState, Trip, Trips } from './types.js';

/** Turns what the router and the road do into trips. The driver acts on them. */
export interface Follower {
  session: Session;
  /** Returns `true` if the router is still loading its first page, which the road now waits for. */
  open(): boolean;
  write(action: 'PUSH' | 'REPLACE', navigation: Navigation, land: Land): void;
  go(delta: number): void;
  schedule(): void;
  stop(): void;
}

export function followRouter(connection: Connection, session: Session, parts: Parts): Follower {
  const { router, screen, checkpoint } = connection;
  const { page, road, link, queue } = session;
  const first = screen.read();
  const trips: Trips = {
    running: {
      location: page.entry.location,
      action: 'POP',
      entry: page.entry,
      hasLanded: first.initialized,
    },
  };
  const driver = createDriver(connection, session, parts, trips);
  const { place } = driver;
  let target = first.location;
  page.entry.index = place.index();

  /** Puts a navigation that started in the router on the road. */
  function request(location: Location, action: HistoryAction, rest: Partial<Navigation>): Trip {
    const { location: inApp, isOutside } = toAppEntry(router, location);
    const trip: Trip = (trips.wanted = { location: inApp, action, isQueued: true });
    if (location === target) trips.running = trip;
    const to = parts.table.match(inApp, isOutside);
    session.navigate({ to, action, redirects: queue.depth, shouldWrite: true, ...rest });
    queue.run(() => {
      trip.isQueued = false;
      driver.schedule();
    });
    return trip;
  }

  function isExpected(location: Location): boolean {
    const { expected } = trips;
    return !!expected && isSameLocation(expected.location, toAppEntry(router, location).location);
  }

  const inspect: Inspector['inspect'] = (location, action) => {
    const { expected } = trips;
    // A memory router answers a step past its end by loading the same entry again.
    if (isSameEntry(location, target)) {
      driver.endMove();
      return 'exempt';
    }
    const isDue = !!expected && !expected.isChecked;
    const isReturnStep = isDue && expected.isReturn && expected.action === 'POP';
    // Stepping to the entry that the router has yet to leave calls its navigation off.
    if (action === 'POP' && (isReturnStep || isSameEntry(location, screen.read().location))) {
      const { location: inApp } = toAppEntry(router, location);
      trips.expected = {
        location: inApp,
        action,
        entry: page.entry,
        isReturn: true,
        isChecked: true,
      };
      if (!isReturnStep) queue.run(() => road.current && road.refuse());
      return 'exempt';
    }
    if (isDue && isExpected(location)) {
      expected.isChecked = true;
      return expected.isReturn ? 'exempt' : 'allowed';
    }

    if (action !== 'POP') checkEntryState(location.state, location.pathname);
    const trip = request(location, action, { shouldAskBlockers: true });
    if (!trip.clearance || trips.wanted !== trip) return (resume) => (trip.resume = resume);
    trip.isChecked = true;
    trips.expected = trip;
    return 'allowed';
  };

  /** A redirect, or a move that the router let through without asking. */
  function takeOver(state: RouterState): void {
    const { running } = trips;
    if (!isRedirect(target)) {
      request(target, isAtRest(state) ? state.historyAction : 'PUSH', { shouldAskBlockers: true });
      return;
    }
    if (running.isReturn) trips.unreachable = running.entry;
    const before = running === trips.wanted ? road.current : undefined;
    const guess = running.action === 'REPLACE' && !running.hasLanded ? 'REPLACE' : 'PUSH';
    request(target, isAtRest(state) ? state.historyAction : guess, {
      redirects: (before?.redirects ?? 0) + 1,
      isRecheck: !!before?.isRecheck,
    });
  }

  function onUpdate(): void {
    const state = screen.read();
    const hasStarted = !isSameEntry(target, getTarget(state));
    target = getTarget(state);
    const isKnown = !hasStarted || isExpected(target);
    if (hasStarted && isKnown) [trips.running, trips.expected] = [trips.expected!, undefined];

    if (hasStarted || !trips.running.hasLanded) {
      place.track(state, isKnown && trips.running.action === 'POP');
    }
    if (!isKnown) takeOver(state);
    if (isAtRest(state) && !trips.running.hasLanded) {
      trips.running.hasLanded = true;
      if (!trips.running.isStandIn) trips.running.action = state.historyAction;
    }
    driver.schedule();
  }

  function write(action: 'PUSH' | 'REPLACE', navigation: Navigation, land: Land): void {
    const { location } = navigation.to;
    if (trips.wanted?.location !== location) {
      // Back and Forward were undone while the guards ran, so a replace would lose this page.
      const wasUndone = navigation.action === 'POP' && !navigation.entry && !navigation.isRecheck;
      const shouldPush = wasUndone && !isSameLocation(location, page.entry.location);
      trips.wanted = { location, action: shouldPush ? 'PUSH' : action };
    }
    const trip = trips.wanted!;
    // It is written a second time when `proceedNavigation` answers for the app's blocker.
    if (trip === trips.expected && trip.isStopped) driver.proceed();
    trip.clearance = { navigation, land };
    driver.schedule();
  }

  // The road tells no one when it drops a navigation, but the slice changes.
  let slice = link.peek();
  const unsubscribe = link.store.subscribe(() => {
    if (slice === link.peek()) return;
    slice = link.peek();
    driver.schedule();
  });

  function stop(): void {
    if (connection.owner !== owner) return;
    connection.owner = undefined;
    unsubscribe();
    driver.stop();
    checkpoint.setInspector(undefined);
    screen.setGated(false);
  }

  const owner = { stop, onUpdate: () => driver.insideRouter(onUpdate) };
  connection.owner = owner;
  screen.setGated(true);
  checkpoint.setInspector({
    inspect: (location, action) => driver.atCheckpoint(() => inspect(location, action)),
    onStopped(action, isByApp) {
      if (action === 'POP') place.expectMove();
      if (isByApp && trips.expected) trips.expected.isStopped = true;
    },
    onBlockerRemoved: driver.schedule,
  });

  return {
    session,
    write,
    stop,
    schedule: driver.schedule,
    go: driver.go,
    open() {
      if (first.initialized) return false;
      const { entry } = page;
      const to = parts.table.match(entry.location, entry.isOutside);
      trips.wanted = trips.running;
      session.navigate({
        to,
        action: 'POP',
        entry,
        redirects: 0,
        shouldWrite: true,
        isRecheck: true,
      });
      return true;
    },
  };
}
