// A search box, lazy pages and one that suspends. A test's `window.options` choose the set-up.
import { configureStore } from '@reduxjs/toolkit';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { Provider, useDispatch } from 'react-redux';
import { createRouting, defineRoutes, param, reloadRouteData, route } from 'redux-named-routes';
import {
  defineViews,
  lazySection,
  lazyView,
  Link,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
  useBlocker,
  useQueryParam,
} from 'redux-named-routes/react';
import './style.css';

const { searchHooks = 'no hooks', transition = false } = window.options ?? {};
Object.assign(window, { reactVersion: React.version, fallbacks: 0, animations: 0 });

const routes = defineRoutes({
  home: '/',
  search: route('/search', { query: { q: param.string('') } }),
  report: '/report',
  suspends: '/suspends',
  draft: '/draft',
  admin: '/admin',
});
const routing = createRouting({ routes });
const store = configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) =>
    getDefault({ immutableCheck: false, serializableCheck: false }).concat(routing.middleware),
});

const SEARCH_HOOKS = {
  'no hooks': {},
  'an async guard': { guard: async () => true },
  'a slow loader': { load: () => new Promise((resolve) => setTimeout(resolve, 300)) },
};
routing.on(routes.search, SEARCH_HOOKS[searchHooks]);
routing.on(routes.report, { load: async () => (await fetch('/report.json')).json() });

function Search() {
  const [text, setText] = useQueryParam(routes.search, 'q');
  const onChange = (event) => setText(event.target.value, { replace: true });
  return <input aria-label="Search" value={text} onChange={onChange} />;
}

function Draft() {
  const { isBlocked, proceed } = useBlocker(true);
  return isBlocked ? <button onClick={proceed}>Leave</button> : <h1>Draft</h1>;
}

const tall = (title) => () => (
  <article>
    <h1>{title}</h1>
  </article>
);
const arrival = new Promise((resolve) => (window.arrive = resolve));

const views = defineViews(routes, {
  home: tall('Home'),
  search: Search,
  draft: Draft,
  admin: lazySection(async () => (await import('./Admin')).createSection(routes)),
  report: lazyView(() => import('./Report')),
  suspends: React.lazy(() => arrival.then(() => ({ default: tall('Arrived') }))),
});

function Fallback() {
  React.useLayoutEffect(() => void window.fallbacks++, []);
  return 'Loading';
}

function ErrorView() {
  const dispatch = useDispatch();
  return <button onClick={() => dispatch(reloadRouteData())}>Try again</button>;
}

function Animated({ children }) {
  const ViewTransition = Reflect.get(React, 'ViewTransition');
  if (!ViewTransition) return children;
  return <ViewTransition onUpdate={() => void window.animations++}>{children}</ViewTransition>;
}

routing.start(store);
createRoot(document.getElementById('root')).render(
  <React.StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <nav>
          {['home', 'search', 'report', 'suspends', 'draft', 'admin'].map((name) => (
            <Link key={name} to={routes[name]}>
              {name}
            </Link>
          ))}
          <Link to={routes.report} preload>
            preloaded report
          </Link>
        </nav>
        <Animated>
          <main>
            <RouteViews
              views={views}
              fallback={<Fallback />}
              error={ErrorView}
              transition={transition}
            />
          </main>
        </Animated>
        <ScrollRestoration />
        <RouteAnnouncer />
      </RoutingProvider>
    </Provider>
  </React.StrictMode>,
);
