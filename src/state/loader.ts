import { findInfo } from '../routes/routeInfo.js';
import type { RouteNode } from '../routes/types.js';

/** What `defineLoader` returns, whatever its route, state and result. */
export interface AnyLoader {
  readonly route: RouteNode;
  readonly load: (context: never) => unknown;
}

/** Our requests and those of redux-first-history. A loader that returns one redirects. */
type Redirect = { type: `@@router/request/${string}` | '@@router/CALL_HISTORY_METHOD' };

/** A loader that returns nothing stores `null`. */
type Stored<Result> = Result extends Redirect ? never : Result extends void ? null : Result;

/** The data that is stored for what a loader returns. */
export type StoredData<Result> = Stored<Awaited<Result>>;

/** The data that a loader stores. */
export type LoaderData<Loader extends AnyLoader> = StoredData<ReturnType<Loader['load']>>;

/** A route can have children called `route` and `load`, so being one decides. */
export function isLoader(source: RouteNode | AnyLoader): source is AnyLoader {
  return !findInfo(source) && !!(source as AnyLoader | undefined)?.route;
}
