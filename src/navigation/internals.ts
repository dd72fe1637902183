import { fail } from '../routes/RoutingError.js';
import type { Parts } from './parts.js';
import type { Session } from './session.js';
import type { Routing } from './types.js';

export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/internals');

/** What the other entry points may know of a routing. */
export interface Internals {
  parts: Parts;
  /** `undefined` before `start` and after stop. */
  getSession(): Session | undefined;
}

export function getInternals(routing: Routing): Internals {
  return (
    (routing as { [INTERNALS]?: Internals } | undefined)?.[INTERNALS] ??
    fail('NOT_STARTED', 'a routing', routing, 'Pass the result of createRouting')
  );
}
