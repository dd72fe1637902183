import { createPath } from 'history';
import { toLocation } from '../../navigation/history/basename.js';
import type {
  Entry,
  HistoryAdapter,
  RouterWrite,
  RouterHost,
} from '../../navigation/history/types.js';
import type { History4, Location4 } from '../../react-router-5/types.js';
import { fail } from '../../routes/RoutingError.js';
import { toAppLocation, toDescriptor, toEngineLocation, toPath } from '../bridge/locations.js';
import { isEqual } from '../isEqual.js';
import type { StateCompareFunction } from '../types.js';
import { createMover } from './createMover.js';
import { trackPosition, type PositionTracker } from './trackPosition.js';

export interface Entry4 extends Entry {
  /** The history's own object, which is the one that React Router gets. */
  source: Location4;
}

export interface TravelOptions {
  noTimeTravelDebugging?: boolean | undefined;
  stateCompareFunction?: StateCompareFunction | undefined;
}

export interface History4Adapter extends HistoryAdapter<RouterHost> {
  getHost(): RouterHost | undefined;
  /** Moves behind the history's other listeners, where a new `ConnectedRouter` used to be. */
  listenLast(): void;
}

interface AdapterOwner {
  getOptions(): TravelOptions;
  /** The history has told its listeners of a move. `report` passes that on. */
  onNotified(report: () => void): void;
}

/** How many `go` calls a return to an entry may take, as when the user presses Back meanwhile. */
const MAX_MOVES = 3;

/**
 * An adapter that does nothing to the app's history but call its methods. A move that the app makes
 * there is reported after it has happened, and undone if the routing refuses it.
 */
export function createHistory4Adapter(history: History4, owner: AdapterOwner): History4Adapter {
  const mover = createMover(history);
  let host: RouterHost | undefined;
  let positions: PositionTracker | undefined;
  let current: Entry4;
  let seen: Location4;
  let unlisten: () => void;
  let movesLeft = 0;
  /** Our own `push` or `replace`, while it is on the stack. */
  let writing: { path: string; onWritten(entry: Entry4): void } | undefined;
  /** A write that waits for a return to land. */
  let waiting: RouterWrite | undefined;

  function read(): Entry4 {
    const source = history.location;
    const position = positions?.current() ?? { index: NaN, id: '' };
    return { location: toEngineLocation(source), position, source };
  }

  function findDistance({ position }: Entry): number {
    const { index, id } = positions!.current();
    return id === position.id ? position.index - index : 0;
  }

  /** Whether the history answered. It doesn't if a prompt has refused, or is still asking. */
  function send(
    action: string,
    to: Entry['location'],
    onWritten: (entry: Entry4) => void,
  ): boolean {
    const call = (writing = { path: createPath(to), onWritten });
    try {
      history[action === 'PUSH' ? 'push' : 'replace'](toDescriptor(to));
      return writing !== call;
    } finally {
      writing = undefined;
    }
  }

  function write(request: RouterWrite): void {
    if (mover.current()) {
      waiting = request;
      return request.wait('loading');
    }
    const commit = (entry: Entry4): void => request.commit((current = entry));
    if (!send(request.action, request.location, commit)) request.refuse();
  }

  function onStill(): void {
    const request = waiting;
    waiting = undefined;
    if (request) host?.schedule(() => request.isCurrent() && write(request), 'first');
    host?.onStill();
  }

  /** Brings the history to `current`: first to its position, and then to its location. */
  function catchUp(): void {
    const entry = current;
    const distance = findDistance(entry);
    if (distance && movesLeft-- > 0) {
      return mover.go(distance, { isReturn: true, target: entry.position.index }, () => {
        movesLeft = 0;
        // A memory history stalls only at a prompt, which would hold a write too.
        if ('index' in history) onStill();
        else catchUp();
      });
    }

    entry.position = positions!.current();
    const { state } = toAppLocation(entry.location);
    const isThere =
      createPath(entry.location) === toPath(history.location) &&
      isEqual(state, history.location.state, owner.getOptions().stateCompareFunction);
    if (!isThere) send('REPLACE', entry.location, ({ source }) => (entry.source = source));
    onStill();
  }

  function report(): void {
    // A move that a prompt has refused ends with the same location being told of again.
    const hasMoved = history.location !== seen;
    const move = mover.end();
    const call = writing;
    seen = history.location;
    writing = undefined;
    if (hasMoved) positions!.update(move?.target);

    const entry = read();
    if (call?.path === createPath(entry.location)) return call.onWritten(entry);
    if (move?.isReturn && !hasMoved) return onStill();
    if (move?.isReturn && history.action === 'POP') return catchUp();
    host!.onMove((current = entry), history.action);
    onStill();
  }

  function onHeard(location: Location4): void {
    // If an earlier listener has moved on, we have heard of the newer location already.
    if (location === history.location) owner.onNotified(report);
  }

  function go(delta: number): void {
    const target = positions!.current().index + delta;
    if (host) mover.go(delta, { isReturn: false, target }, onStill);
  }

  return {
    getHost: () => host,
    listenLast() {
      // A listener that is added during a move doesn't hear of it.
      if (seen !== history.location) return;
      const previous = unlisten;
      unlisten = history.listen(onHeard);
      previous();
    },
    connect(next) {
      host = next;
      positions = trackPosition(history);
      current = read();
      seen = history.location;
      unlisten = history.listen(onHeard);
      return () => {
        host = waiting = undefined;
        mover.end();
        unlisten();
      };
    },
    current: () => (host ? current : read()),
    write: (request) => write(host!.toRouterWrite(request)),
    restore(entry) {
      if (entry === current) return;
      // Time travel gives the page's entry another location, and leaves the rest of it.
      const isTravel = (entry as Entry4).source === current.source;
      current = entry as Entry4;
      movesLeft = MAX_MOVES;
      if (isTravel && owner.getOptions().noTimeTravelDebugging) return;
      if (!mover.current()) catchUp();
    },
    go,
    // Through the history, so that its prompt is asked before the page changes.
    goBackTo: (entry: Entry) => go(findDistance(entry)),
    refuseMask: (mask: string) =>
      fail(
        'INVALID_PARAM',
        'no mask under ConnectedRouter',
        mask,
        "React Router renders the history's own location, so keep the page behind in the entry's state",
      ),
    createHref: (path) => history.createHref(toLocation(path, undefined, '')),
    getLength: () => history.length,
    isMoving: () => !!mover.current(),
    sync() {},
    findEdit: () => undefined,
  };
}
