import {
  defineLoader,
  defineRoutes,
  pushPath,
  replacePath,
  selectRouteData,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, routes, silence } from '../../support/app';

test('one loader serves several routings, until it is removed', async () => {
  const warn = silence('warn');
  const loader = defineLoader(routes.users.show, async ({ params }) => `user ${params.id}`);
  const apps = [createApp({ at: '/users/1' }), createApp({ at: '/users/2' })];
  const [remove] = apps.map(({ routing }) => routing.on(loader));
  const read = ({ store }) => selectRouteData(store.getState(), loader);
  await Promise.all(apps.map(({ routing }) => routing.settled()));
  expect(apps.map(read)).toEqual(['user 1', 'user 2']);

  remove();
  apps[0].dispatch(pushPath(routes.users.show, 3));
  expect(read(apps[0])).toBeUndefined();
  expect(warn).not.toHaveBeenCalled();
});

test('its deps decide when it runs again, and it can redirect', () => {
  const load = jest.fn(({ query }) => (query.page > 9 ? replacePath(routes.home) : query.page));
  const deps = ({ query }) => query.page;
  const app = createApp({ at: '/users' });
  app.routing.on(defineLoader.withTypes()(routes.users.index, load, { deps }));
  app.dispatch(updateQuery({ tag: ['a'] }));
  expect(load).toHaveBeenCalledTimes(1);
  app.dispatch(updateQuery({ page: 10 }));
  expect(app.state().name).toBe('home');
});

test('a route with children called route and load is not taken for a loader', () => {
  const { trip } = defineRoutes({ trip: { route: '/route', load: '/load' } });
  const app = createApp({ routes: trip, at: '/load' });
  app.routing.on(trip, { load: () => 'cargo' });
  expect(selectRouteData(app.store.getState(), trip)).toBe('cargo');
});

test('a mistake gets a clear error', () => {
  expect(errorOf(() => defineLoader('/users', () => 1)).code).toBe('UNKNOWN_ROUTE');
  expect(errorOf(() => defineLoader(routes.home, { load: () => 1 })).message).toBe(
    'Expected a function as the loader of route "home", but got an Object. ' +
      'Pass it second, and { deps } third.',
  );
});
