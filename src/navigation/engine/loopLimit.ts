import { RoutingError } from '../../routes/RoutingError.js';
import type { Navigation } from './types.js';

const MAX_REDIRECTS = 20;
const MAX_RESTARTS = 20;
const MAX_ATTEMPTS = 1000;

function refuseLoop(message: string): never {
  throw new RoutingError('REDIRECT_LOOP', message);
}

export function checkForLoop({ to, depth, restarts }: Navigation): void {
  if (depth > MAX_REDIRECTS) {
    refuseLoop(
      `More than ${MAX_REDIRECTS} redirects in a row led to "${to.path}". Break the cycle.`,
    );
  }
  if (restarts > MAX_RESTARTS) {
    refuseLoop(`The navigation to "${to.path}" keeps starting over. Register its hooks only once.`);
  }
}

/**
 * Counts all the navigations that one event sets off. Their depth isn't enough, since a subscriber
 * that asks for two pages each time makes a million requests before any is twenty deep.
 */
export interface LoopLimit {
  /** Throws for the first attempt beyond the limit, and is `false` for those that still wait. */
  allowsAttempt(): boolean;
  /** Something from outside has happened, such as a click. */
  reset(): void;
}

export function createLoopLimit(): LoopLimit {
  let attempts = 0;
  return {
    allowsAttempt() {
      if (attempts++ === MAX_ATTEMPTS) {
        refuseLoop(
          `One event set off more than ${MAX_ATTEMPTS} navigations. Make the subscriber or hook that navigates check where the user is first.`,
        );
      }
      return attempts <= MAX_ATTEMPTS;
    },
    reset: () => (attempts = 0),
  };
}
