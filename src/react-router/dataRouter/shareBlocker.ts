import type { Location } from 'history';
import type { Blocker, BlockerFunction } from 'react-router';
import type { HistoryAction } from '../../state/types.js';
import type { DataRouter, RouterState } from './types.js';

const OWN_KEY = 'redux-named-routes';

/** Holds a navigation, and is handed the function that lets it go on. */
export type Hold = (resume: () => void) => void;

export interface BlockerDelegate {
  /** `'exempt'` skips the app's own blockers too. */
  ask(location: Location, action: HistoryAction): 'allowed' | 'exempt' | Hold;
  /** A navigation was stopped, by a `Hold` from `ask` or by the app. */
  onStopped(action: HistoryAction, isByApp: boolean): void;
  onBlockerRemoved(): void;
}

/**
 * The router asks one blocker before it starts a navigation, and only one. This shares that
 * place between us, who go first, and the app's `useBlocker`.
 */
export interface SharedBlocker {
  setDelegate(delegate: BlockerDelegate | undefined): void;
  /** Holds every navigation that `ask` allows. Returns a function that ends this. */
  block(onHeld: (location: Location, action: HistoryAction, retry: () => void) => void): () => void;
  /** The app's blocker, if it is holding a navigation or has just let it go. */
  findPrompt(): Blocker | undefined;
  /** Must be the first to hear of each change in the router. */
  onUpdate(): void;
}

export function shareBlocker(router: DataRouter, read: () => RouterState): SharedBlocker {
  // Both are missing before React Router 6.7, where no navigation can be held.
  const { getBlocker, deleteBlocker } = router as Partial<DataRouter>;
  const appBlockers = new Map<string, BlockerFunction>();
  const historyBlockers = new Set<{ onHeld: Parameters<SharedBlocker['block']>[0] }>();
  let delegate: BlockerDelegate | undefined;
  /** The router's next update is about a hold of ours, under a key that may be the app's. */
  let borrowed: { key: string; hold?: Hold } | undefined;

  function holdForHistory(location: Location, action: HistoryAction): Hold | undefined {
    if (!historyBlockers.size) return undefined;
    return (retry) => [...historyBlockers].forEach(({ onHeld }) => onHeld(location, action, retry));
  }

  const askUnder =
    (key: string): BlockerFunction =>
    (transition) => {
      const { nextLocation, historyAction } = transition;
      const verdict = delegate?.ask(nextLocation, historyAction) ?? 'allowed';
      if (verdict === 'exempt') return false;
      const isAllowed = verdict === 'allowed';
      const hold = isAllowed ? holdForHistory(nextLocation, historyAction) : verdict;
      if (hold) borrowed = { key, hold };
      else if (!appBlockers.get(key)?.(transition)) return false;
      delegate?.onStopped(historyAction, isAllowed);
      return true;
    };

  function register(): void {
    const isOwnNeeded = !appBlockers.size && (delegate || historyBlockers.size);
    if (!isOwnNeeded) deleteBlocker?.(OWN_KEY);
    for (const key of isOwnNeeded ? [OWN_KEY] : appBlockers.keys())
      getBlocker?.(key, askUnder(key));
  }

  /** The router lets a blocker proceed only while it is listed as blocked. */
  function resume(key: string, blocker: Blocker): void {
    const { blockers } = read();
    blockers.set(key, blocker);
    borrowed = { key };
    blocker.proceed!();
    blockers.delete(key);
  }

  if (getBlocker && deleteBlocker) {
    router.getBlocker = (key, shouldBlock) => {
      appBlockers.set(key, shouldBlock);
      register();
      return getBlocker(key, askUnder(key));
    };
    router.deleteBlocker = (key) => {
      appBlockers.delete(key);
      deleteBlocker(key);
      register();
      delegate?.onBlockerRemoved();
    };
  }

  return {
    setDelegate(next) {
      delegate = next;
      register();
    },
    block(onHeld) {
      const added = { onHeld };
      historyBlockers.add(added);
      register();
      return () => {
        historyBlockers.delete(added);
        register();
      };
    },
    findPrompt: () =>
      [...appBlockers.keys()]
        .map((key) => read().blockers.get(key))
        .find((blocker) => blocker && blocker.state !== 'unblocked'),
    onUpdate() {
      // Version 6.14.0 forgets its blockers whenever a navigation lands.
      register();
      if (!borrowed) return;
      const { key, hold } = borrowed;
      const { blockers } = read();
      const blocker = blockers.get(key);
      borrowed = undefined;
      // Taken off the list, so that the app never sees it, and the next navigation is asked about.
      blockers.delete(key);
      if (blocker?.state === 'blocked') hold?.(() => resume(key, blocker));
    },
  };
}
