import type { Location } from 'history';
import type { AppMatch, MatchIn } from '../routes/matchTypes.js';
import type { RouteName } from '../routes/registeredTypes.js';
import type { RouteNode } from '../routes/types.js';

/** Redux 5's type of this name, which Redux 4 lacks. */
export type UnknownAction = { type: string; [key: string]: unknown };

export type HistoryAction = 'PUSH' | 'REPLACE' | 'POP';

/**
 * A page's location. Its mask goes wherever it goes: to the history, a check or time travel.
 * The key isn't `mask`, because React Router is handed locations and reads that one.
 */
export type PageLocation = Location & { maskedAs?: string };

// Aliases that aren't exported: an app's declaration files spell them out, and needn't name them.
type Address = {
  /** Pathname, search and hash, encoded, without the basename. */
  path: string;
  /** The history entry's state. */
  state: unknown;
  location: Location;
};

/** A location, and the route that it belongs to. */
export type RouteMatch = Address & AppMatch;

export interface PendingNavigation {
  path: string;
  name: RouteName | null;
  status: 'loading' | 'blocked';
}

export interface RouteError {
  message: string;
  code?: string;
  name?: string;
  /** The numeric `status` of what was thrown. 404 means "not found". */
  status?: number;
}

type Summary<Match> = Match extends unknown
  ? Pick<Match, keyof Match & ('path' | 'name' | 'params')>
  : never;

type Status = {
  action: HistoryAction;
  previous: Summary<RouteMatch> | null;
  pending: PendingNavigation | null;
  /** Loader results by route name. */
  data: Record<string, unknown>;
  error: RouteError | null;
  /** Present while loaders run behind the page, because the results that it shows were stale. */
  isRefreshing?: true;
  /** Newest first, the current one included. Present with `savePreviousLocations`. */
  previousLocations?: { location: Location; action: HistoryAction }[];
  /** The path that the address bar shows in place of `path`. Present on a masked page. */
  mask?: string;
};

export type RoutingState = RouteMatch & Status;

type Change = {
  action: HistoryAction;
  /** Whether this is the first location since `start`. */
  isFirst: boolean;
  /** Present when the page has loaders. */
  data?: Record<string, unknown>;
  /** Present when one of them failed. */
  error?: RouteError;
  /** Present when some of the data is stale, and is being loaded again. */
  isRefreshing?: true;
};

export type LocationChange = RouteMatch & Change;

/** A change to a page in this node. */
export type LocationChangeTo<Node extends RouteNode> = string extends Node['routeName']
  ? LocationChange
  : Address & Change & MatchIn<Node>;
