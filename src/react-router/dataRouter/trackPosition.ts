import type { Location } from 'history';
import { readNativeLocation } from '../../navigation/history/nativeHistory.js';
import type { Position } from '../../navigation/history/positions.js';
import type { Connection } from './connectRouter.js';
import { getTarget, isSameEntry } from './locations.js';
import { trackInBrowser } from './trackInBrowser.js';
import type { DataRouter, PositionEvents, RouterPosition } from './types.js';

/** The window, unless the router keeps its history in memory. */
function findWindow(router: DataRouter, location: Location): Window | undefined {
  // A memory router has a `window` too, but it alone leaves a path unencoded.
  if (router.encodeLocation?.('/ /').pathname === '/ /') return undefined;
  if (router.window) return router.window;
  // Before version 6.17 a router doesn't say which window it was given.
  const view = typeof document === 'undefined' ? undefined : window;
  if (view?.history.state?.idx === undefined) return undefined;
  const native = readNativeLocation(router, view);
  const isSame =
    location.key === 'default' ? isSameEntry(native, location) : native.key === location.key;
  return isSame ? view : undefined;
}

/** The index is `NaN` for an entry that the router began with and hasn't shown before. */
function trackInMemory({ navigate, gate }: Connection): RouterPosition {
  let index = 0;
  const indexes = new Map([[gate.read().location.key, index]]);
  const findDistance = (position: Position): number => position.index - index;
  return {
    current: () => ({ index, id: '' }),
    isMoving: false,
    isAt: (position, hasMissed) => hasMissed || !findDistance(position),
    moveTo(position) {
      void navigate(findDistance(position));
      return true;
    },
    go: (delta) => void navigate(delta),
    steerNextMove() {},
    track(state, isPop) {
      const { key } = getTarget(state);
      const hasLanded = !state.navigation.location;
      if (isPop || indexes.has(key)) index = indexes.get(key) ?? NaN;
      else if (hasLanded) indexes.set(key, state.historyAction === 'PUSH' ? ++index : index);
    },
    getLength: () => 1,
    readAddress: () => undefined,
    stop() {},
  };
}

export function trackPosition(connection: Connection, events: PositionEvents): RouterPosition {
  const view = findWindow(connection.router, connection.gate.read().location);
  return view ? trackInBrowser(connection, view, events) : trackInMemory(connection);
}
