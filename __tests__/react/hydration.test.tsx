/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { TextEncoder } from 'node:util';
import { fireEvent, render, screen } from '@testing-library/react';
import { lazy, useId } from 'react';
import { Provider } from 'react-redux';
import { updateQuery } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  lazyView,
  NavLink,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  useLocation,
  usePending,
  useRouteData,
} from 'redux-named-routes/react';
import { createApp, deferred, silence } from '../support/app.js';
import { flush, forbidConsole, Providers, routes, says } from './support/render.js';

forbidConsole();

const User = () => (
  <NavLink to=".." id={useId()}>
    {useRouteData(routes.users.show)}
  </NavLink>
);

const views = defineViews(routes, {
  home: null,
  login: null,
  usersOld: null,
  users: layout(Outlet, { index: says('list'), show: keepAlive(User), post: null }),
});

async function prepare(load, options) {
  const app = createApp({ routes, start: false, ...options });
  app.routing.on(routes.users.show, { load });
  app.start();
  await app.routing.settled();
  const ui = (
    <Providers app={app}>
      <RouteViews views={views} error={says('error')} fallback="wait" />
      <RouteAnnouncer />
    </Providers>
  );
  return { app, ui };
}

function renderOnServer(ui) {
  globalThis.TextEncoder = TextEncoder;
  // React 18 warns of layout effects, as it finds a document here that no server has.
  const logged = jest.mocked(console.error).getMockImplementation();
  silence('error');
  const html = jest.requireActual('react-dom/server').renderToString(ui);
  jest.mocked(console.error).mockImplementation(logged);
  return html;
}

test('hydrates the server’s elements with no warning and no second load', async () => {
  const load = jest.fn(async () => 'Ada');
  const server = await prepare(load, { at: '/users/1' });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderOnServer(server.ui);
  const served = screen.getByRole('link', { name: 'Ada' });

  const preloadedState = JSON.parse(JSON.stringify(server.app.store.getState()));
  const client = await prepare(load, { at: '/users/1#top', preloadedState });
  render(client.ui, { container, hydrate: true });
  await flush();
  expect(screen.getByRole('link')).toBe(served);
  expect(load).toHaveBeenCalledTimes(1);

  await flush(() => fireEvent.click(served));
  expect(client.app.state().path).toBe('/users');
});

test('hydrates against Provider’s serverState when the store has moved on', async () => {
  const link = <NavLink to="/login">login</NavLink>;
  const server = createApp({ routes });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderOnServer(<Providers app={server}>{link}</Providers>);

  const { store, routing } = createApp({ routes, at: '/login' });
  render(
    <Provider store={store} serverState={server.store.getState()}>
      <RoutingProvider routing={routing}>{link}</RoutingProvider>
    </Provider>,
    { container, hydrate: true },
  );
  await flush();
  expect(screen.getByRole('link').getAttribute('aria-current')).toBe('page');
});

test('keeps the HTML of a view that suspends, under Provider’s serverState', async () => {
  const toUi = ({ store, routing }, View, serverState) => (
    <Provider store={store} serverState={serverState}>
      <RoutingProvider routing={routing}>
        <RouteViews views={defineViews(routes.users.show, View)} fallback="wait" />
      </RoutingProvider>
    </Provider>
  );
  const server = await prepare(() => 'Ada', { at: '/users/1' });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderOnServer(toUi(server.app, User));
  const served = container.querySelector('a');

  const preloadedState = JSON.parse(JSON.stringify(server.app.store.getState()));
  const { app } = await prepare(() => 'Bo', { at: '/users/1', preloadedState });
  const code = deferred();
  const ui = toUi(
    app,
    lazy(() => code.promise),
    preloadedState,
  );
  await flush(() => render(ui, { container, hydrate: true }));
  expect(container.textContent).toBe('Ada');
  await flush(() => code.resolve({ default: User }));
  expect(container.querySelector('a')).toBe(served);

  await flush(() => fireEvent.click(served));
  expect([app.state().path, container.textContent]).toEqual(['/users', '']);
});

describe.each([
  [
    'our views',
    (View) => <RouteViews views={defineViews(routes.users.show, View)} fallback="wait" />,
  ],
  ['a component outside them', (View) => <View />],
])('the server’s /users/1, in %s,', (_, toUi) => {
  function Page() {
    const { pathname, search, hash } = useLocation();
    const user = useRouteData(routes.users.show);
    return <h1>{[pathname + search + hash, user, usePending()?.status].join(' ').trim()}</h1>;
  }

  async function hydrate(at, hooks) {
    const ui = toUi(Page);
    const server = await prepare(() => 'Ada', { at: '/users/1' });
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderOnServer(<Providers app={server.app}>{ui}</Providers>);
    const served = container.querySelector('h1');

    const preloadedState = JSON.parse(JSON.stringify(server.app.store.getState()));
    const app = createApp({ routes, at, preloadedState, start: false });
    const load = jest.fn(() => 'Bo');
    app.routing.on(routes.users.show, { load, ...hooks });
    app.start();
    await flush(() => render(<Providers app={app}>{ui}</Providers>, { container, hydrate: true }));
    return { app, load, container, read: () => served.isConnected && served.textContent };
  }

  test.each([
    ['/users/1#part', {}, 'Ada'],
    ['/users/1/', {}, 'Ada'],
    ['/users/1?utm_source=x', { deps: () => null }, 'Ada'],
    ['/users/1?tab=posts', {}, 'Bo'],
  ])('is hydrated at %s, and stays up until it has moved there', async (at, hooks, user) => {
    expect((await hydrate(at, hooks)).read()).toBe(`${at} ${user}`);

    const verdict = deferred();
    const { read, load, app } = await hydrate(at, { ...hooks, guard: () => verdict.promise });
    expect(read()).toBe('/users/1 Ada loading');
    await flush(() => verdict.resolve(true));
    expect([read(), app.commits()]).toEqual([`${at} ${user}`, [at]]);
    expect(load).toHaveBeenCalledTimes(user === 'Ada' ? 0 : 1);
  });

  test.each([
    ['a guard refuses', '/users/1?utm_source=x', () => false],
    ['a guard refuses slowly', '/users/1/', async () => false],
    ['the address is another user’s', '/users/2', () => deferred().promise],
  ])('is hydrated and then taken away if %s', async (_case, at, guard) => {
    expect((await hydrate(at, { guard })).container.textContent).not.toContain('Ada');
  });
});

describe('a lazy view', () => {
  /** Starts an app whose layout and page are lazy, with the views defined before or after. */
  function startLazy(code, { isLate, preloadedState } = {}) {
    const split = (View) => lazyView(() => code.then(() => ({ default: View })));
    const define = (wrap) =>
      defineViews(routes, {
        home: null,
        login: null,
        usersOld: null,
        users: layout(wrap(Outlet), { index: says('list'), show: wrap(User), post: null }),
      });
    const early = define(isLate ? (View) => View : split);
    const app = createApp({ routes, at: '/users/1', start: false, preloadedState });
    app.routing.on(routes.users.show, { load: () => 'Ada' });
    app.start();
    const ui = (
      <Providers app={app}>
        <RouteViews views={isLate ? define(split) : early} fallback={<Waiting />} />
      </Providers>
    );
    return { app, ui };
  }
  const Waiting = jest.fn();

  test.each([
    ['before', false],
    ['after', true],
  ])('that is defined %s the start hydrates with no fallback', async (_, isLate) => {
    const server = startLazy(Promise.resolve());
    await server.app.routing.settled();
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderOnServer(server.ui);
    const served = screen.getByRole('link', { name: 'Ada' });

    const code = deferred();
    const preloadedState = JSON.parse(JSON.stringify(server.app.store.getState()));
    const client = startLazy(code.promise, { isLate, preloadedState });
    await flush(() => render(client.ui, { container, hydrate: true }));
    // An update that arrives first must not cost the page its HTML.
    await flush(() => client.app.dispatch(updateQuery({ x: 1 })));
    expect(screen.getByRole('link')).toBe(served);
    await flush(code.resolve);
    expect(screen.getByRole('link')).toBe(served);
    expect(Waiting).not.toHaveBeenCalled();

    await flush(() => fireEvent.click(served));
    expect(container.textContent).toBe('list');
  });
});
