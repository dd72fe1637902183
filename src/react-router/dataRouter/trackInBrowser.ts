import { readNativeLocation } from '../../navigation/history/nativeHistory.js';
import { overrideOnce } from '../../navigation/history/overrideMethod.js';
import { MAX_MOVES, STALL_COST, type Position } from '../../navigation/history/positions.js';
import { waitForLanding } from '../../navigation/history/stepQueue.js';
import { trackBrowserPositions } from '../../navigation/history/trackBrowserPositions.js';
import type { Connection } from './connectRouter.js';
import { interceptWrites } from './interceptWrites.js';
import { getTarget } from './locations.js';
import { pickMask } from './rememberMasks.js';
import type { PositionEvents, RouterPosition } from './types.js';

export function trackInBrowser(
  { router, navigate, gate }: Connection,
  view: Window,
  { onStill, onWritten, onRetried }: PositionEvents,
): RouterPosition {
  const positions = trackBrowserPositions(view, { onWritten, onNumbered: () => retry(false) });
  const writes = interceptWrites(view.history, () => position.isMoving, onRetried);
  /** Where the router last was. The browser leaves it before the router asks its blocker. */
  let settled = positions.current();
  let target: Position | undefined;
  let movedFrom: Position | undefined;
  let moves = 0;
  /** The router takes the first landing for its own, and won't ask for another step. */
  let isSteering = false;
  let stopWaiting: (() => void) | undefined;
  let stopSteering: (() => void) | undefined;

  function expectMove(): void {
    position.isMoving = true;
    movedFrom = positions.current();
    stopWaiting?.();
    stopWaiting = waitForLanding(() => retry(true) || endMove());
  }

  function endMove(): void {
    stopWaiting?.();
    position.isMoving = isSteering = false;
    onStill();
  }

  function moveTo(next: Position, hasStalled = false): boolean {
    moves = (next === target ? moves : 0) + (hasStalled ? STALL_COST : 1);
    target = next;
    const isMoving = moves <= MAX_MOVES && positions.moveTo(next, hasStalled) === 'moving';
    if (isMoving) expectMove();
    return isMoving;
  }

  function retry(hasStalled: boolean): boolean {
    return position.isMoving && !!target && moveTo(target, hasStalled);
  }

  /** It comes after the router's own listener, which may have sent the browser back already. */
  function onPopState(): void {
    if (positions.current().id === target?.id) target = undefined;
    if (!position.isMoving || positions.current() === movedFrom) return;
    if (!isSteering || !retry(false)) endMove();
  }

  view.addEventListener('popstate', onPopState);
  const position: RouterPosition = {
    current() {
      // The router's `popstate` listener is ahead of the one that counts entries.
      positions.update('POP');
      return positions.current();
    },
    writes,
    isMoving: false,
    isAt: ({ id }) => id === positions.current().id,
    moveTo: (next) => moveTo(next),
    go(delta) {
      target = undefined;
      if (positions.landsLater(delta)) expectMove();
      void navigate(delta);
    },
    // The router's own count is wrong once a script or an iframe has added an entry.
    steerNextMove(next = settled) {
      expectMove();
      isSteering = true;
      stopSteering?.();
      stopSteering = overrideOnce(view.history, 'go', () => void moveTo(next));
      setTimeout(stopSteering);
    },
    track(state, isPop) {
      const { navigation, historyAction } = state;
      if (writes.findUnwritten()?.key !== getTarget(state).key) writes.drop();
      positions.update(isPop || navigation.location ? undefined : historyAction);
      settled = positions.current();
    },
    getLength: () => view.history.length,
    readAddress() {
      positions.update();
      const address = readNativeLocation(router, view);
      const { location } = gate.read();
      // A masked entry has the real path in its state, which version 7's hash router never reads.
      const ignoresMask = location.key === address.key && !pickMask(location);
      return ignoresMask ? address : { ...address, ...view.history.state?.masked };
    },
    stop() {
      stopWaiting?.();
      stopSteering?.();
      writes.drop();
      writes.setIntercepting(false);
      positions.stop();
      view.removeEventListener('popstate', onPopState);
    },
  };
  return position;
}
