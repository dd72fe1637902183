import { ActionCreators } from '@redux-devtools/instrument';
import {
  cancelNavigation,
  createRouting,
  defineLoader,
  goBack,
  notFound,
  reloadRouteData,
  replacePath,
} from 'redux-named-routes';
import { createApp, deferred, errorOf, routes, tick } from '../../support/app';
import { createApi, createDataApp, mockClock } from './support';

/** Back on /users/1 with version 1 showing, while version 2 is being loaded behind it. */
async function createRefreshing(options, hooks) {
  const app = createDataApp(options, hooks);
  await app.visit('/users/1', '/about');
  app.api.version = 2;
  app.actions.length = 0;
  app.dispatch(goBack());
  return app;
}

describe('a page seen before', () => {
  test('commits at once, and is refreshed behind with no second navigation', async () => {
    const app = await createRefreshing();
    expect(app.state()).toMatchObject({ path: '/users/1', pending: null, isRefreshing: true });
    expect([app.version(), app.actions.length]).toEqual([1, 1]);

    const settled = jest.fn();
    app.routing.settled().then(settled);
    await tick();
    expect(settled).not.toHaveBeenCalled();
    await app.api.answer();
    expect(settled).toHaveBeenCalledWith(app.state());
    expect([app.version(), app.commits()]).toEqual([2, ['/users/1']]);
    expect(app.state()).not.toHaveProperty('isRefreshing');
  });

  test('keeps the identity of data that the refresh finds unchanged', async () => {
    const app = await createRefreshing();
    const { data } = app.state();
    await app.api.answer({ path: '/users/1', version: 1 });
    expect(app.state().data).toBe(data);
    expect(app.state()).not.toHaveProperty('isRefreshing');
  });

  test('still has to pass its guards', async () => {
    const guard = jest.fn(async () => true);
    const app = createDataApp({}, { guard });
    app.push('/users/1');
    await tick();
    await app.api.answer();
    await app.visit('/about');
    guard.mockResolvedValue(false);
    await app.visit('/users/1');
    expect([app.state().path, app.api.count]).toEqual(['/about', 1]);
  });

  test('waits only for the loaders that have nothing kept', async () => {
    const app = createApp({ cache: true });
    const [repo, issue] = [createApi(), createApi()];
    app.routing.on(routes.repo, { load: repo.load });
    app.routing.on(routes.repo.issue, { load: issue.load });
    app.history.push('/repo/a');
    await repo.answer();
    app.history.push('/about');
    app.history.push('/repo/a/issues/1');
    await issue.answer();
    expect(app.state()).toMatchObject({ name: 'repo.issue', isRefreshing: true });
    expect([repo.calls.length, issue.count]).toEqual([1, 1]);
  });

  test.each([
    ['the cache is off', { cache: undefined }, {}],
    ['its loader opts out', {}, { cache: false }],
  ])('waits if %s', async (_, options, hooks) => {
    const app = await createRefreshing(options, hooks);
    expect(app.state()).toMatchObject({ path: '/about', pending: { path: '/users/1' } });
    await app.api.answer();
    expect(JSON.stringify([app.actions, app.state()])).not.toContain('isRefreshing');
  });

  test('can be kept by its loader alone', async () => {
    const app = createApp();
    app.routing.on(defineLoader(routes.about, async () => 1, { cache: true }));
    app.history.push('/about');
    await tick();
    app.history.push('/');
    app.history.back();
    expect(app.state()).toMatchObject({ name: 'about', data: { about: 1 } });
  });
});

describe('a result', () => {
  test('is fresh for staleTime, and kept for gcTime after it was last shown', async () => {
    const wait = mockClock();
    const app = createDataApp({ cache: { staleTime: 1000, gcTime: 5000 } });
    await app.visit('/users/1', '/about');
    wait(999);
    app.push('/users/1');
    expect([app.state().isRefreshing, app.api.count]).toEqual([undefined, 1]);
    wait(60_000);
    await app.visit('/about');
    wait(4999);
    app.push('/users/1');
    expect(app.state()).toMatchObject({ path: '/users/1', isRefreshing: true });
    await app.visit('/about');
    wait(5000);
    app.push('/users/1');
    expect(app.state().path).toBe('/about');
  });

  test('is kept under its params and its deps', async () => {
    const app = createDataApp({}, { deps: ({ query }) => query.tab });
    await app.visit('/users/1?tab=a&x=1');
    const isInstant = (path) => (app.push('/about'), app.push(path), app.state().path === path);
    expect(['/users/1?tab=a&x=2', '/users/1?tab=b', '/users/2?tab=a'].map(isInstant)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    ['an error', (api) => api.fail({ status: 500 })],
    ['a redirect', (api) => api.answer(replacePath('/login'))],
  ])('is never %s', async (_, settle) => {
    const app = createDataApp();
    app.push('/users/1');
    await settle(app.api);
    app.push('/about');
    app.push('/users/1');
    expect(app.state().path).toBe('/about');
  });

  test('is not taken from a loader that was aborted', async () => {
    const app = createDataApp();
    app.push('/users/1');
    await app.visit('/about');
    app.push('/users/1');
    expect(app.state().path).toBe('/about');
  });

  test('is one of 200 at most, and the least recently used goes first', () => {
    const app = createApp({ cache: { staleTime: Infinity }, isChecked: false });
    const load = jest.fn(({ params }) => params.id);
    app.routing.on(routes.users.show, { load });
    for (let id = 1; id <= 200; id++) app.history.push(`/users/${id}`);
    for (const id of [1, 201, 1, 3]) app.history.push(`/users/${id}`);
    expect(load).toHaveBeenCalledTimes(201);
    app.history.push('/users/2');
    expect(load).toHaveBeenCalledTimes(202);
  });

  test('belongs to one routing, and sets no timer', async () => {
    const timer = jest.spyOn(globalThis, 'setTimeout');
    const load = jest.fn(() => 1);
    const loader = defineLoader(routes.about, load, { cache: { staleTime: Infinity } });
    for (const app of [createApp({ at: '/about' }), createApp({ at: '/about' })]) {
      app.routing.on(loader);
    }
    expect([load.mock.calls.length, timer.mock.calls.length]).toEqual([2, 0]);
  });

  test('that a server sent is kept too, and is not refreshed on arrival', async () => {
    const server = createDataApp({ at: '/users/1' });
    await server.api.answer();
    const preloadedState = JSON.parse(JSON.stringify(server.store.getState()));
    const app = createDataApp({ at: '/users/1', preloadedState, start: false });
    app.start();
    expect(app.api.count).toBe(0);
    app.push('/about');
    app.dispatch(goBack());
    expect([app.state().path, app.version()]).toEqual(['/users/1', 1]);
  });
});

describe('a refresh', () => {
  test.each([
    ['returns', (call) => call.resolve(replacePath('/login'))],
    ['throws', (call) => call.reject(replacePath('/login'))],
    ['dispatches', (call) => call.dispatch(replacePath('/login'))],
  ])('that %s a redirect replaces the page, past any blocker', async (_, redirect) => {
    const app = await createRefreshing();
    app.routing.block(() => true);
    redirect(app.api.calls[0]);
    await tick();
    expect([app.state().path, app.address(), app.history.index]).toEqual(['/login', '/login', 1]);
    expect([app.state().isRefreshing, app.api.count]).toEqual([undefined, 2]);
  });

  test('that redirects leaves a pending navigation alone, and comes back if that is cancelled', async () => {
    const app = await createRefreshing();
    app.routing.on(routes.settings, { guard: () => deferred().promise });
    app.push('/settings');
    await app.api.answer(replacePath('/login'));
    expect(app.state()).toMatchObject({ path: '/users/1', pending: { name: 'settings.profile' } });
    app.dispatch(cancelNavigation());
    await app.api.answer(replacePath('/login'));
    expect(app.state()).toMatchObject({ path: '/login', pending: null });
  });

  test('that finds a 404 takes the data away, and out of the cache', async () => {
    const app = await createRefreshing();
    await app.api.fail(notFound());
    expect(app.state()).toMatchObject({ error: { status: 404 }, name: 'users.show' });
    expect(app.state().data).toEqual({});
    app.push('/about');
    app.push('/users/1');
    expect(app.state().path).toBe('/about');
  });

  test('that fails keeps the data, and is not tried again by itself', async () => {
    const app = await createRefreshing();
    await app.api.fail({ status: 503 });
    expect([app.version(), app.state().error.status, app.api.calls]).toEqual([1, 503, []]);
    expect(app.state()).not.toHaveProperty('isRefreshing');
  });

  test.each([
    ['a navigation', (app) => app.push('/login')],
    ['time travel', (app) => app.store.liftedStore.dispatch(ActionCreators.jumpToState(1))],
    ['a stop', (app) => app.stop()],
  ])('is aborted by %s, and changes nothing after it', async (_, leave) => {
    const app = await createRefreshing({ devTools: true });
    const [call] = app.api.calls;
    leave(app);
    const before = await app.routing.settled();
    call.dispatch(replacePath('/settings'));
    await app.api.answer();
    expect([call.signal.aborted, before.isRefreshing]).toEqual([true, undefined]);
    expect(app.state()).toBe(before);
  });

  test('goes on under a navigation that is refused', async () => {
    const app = await createRefreshing();
    app.routing.on(routes.login, { guard: () => false });
    app.push('/login');
    await app.api.answer();
    expect(app.version()).toBe(2);
  });

  test('of a layout is not lost to a move between its children', async () => {
    const app = createApp({ cache: true });
    const api = createApi();
    app.routing.on(routes.repo, { load: api.load });
    app.history.push('/repo/a');
    await api.answer();
    api.version = 2;
    for (const path of ['/about', '/repo/a', '/repo/a/issues']) app.history.push(path);
    await api.answer();
    expect(app.state()).toMatchObject({ name: 'repo.issues', data: { repo: { version: 2 } } });
  });
});

describe.each([
  ['a logout', (app) => app.dispatch({ type: 'logout' })],
  ['reloadRouteData()', (app) => app.dispatch(reloadRouteData())],
])('%s', (_, empty) => {
  test('empties the cache', async () => {
    const app = createDataApp();
    await app.visit('/users/1', '/about');
    empty(app);
    app.push('/users/1');
    expect(app.state().path).toBe('/about');
  });

  test.each([
    ['a preload', (app) => app.routing.preload('/users/2')],
    ['a navigation', (app) => app.push('/users/2')],
  ])('is not undone by %s that began before it', async (_name, begin) => {
    const app = createDataApp();
    begin(app);
    empty(app);
    app.api.version = 2;
    await app.api.answer();
    app.push('/about');
    app.push('/users/2');
    expect(app.version()).toBeUndefined();
  });
});

test.each([
  'yes',
  0,
  null,
  [],
  { staleTime: -1 },
  { staleTime: '5s' },
  { gcTime: NaN },
  { maxAge: 5 },
])('a cache of %j is refused', (cache) => {
  const { routing } = createApp();
  for (const use of [
    () => createRouting({ routes, cache }),
    () => routing.on(routes.about, { load: () => 1, cache }),
    () => routing.on(defineLoader(routes.about, () => 1, { cache })),
  ]) {
    expect(errorOf(use).message).toContain('Pass true, false, or { staleTime, gcTime }');
  }
});
