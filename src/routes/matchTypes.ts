import type { ParamsOf } from './paramTypes.js';
import type { QueryOf } from './queryTypes.js';
import type { IsRegistered, RegisteredRoute, RoutesAt } from './registeredTypes.js';
import type { RouteNode } from './types.js';

/** A route's name with its params and query. Of several routes, a union that `name` narrows. */
type MatchOf<Route> = Route extends RouteNode
  ? { name: Route['routeName']; params: ParamsOf<Route>; query: QueryOf<Route> }
  : never;

/** A URL that no route matches. */
type NoMatch = { name: null; params: NonNullable<unknown>; query: Record<string, unknown> };

type AnyMatch = {
  /** `null` when no route matches. */
  name: string | null;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
};

export type AppMatch = IsRegistered extends true ? MatchOf<RegisteredRoute> | NoMatch : AnyMatch;

/** The matches in a node. The root also covers the URLs that match no route. */
export type MatchIn<Node extends RouteNode> =
  Node extends RouteNode<''> ? MatchOf<RoutesAt<Node>> | NoMatch : MatchOf<RoutesAt<Node>>;
