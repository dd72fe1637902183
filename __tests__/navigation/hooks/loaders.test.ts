import { configureStore } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import {
  cancelNavigation,
  createRouting,
  pushPath,
  reloadRouteData,
  selectRouteData,
} from 'redux-named-routes';
import { createApp, deferred, routes, silence, tick } from '../../support/app';

test('loaders run side by side, and commit with the location', async () => {
  const app = createApp();
  const [parent, child] = [deferred(), deferred()];
  const loadChild = jest.fn(() => child.promise);
  app.routing.on(routes.repo, { load: () => parent.promise });
  app.routing.on(routes.repo.issue, { load: loadChild });
  app.dispatch(pushPath('/repo/a/issues/1?x=1'));
  expect(loadChild.mock.calls[0][0]).toMatchObject({
    params: { name: 'a', number: '1' },
    query: { x: '1' },
    from: { name: 'home' },
  });
  child.resolve('issue');
  await tick();
  expect([app.state().path, app.address()]).toEqual(['/', '/']);
  expect(app.state().pending).toEqual({
    path: '/repo/a/issues/1?x=1',
    name: 'repo.issue',
    status: 'loading',
  });

  parent.resolve('repo');
  expect((await app.routing.settled()).data).toEqual({ repo: 'repo', 'repo.issue': 'issue' });
  expect(selectRouteData(app.store.getState(), routes.repo)).toBe('repo');
  expect(loadChild.mock.calls[0][0].signal.aborted).toBe(false);
});

test.each([
  ['only a child changes', '/repo/a/issues/2', ['repo.issue']],
  ['only the hash changes', '#h', []],
  ['the parent’s param changes', '/repo/b/issues/1', ['repo', 'repo.issue']],
  ['the query changes', '?x=1', ['repo', 'repo.issue']],
])('when %s, the loaders that run are those affected', (_, path, expected) => {
  const app = createApp({ at: '/repo/a/issues/1' });
  const runs = [];
  for (const node of [routes.repo, routes.repo.issue]) {
    app.routing.on(node, { load: () => runs.push(node.routeName) });
  }
  expect(runs.splice(0)).toEqual(['repo', 'repo.issue']);
  app.dispatch(pushPath(path));
  expect(runs).toEqual(expected);
  expect(Object.keys(app.state().data)).toEqual(['repo', 'repo.issue']);
});

test('a group’s loader follows the params that all of its routes share', () => {
  const app = createApp();
  const [all, posts] = [jest.fn(), jest.fn()];
  app.routing.on(routes.users, { load: all });
  app.routing.on(routes.users.posts, { load: posts });
  app.dispatch(pushPath('/users/1/posts/x'));
  app.dispatch(pushPath('/users/2/posts/x'));
  expect([all.mock.calls.length, posts.mock.calls.length]).toEqual([1, 2]);
});

test('data of a route that was left is dropped', () => {
  const app = createApp({ at: '/about' });
  app.routing.on(routes.about, { load: () => 1 });
  app.dispatch(pushPath('/login'));
  expect(app.state().data).toEqual({});
});

test.each([
  ['a newer navigation', (app) => app.dispatch(pushPath('/login')), '/login'],
  ['Back', (app) => app.history.back(), '/users'],
  ['cancelNavigation', (app) => app.dispatch(cancelNavigation()), '/'],
])('%s aborts a slow loader, which can’t take the user back', async (_, act, path) => {
  const app = createApp({ at: ['/users', '/'] });
  const slow = deferred();
  const load = jest.fn(() => slow.promise);
  app.routing.on(routes.about, { load });
  app.dispatch(pushPath('/about'));
  act(app);
  expect(load.mock.calls[0][0].signal.aborted).toBe(true);
  slow.resolve(1);
  await tick();
  expect([app.state().path, app.address(), app.state().pending]).toEqual([path, path, null]);
});

test.each([
  [
    Object.assign(new TypeError('no'), { code: 'E1' }),
    { name: 'TypeError', message: 'no', code: 'E1' },
  ],
  ['text', { message: 'text' }],
  [{ status: 404 }, { message: 'Request failed with status 404', status: 404 }],
])('a loader that throws commits the page with an error (%#)', async (thrown, error) => {
  silence('error');
  const app = createApp();
  const load = jest.fn().mockRejectedValueOnce(thrown).mockReturnValue('issues');
  app.routing.on(routes.repo, { load: () => 'repo' });
  app.routing.on(routes.repo.issues, { load });
  app.dispatch(pushPath('/repo/a/issues'));
  const state = await app.routing.settled();
  expect([state.name, state.data, state.error]).toEqual(['repo.issues', { repo: 'repo' }, error]);

  app.dispatch(pushPath('/repo/a/issues'));
  expect(app.state()).toMatchObject({ error: null, data: { 'repo.issues': 'issues' } });
});

test('reloadRouteData runs the loaders again, and is no navigation', async () => {
  const app = createApp({ at: '/about', start: false });
  let count = 0;
  app.routing.on(routes.about, { load: async () => ++count });
  app.start();
  await app.routing.settled();
  app.dispatch(reloadRouteData());
  expect(app.state()).toMatchObject({ data: { about: 1 }, pending: { status: 'loading' } });
  expect(await app.routing.settled()).toMatchObject({ data: { about: 2 }, pending: null });
  expect(app.commits()).toEqual(['/about']);
});

test('a loader can await an RTK Query endpoint', async () => {
  silence('error');
  const queryFn = jest.fn(async (id) =>
    id ? { data: { id } } : { error: { message: 'No user' } },
  );
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    keepUnusedDataFor: Infinity,
    endpoints: (build) => ({ user: build.query({ queryFn }) }),
  });
  const routing = createRouting({ routes, url: '/users/7' });
  const store = configureStore({
    reducer: { routing: routing.reducer, api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware, routing.middleware),
  });
  routing.on(routes.users.show, {
    load: ({ dispatch, params }) =>
      dispatch(api.endpoints.user.initiate(params.id, { subscribe: false })).unwrap(),
  });
  routing.start(store);
  expect((await routing.settled()).data).toEqual({ 'users.show': { id: 7 } });
  expect(api.endpoints.user.select(7)(store.getState()).data).toEqual({ id: 7 });
  store.dispatch(pushPath('/users/0'));
  expect((await routing.settled()).error).toEqual({ message: 'No user' });
  store.dispatch(api.util.resetApiState());
});

describe('onEnter and onLeave', () => {
  test('run after the commit, for the nodes that change', () => {
    const app = createApp();
    const log = [];
    for (const node of [routes.repo.issue, routes.repo]) {
      app.routing.on(node, {
        onEnter: ({ to }) => log.push(`+${node.routeName} ${to.path === app.state().path}`),
        onLeave: ({ from }) => log.push(`-${node.routeName} ${from.path}`),
      });
    }
    const visit = (path) => (app.dispatch(pushPath(path)), log.splice(0));
    expect(visit('/repo/a/issues/1')).toEqual(['+repo true', '+repo.issue true']);
    expect(visit('?x=1')).toEqual([]);
    expect(visit('../2')).toEqual(['-repo.issue /repo/a/issues/1?x=1', '+repo.issue true']);
    expect(visit('/')).toEqual(['-repo.issue /repo/a/issues/2', '-repo /repo/a/issues/2']);
  });

  test('that fail are logged and stop nothing', async () => {
    const [app, log] = [createApp(), silence('error')];
    const last = jest.fn();
    app.routing.on(routes.home, { onLeave: () => JSON.parse('{') });
    app.routing.on(routes.about, { onEnter: () => Promise.reject(new Error('no')) });
    app.routing.on(routes.about, { onEnter: last });
    app.dispatch(pushPath('/about'));
    await tick();
    expect([log.mock.calls.length, last.mock.calls.length]).toEqual([2, 1]);
  });

  test('an onEnter that logs out runs once', () => {
    const app = createApp();
    const onEnter = jest.fn(({ dispatch }) => dispatch({ type: 'logout' }));
    app.routing.on(routes.about, { onEnter });
    app.dispatch(pushPath('/about'));
    expect([app.state().name, onEnter.mock.calls.length]).toEqual(['about', 1]);
  });
});

describe('preload', () => {
  function createPreloading(guard = () => true) {
    const app = createApp();
    const load = jest.fn(async ({ params }) => params.id);
    app.routing.on(routes.users.show, { guard, load });
    return { ...app, load, preload: () => app.routing.preload(routes.users.show, 7) };
  }

  test('changes nothing, and makes the navigation synchronous', async () => {
    const app = createPreloading();
    await Promise.all([app.preload(), app.preload()]);
    expect(app.actions).toHaveLength(1);
    app.dispatch(pushPath('/users/7'));
    expect([app.state().data, app.load.mock.calls.length]).toEqual([{ 'users.show': 7 }, 1]);
  });

  test('is joined by a navigation that comes before it ends', async () => {
    const app = createPreloading();
    app.preload();
    app.dispatch(pushPath('/users/7'));
    expect((await app.routing.settled()).data).toEqual({ 'users.show': 7 });
    expect(app.load).toHaveBeenCalledTimes(1);
  });

  test('loads nothing past a guard, follows no redirect, and doesn’t stand in for it', async () => {
    silence('warn');
    const guard = jest.fn().mockReturnValueOnce(pushPath('/login')).mockReturnValueOnce(true);
    const app = createPreloading(guard);
    await app.preload();
    expect(app.load).not.toHaveBeenCalled();
    await app.preload();
    app.dispatch(pushPath('/users/7'));
    expect([app.commits(), app.load.mock.calls.length]).toEqual([['/'], 1]);
  });

  test.each([
    ['another navigation', (app) => app.dispatch(pushPath('/about'))],
    ['a logout', (app) => app.dispatch({ type: 'logout' })],
    ['30 seconds', () => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 30_001)],
  ])('is forgotten after %s', async (_, act) => {
    const app = createPreloading();
    await app.preload();
    act(app);
    app.dispatch(pushPath('/users/7'));
    expect(app.load).toHaveBeenCalledTimes(2);
  });

  test('that fails is tried again by the navigation', async () => {
    silence('error');
    const app = createPreloading();
    app.load.mockRejectedValueOnce(new Error('no'));
    await app.preload();
    app.dispatch(pushPath('/users/7'));
    expect(await app.routing.settled()).toMatchObject({ error: null, data: { 'users.show': 7 } });
  });
});
