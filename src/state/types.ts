import type { Location } from 'history';

/** Redux 5's type of this name, which Redux 4 lacks. */
export type UnknownAction = { type: string; [key: string]: unknown };

export type HistoryAction = 'PUSH' | 'REPLACE' | 'POP';

/** A location, and the route that it belongs to. */
export interface RouteMatch {
  /** Pathname, search and hash, encoded, without the basename. */
  path: string;
  /** The history entry's state. */
  state: unknown;
  location: Location;
  /** `null` when no route matches. */
  name: string | null;
  params: Record<string, unknown>;
  query: Record<string, unknown>;
}

export interface PendingNavigation {
  path: string;
  name: string | null;
  status: 'loading' | 'blocked';
}

export interface RouteError {
  message: string;
  code?: string;
  name?: string;
  /** The numeric `status` of what was thrown. 404 means "not found". */
  status?: number;
}

export interface RoutingState extends RouteMatch {
  action: HistoryAction;
  previous: Pick<RouteMatch, 'path' | 'name' | 'params'> | null;
  pending: PendingNavigation | null;
  /** Loader results by route name. */
  data: Record<string, unknown>;
  error: RouteError | null;
  /** Newest first, the current one included. Present with `savePreviousLocations`. */
  previousLocations?: { location: Location; action: HistoryAction }[];
}

export interface LocationChange extends RouteMatch {
  action: HistoryAction;
  /** Whether this is the first location since `start`. */
  isFirst: boolean;
  /** Present when the page has loaders. */
  data?: Record<string, unknown>;
  /** Present when one of them failed. */
  error?: RouteError;
}
