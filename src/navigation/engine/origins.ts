import type { Action } from 'redux';
import type { Navigation } from './types.js';

/** What becomes of a request that a guard or loader makes. */
export type Claim = { type: 'redirect'; navigation: Navigation } | { type: 'drop' | 'pass' };

/** On whose behalf the code on the stack is running. */
export interface Origin {
  /** The depth that a navigation gets if it is asked for now. */
  depth: number;
  /** Present while a guard or loader is on the stack. */
  claim?: (request: Action) => Claim;
}

/** Tells who is making a request: the app by itself, a navigation under way, or one of its hooks. */
export interface Origins {
  current(): Origin;
  runAs<T>(origin: Origin, work: () => T): T;
  /** Runs `work` for a `dispatch` that expects a failed navigation to throw. */
  runForCaller(work: () => void): void;
  hasCaller(): boolean;
}

export function createOrigins(): Origins {
  let origin: Origin = { depth: 0 };
  let hasCaller = false;
  return {
    current: () => origin,
    runAs(next, work) {
      const before = origin;
      origin = next;
      try {
        return work();
      } finally {
        origin = before;
      }
    },
    runForCaller(work) {
      hasCaller = true;
      try {
        work();
      } finally {
        hasCaller = false;
      }
    },
    hasCaller: () => hasCaller,
  };
}
