import { getInfo, isWithin } from '../routes/routeInfo.js';
import type { RouteNode } from '../routes/types.js';
import { LOCATION_CHANGE } from './actions.js';
import type { LocationChange, LocationChangeTo } from './types.js';

type Commit<Payload> = { type: typeof LOCATION_CHANGE; payload: Payload };

type Guard<Node extends RouteNode> = (action: unknown) => action is Commit<LocationChangeTo<Node>>;

/** A type guard for the `locationChanged` that commits this route or group, or a route below it. */
export function isNavigationTo<Node extends RouteNode>(
  route: Node,
): Guard<Node> & { match: Guard<Node> } {
  const { name } = getInfo(route);
  const match = (action: unknown): action is Commit<LocationChangeTo<Node>> => {
    const { type, payload } = (action ?? {}) as Partial<Commit<LocationChange>>;
    // Another library's action of the same type has no params.
    return type === LOCATION_CHANGE && !!payload?.params && isWithin(payload.name, name);
  };
  // Were the result a bare function, the compiler would type a listener's `effect` without it.
  return Object.assign(match, { match });
}
