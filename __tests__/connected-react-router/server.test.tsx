import { renderToString } from 'react-dom/server';
import { notFound, redirectDocument, replacePath } from 'redux-named-routes';
import { createApp, createRoutedApp, routes } from './support/app';

test('a server renders the page with no more set-up than before', () => {
  const app = createApp({ at: '/users/1' });
  expect(renderToString(app.element())).toBe('/users/1');
  expect(app.changes()).toEqual(['POP /users/1']);
});

test('a server starts the routing itself to wait for loaders, and a client takes its state', async () => {
  const load = jest.fn(async () => 'Ada');
  const server = createRoutedApp({ at: '/users/1' });
  server.routing.on(routes.user, { load });
  server.routing.start(server.store);
  await server.routing.settled();
  expect(renderToString(server.element())).toBe('/users/1');

  const preloaded = JSON.parse(JSON.stringify(server.store.getState()));
  const client = createRoutedApp({ at: '/users/1', preloaded });
  client.routing.on(routes.user, { guard: async () => true, load });
  expect(renderToString(client.element())).toBe('/users/1');
  expect((await client.routing.settled()).data).toEqual({ user: 'Ada' });
  expect(load).toHaveBeenCalledTimes(1);
});

test("a guard's redirect is a 302", async () => {
  const { routing, store } = createRoutedApp({ at: '/admin' });
  routing.on(routes.admin, { guard: async () => replacePath(routes.login) });
  routing.start(store);
  await routing.settled();
  expect(routing.getHttpStatus()).toEqual({ status: 302, location: '/login' });
});

test.each([
  ['a missing record', () => Promise.reject(notFound()), { status: 404 }],
  ['a failure', () => Promise.reject({ status: 503, message: 'Down' }), { status: 500 }],
  ['another document', async () => redirectDocument('/sso'), { status: 302, location: '/sso' }],
])("%s in a loader gives the response's status", async (_, load, expected) => {
  const { routing, store } = createRoutedApp({ at: '/admin' });
  routing.on(routes.admin, { load });
  routing.start(store);
  await routing.settled();
  expect(routing.getHttpStatus()).toEqual(expected);
});

test('a refused page is not in the HTML', async () => {
  const app = createRoutedApp({ at: '/admin' });
  app.routing.on(routes.admin, { guard: async () => false });
  app.routing.start(app.store);
  await app.routing.settled();
  expect(renderToString(app.element())).toBe('');
});
