import type { ParamsOf } from './paramTypes.js';
import type { QueryOf } from './queryTypes.js';
import type { IsRegistered, RegisteredRoute } from './registeredTypes.js';
import type { Empty, RouteNode } from './types.js';

/** A route's name with its params and query. Of several routes, a union that `name` narrows. */
export type MatchOf<Route> = Route extends RouteNode
  ? { name: Route['routeName']; params: ParamsOf<Route>; query: QueryOf<Route> }
  : never;

/** A URL that no route matches. */
export type NoMatch = { name: null; params: Empty; query: Record<string, unknown> };

export type AnyMatch = {
  /** `null` when no route matches. */
  name: string | null;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
};

export type AppMatch = IsRegistered extends true ? MatchOf<RegisteredRoute> | NoMatch : AnyMatch;
