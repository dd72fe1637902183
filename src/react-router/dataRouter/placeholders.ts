import type { RouteObject } from 'react-router';
import type { DataRouter, RouterState } from './types.js';

/** What is rendered in place of a page that is being checked, was refused, or wasn't found. */
export type Placeholder = { type: 'waiting' | 'refused' } | { type: 'notFound'; routeId: string };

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

/** The router looks routes up by their ids, so this must be unlike any name of the app's. */
const WAITING_ID = 'redux-named-routes/waiting';

/** The id of the nearest route, at or above the given one, that shows errors. `''` is the root. */
function findBoundary({ matches }: RouterState, routeId: string): string {
  const routes = matches.map(({ route }) => route as RouteObject & { id: string });
  const position = routeId ? routes.findIndex(({ id }) => id === routeId) : 0;
  const above = position < 0 ? routes : routes.slice(0, position + 1);
  const boundaries = above.filter((route) => route.errorElement ?? route.ErrorBoundary);
  return (boundaries.at(-1) ?? routes[0]!).id;
}

export function applyPlaceholder(state: RouterState, placeholder: Placeholder | undefined): View {
  const root = state.matches[0];
  if (!placeholder || !root) return { state };

  if (placeholder.type !== 'waiting') {
    // The router renders the outermost error, so one from a parent's loader still hides the parent.
    const errors =
      placeholder.type === 'notFound'
        ? { [findBoundary(state, placeholder.routeId)]: NOT_FOUND, ...state.errors }
        : { [root.route.id]: NOT_FOUND };
    // A copy, because an error boundary lets go of its error only when the location changes.
    const location = { ...state.location };
    return { state: { ...state, location, errors, initialized: true, renderFallback: false } };
  }

  const route = { id: WAITING_ID, path: '*', element: root.route.hydrateFallbackElement ?? null };
  const matches = [{ params: {}, pathname: '/', pathnameBase: '/', route }];
  return {
    state: { ...state, matches, errors: null, initialized: false, renderFallback: false },
    routes: [route],
  };
}
