// Renders /doc as a server would, and hydrates that at whatever address the browser has.
import { createMemoryHistory } from 'history';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { createRouting, defineRoutes } from 'redux-named-routes';
import {
  defineViews,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
  useLocation,
  usePending,
} from 'redux-named-routes/react';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = defineRoutes({ doc: '/doc' });

function Doc() {
  const { pathname, search, hash } = useLocation();
  return <h1>{pathname + search + hash}</h1>;
}
const Progress = () => usePending() && <progress />;
const views = defineViews(routes, { doc: Doc });

function createApp(hooks, history, preloadedState) {
  const routing = createRouting({ routes, history });
  const reducer = combineReducers({ routing: routing.reducer });
  const store = createStore(reducer, preloadedState, applyMiddleware(routing.middleware));
  routing.on(routes.doc, hooks);
  routing.start(store);
  const ui = (
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <Progress />
        <RouteViews views={views} fallback="fallback" notFound={() => 'not found'} />
        <ScrollRestoration />
        <RouteAnnouncer />
      </RoutingProvider>
    </Provider>
  );
  return { store, ui };
}

const root = document.getElementById('root');
const server = createApp({}, createMemoryHistory({ initialEntries: ['/doc'] }));
root.innerHTML = renderToString(server.ui);
const served = root.querySelector('h1');

const verdict = new Promise((resolve) => (window.answer = resolve));
const guard = () => sessionStorage.guard !== 'async' || verdict;
const state = JSON.parse(JSON.stringify(server.store.getState()));
hydrateRoot(root, createApp({ guard }, undefined, state).ui);

window.read = () => ({
  text: root.textContent,
  isServed: served.isConnected,
  isLoading: !!root.querySelector('progress'),
  isFocused: document.activeElement === served,
  errors: window.errors,
});
