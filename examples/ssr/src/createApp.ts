import { configureStore } from '@reduxjs/toolkit';
import { createRouting, type RoutingState } from 'redux-named-routes';
import { addHooks } from './hooks';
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

  let removers = addHooks(routing);
  // In the browser, an edit to a loader swaps the hooks, and keeps the store.
  import.meta.hot?.accept('./hooks', (edited) => {
    if (!edited) return;
    for (const remove of removers) remove();
    removers = edited.addHooks(routing);
  });

  const stop = routing.start(store);
  return { store, routing, stop, preloadedState };
}
