/** @jest-environment ./__tests__/react-router/support/environment.js */
import { navigate, notFound, pushPath, reloadRouteData, replacePath } from 'redux-named-routes';
import { dataRouterHistory } from 'redux-named-routes/react-router';
import { createApp, errorOf, routes } from '../../support/app';
import { click, heading, KINDS, renderDataApp, run } from '../support/dataApp';
import { RR } from '../support/reactRouter';

describe.each(KINDS)('under a %s router', (kind) => {
  test('our loader’s 404 shows the nearest error boundary, until the record is there', async () => {
    const load = jest.fn().mockRejectedValueOnce(notFound()).mockResolvedValue('ada');
    const ErrorBoundary = () => <h1>users {RR.useRouteError().status}</h1>;
    const app = await renderDataApp({
      kind,
      config: { users: { ErrorBoundary } },
      setUp: ({ routing }) => routing.on(routes.users.show, { load }),
    });
    await app.send(pushPath('/users/7'));
    expect([...app.where(), app.rendered]).toEqual(['/users/7', '/users/7', 'users 404', ['home']]);
    await app.send(reloadRouteData());
    expect(heading()).toBe('users.show');
  });

  test('the next page after a 404 renders', async () => {
    const load = () => Promise.reject(notFound());
    const setUp = ({ routing }) => routing.on(routes.about, { load });
    const app = await renderDataApp({ kind, at: '/about', setUp });
    expect(heading()).toBe('error 404');
    await app.send(pushPath('/login'));
    expect(app.rendered).toEqual(['login']);
  });

  test('the router’s own loader may throw notFound()', async () => {
    const config = { about: { loader: () => Promise.reject(notFound()) } };
    const app = await renderDataApp({ kind, config });
    await app.send(pushPath('/about'));
    expect(heading()).toBe('error 404');
  });

  test.each([
    ['returns', async () => replacePath('/login')],
    ['dispatches', async ({ dispatch }) => void dispatch(replacePath('/login'))],
  ])('a redirect that our loader %s takes the link’s place', async (_, load) => {
    const loader = jest.fn(() => null);
    const app = await renderDataApp({
      kind,
      config: { about: { loader } },
      chrome: <RR.Link to="/about">About</RR.Link>,
      setUp: ({ routing }) => routing.on(routes.about, { load }),
    });
    await click('About');
    expect([...app.where(), loader.mock.calls]).toEqual(['/login', '/login', 'login', []]);
    await app.go(-1);
    expect(app.where()).toEqual(['/', '/', 'home']);
  });

  test('navigate waits for the router, and hears of its redirect', async () => {
    const config = { about: { loader: async () => RR.redirect('/login') } };
    const app = await renderDataApp({ kind, config });
    const results = [];
    for (const path of ['/about', '/users/1']) {
      await run(() => app.dispatch(navigate(path)).then((result) => results.push(result)));
    }
    expect(results).toEqual([
      { outcome: 'redirected', path: '/login' },
      { outcome: 'committed', path: '/users/1' },
    ]);
  });
});

describe('a 403 from the router’s loader on a parent, and a 404 from ours on its child', () => {
  const Boundary = ({ name }) => <h1>{`${name} ${RR.useRouteError().status}`}</h1>;
  const loader = () => Promise.reject(new Response('', { status: 403 }));
  const load = () => Promise.reject(notFound());

  test.each([
    ['the child has a boundary', ['repo.issues'], 'error 403'],
    ['both have one', ['repo', 'repo.issues'], 'repo 403'],
    ['they share one', ['repo'], 'repo 403'],
    ['neither has one', [], 'error 403'],
  ])('show the 403 if %s', async (_, boundaries, shown) => {
    const Component = jest.fn(() => <RR.Outlet />);
    const config = { repo: { loader, Component }, 'repo.issues': {} };
    for (const name of boundaries) config[name].errorElement = <Boundary name={name} />;
    const setUp = ({ routing }) => routing.on(routes.repo.issues, { load });
    const app = await renderDataApp({ config, setUp });
    await app.send(pushPath('/repo/x/issues'));
    expect([heading(), Component.mock.calls]).toEqual([shown, []]);
  });
});

test('a refused page shows a 404, whatever its loader threw', async () => {
  await renderDataApp({
    at: '/about',
    config: { about: { loader: () => Promise.reject(new Error('secret')) } },
    setUp: ({ routing }) => routing.on(routes.about, { guard: async () => false }),
  });
  expect(heading()).toBe('error 404');
});

test('a rewrite is refused', () => {
  const router = RR.createMemoryRouter([{ path: '*', element: null }]);
  const rewrite = { toAddress: (path) => path, fromAddress: (path) => path };
  const history = dataRouterHistory(router);
  expect(errorOf(() => createApp({ history, rewrite })).message).toContain('use StoreRouter');
  router.dispose();
});
