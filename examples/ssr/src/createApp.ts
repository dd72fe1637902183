import { configureStore } from '@reduxjs/toolkit';
import { createRouting, type RoutingState } from 'redux-named-routes';
import { rewrite, routes } from './routes';

export interface RootState {
  routing: RoutingState;
}

/** A store of its own for each request, and one in the browser that starts from the server's. */
export function createApp({ url, preloadedState }: { url?: string; preloadedState?: RootState }) {
  const routing = createRouting({ routes, rewrite, url });
  const store = configureStore({
    reducer: { routing: routing.reducer },
    middleware: (getDefault) => getDefault().concat(routing.middleware),
    preloadedState,
  });
  return { store, routing, preloadedState };
}
