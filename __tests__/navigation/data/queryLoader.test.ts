import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { createMemoryHistory } from 'history';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import {
  cancelNavigation,
  createRouting,
  goBack,
  pushPath,
  queryLoader,
  reloadRouteData,
} from 'redux-named-routes';
import { deferred, errorOf, routes, tick } from '../../support/app';

const thunk = (api) => (next) => (action) =>
  typeof action === 'function' ? action(api.dispatch, api.getState) : next(action);

function createUserApi() {
  const server = { version: 1, error: undefined, gate: undefined };
  const fetchUser = jest.fn(async (id) => {
    await server.gate;
    return server.error ? { error: server.error } : { data: { id, version: server.version } };
  });
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    // With no subscriber left an entry goes at once, so the cache's keys show who subscribes.
    keepUnusedDataFor: 0,
    tagTypes: ['User'],
    endpoints: (build) => ({
      user: build.query({ queryFn: fetchUser, providesTags: ['User'] }),
      save: build.mutation({
        queryFn: () => ({ data: ++server.version }),
        invalidatesTags: ['User'],
      }),
    }),
  });
  const loader = queryLoader(routes.users.show, api.endpoints.user, ({ params }) => params.id);
  return { api, server, fetchUser, loader };
}

function createQueryApp({ at = '/', ...options } = {}, userApi = createUserApi()) {
  const { api, loader } = userApi;
  const history = createMemoryHistory({ initialEntries: [at] });
  const routing = createRouting({ routes, history, ...options });
  const reducer = combineReducers({ routing: routing.reducer, api: api.reducer });
  const store = createStore(
    (state, action) => reducer(action.type === 'logout' ? undefined : state, action),
    compose(applyMiddleware(thunk, api.middleware, routing.middleware), instrument()),
  );
  const remove = routing.on(loader);
  const app = {
    ...userApi,
    routing,
    store,
    remove,
    stop: routing.start(store),
    dispatch: store.dispatch,
    state: () => store.getState().routing,
    user: (id) => api.endpoints.user.select(id)(store.getState()).data,
    save: () => store.dispatch(api.endpoints.save.initiate(undefined, { track: false })),
    visit: (path) => (store.dispatch(pushPath(path)), routing.settled()),
    async subscribed() {
      await tick(20);
      await tick(20);
      return Object.keys(store.getState().api.queries);
    },
  };
  started.push(app);
  return app;
}

const started = [];
afterEach(() => started.splice(0).forEach(({ stop }) => stop()));

test('waits for the query, copies nothing, and subscribes while the page shows', async () => {
  const app = createQueryApp();
  app.dispatch(pushPath('/users/1'));
  expect(app.state().path).toBe('/');
  expect((await app.routing.settled()).data).toEqual({ 'users.show': null });
  expect([app.user(1), await app.subscribed()]).toEqual([{ id: 1, version: 1 }, ['user(1)']]);

  await app.save();
  await app.visit('?tab=posts');
  await app.subscribed();
  expect([app.user(1).version, app.fetchUser.mock.calls.length]).toEqual([2, 2]);
  await app.visit('/users/2');
  expect(await app.subscribed()).toEqual(['user(2)']);
});

test.each([false, true])('commits at once if the query has data (cache: %s)', async (cache) => {
  const app = createQueryApp({ cache });
  const other = app.dispatch(app.api.endpoints.user.initiate(1));
  await other;
  app.dispatch(pushPath('/users/1'));
  expect([app.state().path, app.state().isRefreshing]).toEqual(['/users/1', undefined]);
  other.unsubscribe();
  expect([await app.subscribed(), app.fetchUser.mock.calls.length]).toEqual([['user(1)'], 1]);
});

test('waits for a query that something else has started', async () => {
  const [app, gate] = [createQueryApp(), deferred()];
  app.server.gate = gate.promise;
  app.routing.preload('/users/1');
  await tick();
  app.dispatch(pushPath('/users/1'));
  await tick(30);
  expect(app.state().path).toBe('/');
  gate.resolve();
  await app.routing.settled();
  expect([app.user(1).id, app.fetchUser.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  ['a preload', {}, (app) => app.routing.preload('/users/1')],
  ['a visit', { cache: true }, (app) => app.visit('/users/1').then(() => app.visit('/'))],
])('shows no blank page after %s and a mutation', async (_, options, prepare) => {
  const app = createQueryApp(options);
  await prepare(app);
  await app.save();
  await app.visit('/users/1');
  expect(app.user(1)).toEqual({ id: 1, version: 2 });
});

test('makes the query’s error the page’s', async () => {
  const app = createQueryApp();
  app.server.error = { status: 404, data: { message: 'No such user' } };
  expect((await app.visit('/users/1')).error).toEqual({ status: 404, message: 'No such user' });
  expect([await app.subscribed(), app.fetchUser.mock.calls.length]).toEqual([[], 1]);
});

test('a reload fetches again, and keeps the page if that fails', async () => {
  const app = createQueryApp({ at: '/users/1' });
  await app.routing.settled();
  const reload = () => (app.dispatch(reloadRouteData()), app.routing.settled());
  app.server.version = 2;
  await reload();
  app.server.error = { status: 503 };
  expect(await reload()).toMatchObject({ data: { 'users.show': null }, error: { status: 503 } });
  expect([await app.subscribed(), app.user(1).version]).toEqual([['user(1)'], 2]);
});

test('subscribes afresh after a logout', async () => {
  const app = createQueryApp({ at: '/users/1' });
  await app.routing.settled();
  app.server.version = 2;
  app.dispatch({ type: 'logout' });
  await app.routing.settled();
  expect([await app.subscribed(), app.user(1).version]).toEqual([['user(1)'], 2]);
  await app.visit('/');
  expect(await app.subscribed()).toEqual([]);
});

test('adds nothing to the DevTools log during time travel', async () => {
  const app = createQueryApp();
  await app.visit('/users/1');
  await app.subscribed();
  const { liftedStore } = app.store;
  const { length } = liftedStore.getState().stagedActionIds;
  for (const index of [1, length - 1]) liftedStore.dispatch(ActionCreators.jumpToState(index));
  expect(liftedStore.getState().stagedActionIds).toHaveLength(length);
  expect(await app.subscribed()).toEqual(['user(1)']);
});

test.each([
  ['Back', (app) => app.visit('/users/1').then(() => app.dispatch(goBack()))],
  ['a cancelled navigation', (app) => (app.visit('/users/1'), app.dispatch(cancelNavigation()))],
  ['a superseded navigation', (app) => (app.visit('/users/1'), app.visit('/about'))],
  ['a preload', (app) => app.routing.preload('/users/1')],
  ['a stop', (app) => app.visit('/users/1').then(app.stop)],
  ['a stop while it loads', (app) => (app.visit('/users/1'), app.stop())],
  ['its removal', (app) => app.visit('/users/1').then(app.remove)],
  [
    'a refusal of the page',
    (app) => app.visit('/users/1').then(() => app.routing.on(routes.users, { guard: () => false })),
  ],
])('leaves no subscription after %s', async (_, act) => {
  const app = createQueryApp();
  await act(app);
  expect(await app.subscribed()).toEqual([]);
});

test('serves each request of a server by itself', async () => {
  const userApi = createUserApi();
  const [a, b] = [1, 2].map((id) => createQueryApp({ at: `/users/${id}` }, userApi));
  await Promise.all([a.routing.settled(), b.routing.settled()]);
  expect([a.user(1).id, a.user(2), a.routing.getHttpStatus()]).toEqual([
    1,
    undefined,
    { status: 200 },
  ]);
  a.stop();
  expect([await a.subscribed(), await b.subscribed()]).toEqual([[], ['user(2)']]);
});

test('a mistake gets a clear error', () => {
  const { api } = createUserApi();
  expect(errorOf(() => queryLoader(routes.about, api.endpoints.nope)).message).toContain(
    'Pass a query from api.endpoints',
  );
  expect(errorOf(() => queryLoader(routes.about, api.endpoints.user, 7)).code).toBe(
    'INVALID_PARAM',
  );
});
