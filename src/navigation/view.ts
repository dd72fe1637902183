import { fail } from '../routes/RoutingError.js';
import type { RoutingState } from '../state/types.js';
import type { Engine } from './engine/createEngine.js';
import type { Services } from './services.js';
import type { Routing } from './types.js';

export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('redux-named-routes/view');

/**
 * What the other entry points may know of a routing. They ask through the functions of
 * `viewQueries.ts`, so that an app bundles only those that it needs.
 */
export interface RoutingView extends Omit<Services, 'select'> {
  /** The `basename` option. */
  readonly basename: string;
  /** Finds the slice in the root state. */
  select(state: unknown): RoutingState;
  /** `undefined` before `start` and after stop. */
  getEngine(): Engine | undefined;
  /** The page that a browser's store was made with, which is what the server has rendered. */
  preloaded?: RoutingState;
  /** Where `lazySection` keeps what it knows of this routing, by the section's name. */
  sections?: Map<string, object>;
  /** Each page's path as `NavLink` compares it, worked out once for all links. */
  comparablePaths?: WeakMap<RoutingState, string>;
  /** Each debounced value that is waiting hears here of the keys that a query setter sets. */
  querySetListeners?: Set<(keys: string[]) => void>;
  /** Set while a section's `setup` runs. It gives `true` for new hooks that need no new check. */
  claimHooks?: ((name: string, remove: () => void) => boolean) | undefined;
}

export function getView(routing: Routing): RoutingView {
  return (
    (routing as { [VIEW]?: RoutingView } | undefined)?.[VIEW] ??
    fail('NOT_STARTED', 'a routing', routing, 'Pass the result of createRouting')
  );
}
