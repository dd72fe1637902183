import type { DataRouter, RouterState } from './types.js';

/** What is rendered when the store has no page: it is being checked, or it was refused. */
export type Cover = 'waiting' | 'refused';

/** All that `RouterProvider` renders from. */
export interface View {
  state: RouterState;
  /** Stands in for the router's own routes. */
  routes?: DataRouter['routes'];
}

/** The shape that `isRouteErrorResponse` looks for. */
const NOT_FOUND = {
  status: 404,
  statusText: 'Not Found',
  internal: true,
  data: 'This page is not available.',
};

export function applyCover(state: RouterState, cover: Cover | undefined): View {
  const root = state.matches[0];
  if (!cover || !root) return { state };

  if (cover === 'refused') {
    const errors = { [root.route.id]: NOT_FOUND };
    // A copy, because an error boundary lets go of its error only when the location changes.
    const location = { ...state.location };
    return { state: { ...state, location, errors, initialized: true, renderFallback: false } };
  }

  // Until it is initialized, the router shows its own fallback.
  if (!state.initialized) return { state };
  const route = { id: 'waiting', path: '*', element: root.route.hydrateFallbackElement ?? null };
  const matches = [{ params: {}, pathname: '/', pathnameBase: '/', route }];
  return { state: { ...state, matches, errors: null, initialized: false }, routes: [route] };
}
