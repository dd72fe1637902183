// Tall pages, for scroll and focus. The tests decide when the lazy and the late one arrive.
import { configureStore } from '@reduxjs/toolkit';
import { lazy, StrictMode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createRouting, defineRoutes, route, updateQuery } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  Link,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
} from 'redux-named-routes/react';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = defineRoutes({
  list: '/',
  tall: '/tall',
  short: '/short',
  lazy: '/lazy',
  late: '/late',
  album: route('/album', {}, { index: '', photo: ':id' }),
});
const routing = createRouting({ routes });
const store = configureStore({
  reducer: (state, action) =>
    action.snapshot ?? { routing: routing.reducer(state?.routing, action) },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});
const arrival = new Promise((resolve) => (window.arrive = resolve));

function Tall({ title = 'Tall', children }) {
  return (
    <div style={{ position: 'relative', height: 5000 }}>
      <h1 style={{ margin: 0 }}>{title}</h1>
      {children}
      <h2 id="part" style={{ position: 'absolute', top: 2000, margin: 0 }}>
        Part
      </h2>
    </div>
  );
}

function List() {
  return (
    <Tall title="List">
      <input aria-label="Filter" />
      <div id="kept" style={{ height: 100, overflow: 'auto' }}>
        <div style={{ height: 1000 }} />
      </div>
    </Tall>
  );
}

function Late() {
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => void arrival.then(() => setIsLoaded(true)), []);
  return isLoaded ? <Tall title="Late" /> : <h1>Empty</h1>;
}

function Album() {
  return (
    <Tall title="Album">
      <Link to="/album/1" style={{ position: 'absolute', top: 800 }}>
        photo
      </Link>
      <Outlet />
    </Tall>
  );
}

function Photo() {
  const ref = useRef(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog.showModal();
    return () => dialog.close();
  }, []);
  return (
    <dialog ref={ref}>
      <Link to="/album">close</Link> <Link to="/album/2">next</Link> <Link to="/tall">leave</Link>
    </dialog>
  );
}

const views = defineViews(routes, {
  list: keepAlive(List),
  tall: Tall,
  short: () => <h1>Short</h1>,
  lazy: lazy(() => arrival.then(() => ({ default: () => <Tall title="Lazy" /> }))),
  late: Late,
  album: layout(Album, { index: null, photo: Photo }),
});

// The wait for late content has a limit, which a slow machine must not reach.
Date.now = () => 0;
window.store = store;
routing.on(routes.tall, { guard: () => window.verdict ?? true });
routing.start(store);
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <nav>
          <Link to={routes.tall}>tall</Link>
          <Link to={routes.short}>short</Link>
          <Link to={routes.tall} hash="part">
            part of tall
          </Link>
          <Link to={routes.lazy} hash="part">
            part of lazy
          </Link>
          <Link to="#part">part of this</Link>
          <a href="#part">native anchor</a>
          <button onClick={() => store.dispatch(updateQuery({ page: 2 }))}>query</button>
        </nav>
        <main>
          <RouteViews views={views} fallback="Loading" />
        </main>
        <ScrollRestoration />
        <RouteAnnouncer />
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
