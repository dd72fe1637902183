import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { configureStore, createAsyncThunk, createListenerMiddleware } from '@reduxjs/toolkit';
import { push, replace } from 'redux-first-history';
import { createRouting, goBack, pushPath, replacePath, updateQuery } from 'redux-named-routes';
import { createApp, deferred, readEntries, routes, tick } from '../../support/app';

const timings = [
  ['at once', (hook) => hook],
  ['after a wait', (hook) => (context) => tick().then(() => hook(context))],
];

async function settle(app) {
  await app.routing.settled();
  await tick(5);
  expect([app.state().path, app.state().pending]).toEqual([app.address(), null]);
  app.stop();
  return readEntries(app.history);
}

describe.each(timings)('after a guard has redirected %s', (_, wrap) => {
  function createRedirecting() {
    const app = createApp();
    app.routing.on(routes.about, { guard: wrap(() => replacePath(routes.login)) });
    return app;
  }

  test.each([
    ['a returned update', () => updateQuery({ lang: 'en' }), '/login?lang=en'],
    ['a returned relative path', () => replacePath('?lang=en'), '/login?lang=en'],
    ['a returned child path', () => replacePath('help'), '/login/help'],
    ['a dispatched update', (dispatch) => dispatch(updateQuery({ lang: 'en' })), '/login?lang=en'],
  ])('%s from the target’s guard resolves against the target', async (_, answer, path) => {
    const app = createRedirecting();
    const guard = wrap(({ query, dispatch }) => 'lang' in query || answer(dispatch));
    app.routing.on(routes.login, { guard });
    app.dispatch(pushPath('/about'));
    expect(await settle(app)).toEqual(['/', path]);
  });

  test('so does an update from the target’s onEnter', async () => {
    const app = createRedirecting();
    const onEnter = ({ dispatch }) => dispatch(updateQuery({ lang: 'en' }, { replace: true }));
    app.routing.on(routes.login, { onEnter });
    app.dispatch(pushPath('/about'));
    expect(await settle(app)).toEqual(['/', '/login?lang=en']);
  });
});

test('from onEnter, a push to a slow page and a replacing update keep both entries', async () => {
  const app = createApp();
  app.routing.on(routes.users, { load: async () => 1 });
  app.routing.on(routes.about, {
    onEnter({ dispatch }) {
      dispatch(pushPath('/users'));
      dispatch(updateQuery({ page: 2 }, { replace: true }));
    },
  });
  app.dispatch(pushPath('/about'));
  expect(await settle(app)).toEqual(['/', '/about', '/users?page=2']);
});

describe.each(timings)('a loader that redirects %s', (_, wrap) => {
  const raise = (action) => {
    throw action;
  };
  describe.each([
    ['returning', () => replacePath('/login')],
    ['throwing', () => raise(pushPath('/login'))],
    ['dispatching', ({ dispatch }) => void dispatch(replacePath('/login'))],
    ['dispatching a thunk', ({ dispatch }) => void dispatch((it) => it(replacePath('/login')))],
    ['returning an older library’s push', () => push('/login')],
  ])('by %s', (_, load) => {
    function createRedirecting(at) {
      const app = createApp({ at, start: false });
      app.routing.on(routes.about, { load: wrap(load) });
      app.start();
      return app;
    }

    test('takes that page’s place, not the previous page’s', async () => {
      const app = createRedirecting('/');
      app.dispatch(pushPath('/about'));
      expect(await settle(app)).toEqual(['/', '/login']);
      expect([app.commits(), app.state().data]).toEqual([['/', '/login'], {}]);
    });

    test('replaces the entry that Back has reached', async () => {
      const app = createRedirecting(['/about', '/']);
      app.history.back();
      expect(await settle(app)).toEqual(['/login', '/']);
    });

    test('is a 302 on the first page', async () => {
      const app = createRedirecting('/about');
      expect(await settle(app)).toEqual(['/login']);
      expect(app.routing.getHttpStatus()).toEqual({ status: 302, location: '/login' });
    });

    test('moves nothing during a preload, and redirects the navigation after it', async () => {
      const app = createRedirecting('/');
      await app.routing.preload('/about');
      expect([app.address(), app.commits(), app.state().pending]).toEqual(['/', ['/'], null]);
      app.dispatch(pushPath('/about'));
      expect(await settle(app)).toEqual(['/', '/login']);
    });
  });
});

describe('a replace that a hook’s thunk or listener sends after a wait', () => {
  const fetchUser = createAsyncThunk('fetchUser', async (answer, { dispatch }) => {
    await answer;
    dispatch(replacePath('/login'));
  });

  test.each(['guard', 'load'])('keeps the previous page’s entry, from a %s', async (hook) => {
    const app = createApp();
    app.routing.on(routes.about, { [hook]: ({ dispatch }) => dispatch(fetchUser(tick())) });
    app.dispatch(pushPath('/about'));
    expect(await settle(app)).toEqual(['/', '/login']);
  });

  test('keeps it when a listener answers a plain action', async () => {
    const listener = createListenerMiddleware();
    const effect = (_, { dispatch }) => tick().then(() => dispatch(replace('/login')));
    listener.startListening({ type: 'fetch', effect });
    const app = createApp({ before: [listener.middleware] });
    const load = ({ dispatch }) => (dispatch({ type: 'fetch' }), deferred().promise);
    app.routing.on(routes.about, { load });
    app.dispatch(pushPath('/about'));
    expect(await settle(app)).toEqual(['/', '/login']);
  });

  test('keeps it when the click has joined a preload', async () => {
    const app = createApp();
    const answer = deferred();
    app.routing.on(routes.about, { load: ({ dispatch }) => dispatch(fetchUser(answer.promise)) });
    app.routing.preload('/about');
    app.dispatch(pushPath('/about'));
    answer.resolve();
    expect(await settle(app)).toEqual(['/', '/login']);
  });

  test('replaces the entry that Back has reached', async () => {
    const app = createApp({ at: ['/about', '/'] });
    app.routing.on(routes.about, { load: ({ dispatch }) => dispatch(fetchUser(tick())) });
    app.history.back();
    expect(await settle(app)).toEqual(['/login', '/']);
  });

  test.each([
    ['the hooks have dispatched nothing', () => {}, '/login'],
    ['it stays on the page that is showing', (dispatch) => dispatch({ type: 'fetch' }), '/?tab=2'],
  ])('is told from the app’s own if %s', async (_, start, path) => {
    const app = createApp();
    app.routing.on(routes.about, { load: ({ dispatch }) => (start(dispatch), deferred().promise) });
    app.dispatch(pushPath('/about'));
    app.dispatch(replacePath(path));
    expect(await settle(app)).toEqual([path]);
  });
});

test('a guard may throw its redirect', () => {
  const app = createApp();
  app.routing.on(routes.about, {
    guard() {
      throw replacePath('/login');
    },
  });
  app.dispatch(pushPath('/about'));
  expect(app.commits()).toEqual(['/', '/login']);
});

test('a redirect aborts the other loaders and doesn’t wait for them', async () => {
  const app = createApp();
  const load = jest.fn(() => deferred().promise);
  app.routing.on(routes.repo, { load });
  app.routing.on(routes.repo.issues, { load: async () => replacePath('/login') });
  app.dispatch(pushPath('/repo/a/issues'));
  expect((await app.routing.settled()).path).toBe('/login');
  expect(load.mock.calls[0][0].signal.aborted).toBe(true);
});

test('a loader that returns goBack() refuses, as a guard does', async () => {
  const app = createApp({ at: ['/login', '/'] });
  app.routing.on(routes.about, { load: async () => goBack() });
  app.dispatch(pushPath('/about'));
  expect(await app.routing.settled()).toMatchObject({ path: '/', data: {}, error: null });
});

test('data that has a `type` is no redirect', () => {
  const app = createApp();
  app.routing.on(routes.about, { load: () => ({ type: 'article' }) });
  app.dispatch(pushPath('/about'));
  expect(app.state().data).toEqual({ about: { type: 'article' } });
});

test.each(timings)('two requests that a hook makes %s both count', async (_, wrap) => {
  const app = createApp();
  const load = wrap(({ dispatch }) => {
    dispatch(replacePath('/login'));
    dispatch(updateQuery({ next: 'about' }, { replace: true }));
  });
  app.routing.on(routes.about, { load });
  app.dispatch(pushPath('/about'));
  expect(await settle(app)).toEqual(['/', '/login?next=about']);
});

test.each([
  ['the user has gone elsewhere', (app) => app.dispatch(pushPath('/users')), ['/', '/users']],
  ['the routing was restarted', (app) => (app.stop(), app.start()), ['/']],
])('a slow loader’s redirect is dropped once %s', async (_, act, entries) => {
  const app = createApp();
  const slow = deferred();
  const load = ({ dispatch }) => slow.promise.then(() => dispatch(replacePath('/login')));
  app.routing.on(routes.about, { load });
  app.dispatch(pushPath('/about'));
  act(app);
  slow.resolve();
  expect(await settle(app)).toEqual(entries);
});

test('a guard that has refused may navigate later, as after a login dialog', async () => {
  const app = createApp();
  const dialog = deferred();
  app.routing.on(routes.about, {
    guard: ({ dispatch }) => (dialog.promise.then(() => dispatch(pushPath('/users'))), false),
  });
  app.dispatch(pushPath('/about'));
  dialog.resolve();
  expect(await settle(app)).toEqual(['/', '/users']);
});

test('what a preloaded loader has left running doesn’t navigate either', async () => {
  const app = createApp();
  const load = ({ dispatch }) => void tick().then(() => dispatch(replacePath('/login')));
  app.routing.on(routes.about, { load });
  await app.routing.preload('/about');
  expect(await settle(app)).toEqual(['/']);
});

test('a loader joins an RTK Query request that a component has started', async () => {
  const answer = deferred();
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    keepUnusedDataFor: Infinity,
    endpoints: (build) => ({ user: build.query({ queryFn: () => answer.promise }) }),
  });
  const routing = createRouting({ routes });
  const store = configureStore({
    reducer: { routing: routing.reducer, api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware, routing.middleware),
  });
  const start = () => api.endpoints.user.initiate(7, { subscribe: false });
  routing.on(routes.about, { load: ({ dispatch }) => dispatch(start()).unwrap() });
  routing.start(store);
  store.dispatch(start());
  store.dispatch(pushPath('/about'));
  await tick();
  answer.resolve({ data: 'ada' });
  expect((await routing.settled()).data).toEqual({ about: 'ada' });
  store.dispatch(api.util.resetApiState());
});
