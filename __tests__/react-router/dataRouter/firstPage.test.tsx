/** @jest-environment ./__tests__/react-router/support/environment.js */
import { render } from '@testing-library/react';
import { defineRoutes, replacePath } from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { createApp, deferred, routes } from '../../support/app';
import { heading, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

/** Version 6 has a `HydrateFallback` from 6.21 on, and only behind this flag. */
const future = ROUTER_MAJOR === 6 ? { v7_partialHydration: true } : {};

describe.each([
  ['a child with a HydrateFallback', {}, undefined],
  ['hydrationData and loader.hydrate', { hydrate: true }, { loaderData: { 'repo.issues': 1 } }],
])('a guarded layout above %s', (_, loaderFlags, hydrationData) => {
  async function renderApp(guard, config = {}) {
    const data = deferred();
    const Layout = jest.fn(() => <RR.Outlet />);
    const loader = Object.assign(() => data.promise, loaderFlags);
    const app = await renderDataApp({
      at: '/repo/x/issues',
      routerOptions: { future, hydrationData },
      config: {
        repo: { Component: Layout },
        'repo.issues': { loader, HydrateFallback: () => <h1>skeleton</h1> },
        ...config,
      },
      setUp: ({ routing }) => routing.on(routes.repo, { guard }),
    });
    return Object.assign(app, { Layout, data });
  }

  test.each([
    ['redirects', replacePath(routes.login), 'login'],
    ['refuses', false, 'error 404'],
  ])("doesn't render before an async guard %s", async (_, answer, page) => {
    const verdict = deferred();
    const app = await renderApp(() => verdict.promise);
    await run(() => verdict.resolve(answer));
    await run(() => app.data.resolve(2));
    expect(heading()).toBe(page);
    expect(app.Layout).not.toHaveBeenCalled();
    expect(app.rendered).not.toContain('repo.issues');
  });

  test("doesn't render while the page that its guard redirects to is loading", async () => {
    const login = { loader: () => deferred().promise };
    const app = await renderApp(() => replacePath(routes.login), { login });
    expect(app.Layout).not.toHaveBeenCalled();
  });

  test('shows what a bare router shows, once the guard has passed', async () => {
    const verdict = deferred();
    const app = await renderApp(() => verdict.promise);
    await run(() => verdict.resolve(true));
    const hasPartialHydration = ROUTER_MAJOR > 6 || app.router.future?.v7_partialHydration;
    if (hydrationData) expect(heading()).toBe('repo.issues');
    else expect(heading()).toBe(hasPartialHydration ? 'skeleton' : null);
    await run(() => app.data.resolve(2));
    expect([heading(), app.commits()]).toEqual(['repo.issues', ['/repo/x/issues']]);
  });
});

test('a route may be named "waiting"', async () => {
  const named = defineRoutes({ waiting: '/waiting' });
  const Page = jest.fn(() => <h1>room</h1>);
  const Fallback = () => <h1>{RR.useMatches().some(({ id }) => id === 'waiting') || 'soon'}</h1>;
  const children = toRouteObjects(named, { waiting: { Component: Page } });
  const router = RR.createMemoryRouter([{ HydrateFallback: Fallback, children }], {
    initialEntries: ['/waiting'],
    future,
  });
  const app = createApp({ routes: named, history: dataRouterHistory(router), start: false });
  const verdict = deferred();
  app.routing.on(named.waiting, { guard: () => verdict.promise });
  app.start();
  const fallbackElement = router.future?.v7_partialHydration ? undefined : <Fallback />;
  await run(() => render(<RR.RouterProvider router={router} fallbackElement={fallbackElement} />));
  expect([heading(), Page.mock.calls]).toEqual(['soon', []]);
  await run(() => verdict.resolve(true));
  expect(heading()).toBe('room');
  app.stop();
});
