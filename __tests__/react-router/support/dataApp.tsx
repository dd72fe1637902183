import { act, fireEvent, render, screen } from '@testing-library/react';
import { createPath } from 'history';
import { useSyncExternalStore } from 'react';
import { Provider } from 'react-redux';
import { listRoutes } from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { createApp, routes, tick } from '../../support/app';
import { RR } from './reactRouter';

const running = [];
afterEach(() => {
  for (const app of running.splice(0)) {
    app.stop?.();
    app.router.dispose();
  }
});

/** Runs `work`, and lets the router, the history and React catch up. */
export const run = (work = () => {}) =>
  act(async () => {
    work();
    // jsdom takes two timers for each move through its history, and a held move makes three.
    for (let turn = 0; turn < 8; turn++) await tick();
  });

export const click = (text) => run(() => fireEvent.click(screen.getByText(text)));
export const heading = () => screen.queryByRole('heading')?.textContent ?? null;

function createRouter(kind, objects, at, options) {
  if (kind === 'memory')
    return RR.createMemoryRouter(objects, { initialEntries: [at], ...options });
  // A push drops the entries that an earlier test left ahead of this one.
  window.history.pushState(null, '', kind === 'hash' ? `/#${at}` : at);
  return (kind === 'hash' ? RR.createHashRouter : RR.createBrowserRouter)(objects, options);
}

function ErrorPage() {
  const error = RR.useRouteError();
  return <h1>error {RR.isRouteErrorResponse(error) ? error.status : error.message}</h1>;
}

/**
 * A rendered data router with a real store. Each page shows its name, and `rendered` lists every
 * page that ever did. `chrome` is rendered above the page, and `setChrome` swaps it.
 */
export async function renderDataApp({
  kind = 'memory',
  at = '/',
  config = {},
  chrome = null,
  setUp = () => {},
  routerOptions,
  providerProps,
  ...options
} = {}) {
  const rendered = [];
  const listeners = new Set();
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
  const Root = () => (
    <>
      {useSyncExternalStore(subscribe, () => chrome)}
      <RR.Outlet />
    </>
  );
  function Page({ name }) {
    if (rendered.at(-1) !== name) rendered.push(name);
    return <h1>{name}</h1>;
  }

  const pages = { ...config };
  for (const route of listRoutes(routes)) {
    const name = route.routeName;
    const hasView = Object.keys(route).length || config[name]?.Component || config[name]?.lazy;
    if (!hasView) pages[name] = { element: <Page name={name} />, ...config[name] };
  }
  const root = {
    id: 'root',
    Component: Root,
    ErrorBoundary: ErrorPage,
    HydrateFallback: () => null,
    children: toRouteObjects(routes, pages),
  };
  const router = createRouter(kind, [root], at, routerOptions);
  const app = createApp({ history: dataRouterHistory(router), start: false, ...options });
  running.push(app);
  Object.assign(app, {
    router,
    rendered,
    send: (action) => run(() => app.dispatch(action)),
    /** The browser's own Back and Forward, or the nearest that a memory router has. */
    go: (delta) =>
      run(() => (kind === 'memory' ? router.navigate(delta) : window.history.go(delta))),
    url() {
      if (kind === 'memory') return createPath(router.state.location);
      return kind === 'hash' ? window.location.hash.slice(1) : createPath(window.location);
    },
    /** The store's path, the URL and the page. */
    where: () => [app.state().path, app.url(), heading()],
    setChrome(next) {
      chrome = next;
      return run(() => listeners.forEach((listener) => listener()));
    },
  });

  setUp(app);
  app.start();
  await run(() =>
    render(
      <Provider store={app.store}>
        <RR.RouterProvider router={router} {...providerProps} />
      </Provider>,
    ),
  );
  await run();
  return app;
}

export const KINDS = ['memory', 'browser', 'hash'];
