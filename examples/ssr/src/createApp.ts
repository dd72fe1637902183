import { configureStore } from '@reduxjs/toolkit';
import { createRouting, selectRouteData, type RoutingState } from 'redux-named-routes';
import { languageLoader, listLoader, missingLoader, outageLoader } from './loaders';
import { rewrite, routes } from './routes';
import { getTexts, selectLang } from './texts';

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

  routing.on(listLoader);
  routing.on(languageLoader);
  routing.on(outageLoader);
  routing.on(missingLoader);

  const stop = routing.start(store);
  return { store, routing, stop, preloadedState };
}

export function selectTitle(state: RootState): string {
  const { title } = getTexts(selectLang(state));
  const language = selectRouteData(state, languageLoader);
  return language ? `${language.name} · ${title}` : title;
}
