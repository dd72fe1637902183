import { configureStore } from '@reduxjs/toolkit';
import { createRouting, selectRouteData, type RoutingState } from 'redux-named-routes';
import { fetchLanguage, searchLanguages, type Language } from './languages';
import { routes } from './routes';

export interface RootState {
  routing: RoutingState;
}

/** A store of its own for each request, and one in the browser that starts from the server's. */
export function createApp({ url, preloadedState }: { url?: string; preloadedState?: RootState }) {
  const routing = createRouting({ routes, url });
  const store = configureStore({
    reducer: { routing: routing.reducer },
    middleware: (getDefault) => getDefault().concat(routing.middleware),
    preloadedState,
  });

  routing.on(routes.languages.index, { load: ({ query }) => searchLanguages(query.q) });
  routing.on(routes.languages.show, { load: ({ params }) => fetchLanguage(params.slug) });
  routing.on(routes.outage, {
    load: () => Promise.reject(new Error('This page’s loader always fails.')),
  });

  const stop = routing.start(store);
  return { store, routing, stop };
}

export function selectTitle(state: RootState): string {
  const language = selectRouteData<Language>(state, routes.languages.show);
  return language ? `${language.name} · Early languages` : 'Early languages';
}
