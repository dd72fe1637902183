import type { RoutingStore } from '../types.js';

/** The part of a DevTools-instrumented store that tells where in its log it stands. */
interface LiftedStore {
  getState(): { currentStateIndex: number; stagedActionIds: unknown[]; isLocked?: boolean };
  dispatch(action: { type: string; index?: number; status?: boolean }): unknown;
}

const getLifted = (store: RoutingStore): LiftedStore | undefined =>
  (store as { liftedStore?: LiftedStore }).liftedStore;

/** How many entries the DevTools log has, or 0 without DevTools. */
export function getLogLength(store: RoutingStore): number {
  return getLifted(store)?.getState().stagedActionIds.length ?? 0;
}

export function isInPast(store: RoutingStore): boolean {
  return (getLifted(store)?.getState().currentStateIndex ?? 0) < getLogLength(store) - 1;
}

/** In the past, DevTools records new actions without showing them, which would strand Back. */
export function jumpToPresent(store: RoutingStore): void {
  if (isInPast(store)) {
    getLifted(store)!.dispatch({ type: 'JUMP_TO_STATE', index: getLogLength(store) - 1 });
  }
}

/** Whether "Lock changes" is on, under which DevTools drops every action. */
export function isLocked(store: RoutingStore): boolean {
  return !!getLifted(store)?.getState().isLocked;
}

/** Lets the actions that `work` dispatches past the lock. */
export function unlocked(store: RoutingStore, work: () => void): void {
  if (!isLocked(store)) return work();
  const setLock = (status: boolean) => getLifted(store)!.dispatch({ type: 'LOCK_CHANGES', status });
  try {
    setLock(false);
    work();
  } finally {
    setLock(true);
  }
}
