import { matchPath } from 'react-router';
import { fail } from '../routes/RoutingError.js';
import type { RouterActionType, RouterLocation, RouterRootState, RouterState } from './types.js';

// React Router 5's shapes. The types that are installed here are a later version's.
type Match<Params> = { params: Params; isExact: boolean; path: string; url: string };
type Paths = string | readonly string[];
type Pattern =
  | Paths
  | {
      path?: Paths | undefined;
      exact?: boolean | undefined;
      strict?: boolean | undefined;
      sensitive?: boolean | undefined;
    };
type MatchPath = <Params>(pathname: string, pattern: Pattern) => Match<Params> | null;

export type matchSelectorFn<
  S extends RouterRootState,
  Params extends { [K in keyof Params]?: string },
> = (state: S) => Match<Params> | null;

export function getRouter<S extends RouterRootState<LS>, LS = unknown>(state: S): RouterState<LS> {
  const router = state?.router;
  if (router?.location && router.action) return router;
  const fix = 'Mount connectRouter(history) under the key "router"';
  return fail('SLICE_NOT_FOUND', 'a location and an action at state.router', router, fix);
}

export function getLocation<S extends RouterRootState<LS>, LS = unknown>(
  state: S,
): RouterLocation<LS> {
  return getRouter<S, LS>(state).location;
}

export function getAction<S extends RouterRootState>(state: S): RouterActionType {
  return getRouter(state).action;
}

export function getSearch<S extends RouterRootState>(state: S): string {
  return getLocation(state).search;
}

export function getHash<S extends RouterRootState>(state: S): string {
  return getLocation(state).hash;
}

/** The match keeps its identity for as long as its `url` and `isExact` stay. */
export function createMatchSelector<
  S extends RouterRootState,
  Params extends { [K in keyof Params]?: string },
>(pattern: Pattern): matchSelectorFn<S, Params> {
  let matchedPathname: string | undefined;
  let kept: Match<Params> | null = null;
  return (state) => {
    const { pathname } = getLocation(state);
    if (pathname === matchedPathname) return kept;
    const match = (matchPath as object as MatchPath)<Params>(pathname, pattern);
    matchedPathname = pathname;
    if (match?.url !== kept?.url || match?.isExact !== kept?.isExact) kept = match;
    return kept;
  };
}
