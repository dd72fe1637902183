import { renderToString } from 'react-dom/server';
import { Provider, useSelector } from 'react-redux';
import { replacePath, selectRouteName } from 'redux-named-routes';
import { dataRouterHistory, toRouteObjects } from 'redux-named-routes/react-router';
import { createApp, errorOf, routes } from '../../support/app';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

const User = () => <h1>{`${RR.useLoaderData()} is ${useSelector(selectRouteName)}`}</h1>;
const loadSettings = jest.fn(() => null);
const handler = RR.createStaticHandler(
  toRouteObjects(routes, {
    'users.show': { loader: ({ params }) => `user ${params.id}`, element: <User /> },
    settings: { loader: loadSettings },
  }),
);
const query = (url) => handler.query(new Request(`http://localhost${url}`));

async function respond(url) {
  const { routing, store } = createApp({ history: null, url });
  routing.on(routes.settings, { guard: () => replacePath(routes.login) });
  await routing.settled();
  const { status, location } = routing.getHttpStatus();
  if (status === 302) return { status, location };

  const context = await query(url);
  const router = RR.createStaticRouter(handler.dataRoutes, context);
  const html = renderToString(
    <Provider store={store}>
      <RR.StaticRouterProvider router={router} context={context} hydrate={false} />
    </Provider>,
  );
  return { status: context.statusCode, html, router };
}

test('a static handler renders each request with a store of its own', async () => {
  expect(await Promise.all([respond('/users/1'), respond('/users/2')])).toMatchObject([
    { status: 200, html: '<h1>user 1 is users.show</h1>' },
    { status: 200, html: '<h1>user 2 is users.show</h1>' },
  ]);
});

test("a guard redirects before the handler's loaders run", async () => {
  loadSettings.mockClear();
  expect(await respond('/settings/billing')).toEqual({ status: 302, location: '/login' });
  expect(loadSettings).not.toHaveBeenCalled();
});

test.each([
  ['/settings?tab=1', '/settings/profile?tab=1'],
  ['/member/3?tab=1', '/users/3?tab=1'],
])('the handler alone redirects %s', async (url, target) => {
  const response = await query(url);
  expect([response.status, response.headers.get('Location')]).toEqual([302, target]);
});

test.each(['/users/abc', '/member/abc'])('the handler answers 404 for %s', async (url) => {
  expect((await query(url)).statusCode).toBe(404);
});

test('a client takes over from the server without loading again', async () => {
  const loader = jest.fn();
  const { loaderData } = await query('/users/1');
  const server = createApp({ history: null, url: '/users/1' });
  const router = RR.createMemoryRouter(toRouteObjects(routes, { 'users.show': { loader } }), {
    initialEntries: ['/users/1'],
    hydrationData: { loaderData },
  });
  const preloadedState = JSON.parse(JSON.stringify(server.store.getState()));
  const app = createApp({ history: dataRouterHistory(router), preloadedState });
  expect(app.state()).toMatchObject({ name: 'users.show', pending: null });
  expect(router.state.loaderData['users.show']).toBe('user 1');
  expect(loader).not.toHaveBeenCalled();
});

test('dataRouterHistory refuses a static router, and says what to do', async () => {
  const { router } = await respond('/users/1');
  expect(errorOf(() => dataRouterHistory(router)).message).toMatch(/static router.*url/);
});
