import { createBlankState } from '../../state/blankState.js';
import type { RouteMatch } from '../../state/types.js';
import { toLocation } from '../history/basename.js';
import type { Blocker, Transition } from './types.js';

export interface Blockers {
  add(blocker: Blocker): () => void;
  holds(transition: Transition): boolean;
  /** Asks the blockers before the document unloads too. Returns a function that ends this. */
  watchUnload(getPage: () => RouteMatch | null): () => void;
}

export function createBlockers(): Blockers {
  let blockers: { blocker: Blocker }[] = [];
  let getPage: (() => RouteMatch | null) | undefined;
  const holds = (transition: Transition): boolean =>
    blockers.some(({ blocker }) => blocker(transition));

  function promptIfHeld(event: Event): void {
    const from = getPage?.();
    const to = createBlankState(toLocation('', null, ''));
    if (from && holds({ from, to, action: 'UNLOAD' })) event.preventDefault();
  }

  // The listener is there only while it is needed: it can keep a page out of the back/forward cache.
  function updateListener(): void {
    if (typeof document === 'undefined') return;
    if (blockers.length && getPage) window.addEventListener('beforeunload', promptIfHeld);
    else window.removeEventListener('beforeunload', promptIfHeld);
  }

  return {
    holds,
    add(blocker) {
      const added = { blocker };
      blockers = [...blockers, added];
      updateListener();
      return () => {
        blockers = blockers.filter((other) => other !== added);
        updateListener();
      };
    },
    watchUnload(source) {
      getPage = source;
      updateListener();
      return () => {
        getPage = undefined;
        updateListener();
      };
    },
  };
}
