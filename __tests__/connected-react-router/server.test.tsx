import { renderToString } from 'react-dom/server';
import { replacePath } from 'redux-named-routes';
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
