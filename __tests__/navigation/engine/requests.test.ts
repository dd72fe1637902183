import {
  defineRoutes,
  go,
  goBack,
  goForward,
  LOCATION_CHANGE,
  pushPath,
  replacePath,
  route,
  updateQuery,
} from 'redux-named-routes';
import { createApp, errorOf, readEntries, routes } from '../../support/app';

describe.each([
  ['pushPath', pushPath, 'PUSH', 1],
  ['replacePath', replacePath, 'REPLACE', 0],
])('%s', (_, navigate, action, index) => {
  test.each([
    ['a bare value', [routes.users.show, 42], '/users/42', null],
    ['a group', [routes.users], '/users', null],
    [
      'params and options',
      [routes.users.posts.show, { id: 1, postId: 'x' }, { query: { a: 1 }, hash: 'h', state: 0 }],
      '/users/1/posts/x?a=1#h',
      0,
    ],
    ['a name', [{ name: 'users.show', params: { id: 42 } }, { state: 1 }], '/users/42', 1],
    ['a literal and its state', ['/foo/bar?x=5', { id: 1 }], '/foo/bar?x=5', { id: 1 }],
    ['a literal with a colon in its query', ['/a?next=/:b', { b: 1 }], '/a?next=/:b', { b: 1 }],
    ['a literal and more query', ['/a?x=1', null, { query: { y: 2 } }], '/a?x=1&y=2', null],
    ['a pattern', ['/users/:id', 42], '/users/42', null],
    ['a pattern with an optional segment', ['/s?/u/:id', 7], '/s/u/7', null],
    ['a relative pattern', [':id/edit', 42], '/about/42/edit', null],
  ])('takes %s', (_, args, path, state) => {
    const app = createApp({ at: '/about' });
    // Through JSON, as if replayed from a log.
    app.dispatch(JSON.parse(JSON.stringify(navigate(...args))));
    expect(app.state()).toMatchObject({ path, state, action });
    expect([app.address(), app.history.location.state]).toEqual([path, state]);
    expect(app.history.index).toBe(index);
  });
});

test('a navigation reaches the reducers as one action, whole for every middleware', () => {
  const seen = [];
  const spy = () => (next) => (action) => {
    if (action.type === LOCATION_CHANGE) seen.push(action);
    return next(action);
  };
  const app = createApp({ before: [spy] });
  app.dispatch(pushPath(routes.users.show, 42));
  expect(app.actions).toEqual(seen);
  expect(app.actions.map(({ payload }) => payload.isFirst)).toEqual([true, false]);
  expect(app.actions[1].payload).toStrictEqual({
    path: '/users/42',
    state: null,
    location: app.state().location,
    action: 'PUSH',
    name: 'users.show',
    params: { id: 42 },
    query: {},
    isFirst: false,
  });
});

test('a push to the URL that is showing replaces, unless it has state', () => {
  const app = createApp({ at: '/about' });
  app.dispatch(pushPath('/about'));
  expect([app.history.index, app.state().action]).toEqual([0, 'REPLACE']);
  app.dispatch(pushPath('/about', { open: true }));
  expect(app.history.index).toBe(1);
});

test('avoidRouterUpdate leaves the address bar alone until the next navigation', () => {
  const app = createApp();
  app.dispatch(pushPath('/users/1', null, { avoidRouterUpdate: true }));
  app.dispatch({ type: 'login' });
  expect([app.state().name, app.address()]).toEqual(['users.show', '/']);
  app.dispatch(updateQuery({ a: 1 }));
  expect(app.address()).toBe('/users/1?a=1');
});

test('the entry state is copied', () => {
  const app = createApp();
  const state = { list: [1], gone: undefined };
  app.dispatch(pushPath('/about', state));
  state.list.push(2);
  expect(app.state().state).toEqual({ list: [1] });
});

describe('a refused request changes nothing', () => {
  const cycle = {};
  cycle.self = cycle;

  test.each([
    ['UNKNOWN_ROUTE', () => pushPath({ name: 'users.missing' })],
    ['UNKNOWN_ROUTE', () => pushPath({ name: 'constructor' })],
    ['UNKNOWN_ROUTE', () => pushPath(routes.missing)],
    ['UNKNOWN_ROUTE', () => pushPath(route('/undeclared'))],
    ['MISSING_PARAM', () => pushPath({ name: 'users.show' })],
    ['INVALID_PARAM', () => updateQuery({ page: 'two' })],
    ['INVALID_PARAM', () => go(0.5)],
    ['INVALID_STATE', () => pushPath('/about', { done() {} })],
    ['INVALID_STATE', () => pushPath('/about', new Date(0))],
    ['INVALID_STATE', () => pushPath('/about', [NaN])],
    ['INVALID_STATE', () => pushPath('/about', cycle)],
  ])('%s (%#)', (code, create) => {
    const app = createApp({ at: '/users', isChecked: false });
    const [state, location] = [app.state(), app.history.location];
    expect(errorOf(() => app.dispatch(create())).code).toBe(code);
    expect(app.state()).toBe(state);
    expect(app.history.location).toBe(location);
  });
});

describe('updateQuery', () => {
  test('two in one tick both count, and keep the hash and the entry state', () => {
    const app = createApp();
    app.dispatch(pushPath('/users?tag=a&x=1#list', { modal: true }));
    app.dispatch(updateQuery({ page: 2 }));
    app.dispatch(updateQuery({ tag: undefined, q: 'a b' }, { replace: true }));
    expect(app.state()).toMatchObject({
      path: '/users?x=1&page=2&q=a%20b#list',
      state: { modal: true },
    });
    expect(app.history.index).toBe(2);
  });

  test('leaves out a default, and adds no entry for no change', () => {
    const app = createApp({ at: '/users?page=2' });
    app.dispatch(updateQuery({ page: 1 }));
    app.dispatch(updateQuery({ page: 1 }));
    expect([app.address(), app.history.index]).toEqual(['/users', 1]);
  });

  test('merges into a navigation that is still loading, which keeps its entry', async () => {
    const app = createApp();
    app.routing.on(routes.users, { load: async () => 1 });
    app.dispatch(pushPath('/users#h'));
    app.dispatch(updateQuery({ page: 2 }, { replace: true }));
    app.dispatch(updateQuery({ tag: ['a'] }, { replace: true }));
    await app.routing.settled();
    app.stop();
    expect(readEntries(app.history)).toEqual(['/', '/users?page=2&tag=a#h']);
  });
});

test('goBack, goForward and go move through the history, and not past its ends', () => {
  const app = createApp({ at: ['/', '/about', '/login'] });
  const after = (action) => (app.dispatch(action), app.state().path);
  expect([go(-5), go(-2), goBack(), goForward(), go(2)].map(after)).toEqual([
    '/login',
    '/',
    '/',
    '/about',
    '/about',
  ]);
  expect(app.commits()).toEqual(['/login', '/', '/about']);
  expect([app.state().action, app.address()]).toEqual(['POP', '/about']);
});

test('a direct call to the history reaches the store, spelt as a browser would', () => {
  const app = createApp();
  app.history.push('/café/../é', { a: 1 });
  expect(app.state()).toMatchObject({ path: '/%C3%A9', state: { a: 1 }, action: 'PUSH' });
});

describe('redirects', () => {
  test('base and redirectTo commit only their target, with params, query and hash', () => {
    const app = createApp();
    app.dispatch(pushPath('/settings?a=1#h'));
    app.dispatch(pushPath('/member/7?a=1#h'));
    expect(app.commits()).toEqual(['/', '/settings/profile?a=1#h', '/users/7?a=1#h']);
    expect(app.history.index).toBe(2);
  });

  test('a first location is replaced', () => {
    const app = createApp({ at: '/settings' });
    expect([app.commits(), app.address()]).toEqual([['/settings/profile'], '/settings/profile']);
    expect(app.history.index).toBe(0);
  });

  test('params that the target turns down are a page not found', () => {
    expect(createApp({ at: '/member/x' }).state()).toMatchObject({ name: null, error: null });
  });

  const tree = defineRoutes({
    byPattern: route('/old/:id/:unused', { redirectTo: '/new/:id' }),
    shop: route('/shop', {}, { old: route('old', { redirectTo: 'cart' }), cart: 'cart' }),
    typo: route('/typo', { redirectTo: 'shop.crat' }),
    loop: route('/loop', { redirectTo: 'loop' }),
  });

  test.each([
    ['/old/a%2Fb/x', '/new/a%2Fb'],
    ['/shop/old', '/shop/cart'],
  ])('%s leads to %s', (at, path) => {
    expect(createApp({ routes: tree, at }).state().path).toBe(path);
  });

  test.each([
    ['/typo', 'UNKNOWN_ROUTE'],
    ['/loop', 'REDIRECT_LOOP'],
  ])('%s is %s: thrown to a dispatch, and in the state for a URL from outside', (at, code) => {
    expect(errorOf(() => createApp({ routes: tree }).dispatch(pushPath(at))).code).toBe(code);
    expect(createApp({ routes: tree, at }).state()).toMatchObject({
      error: { code },
      pending: null,
    });
  });
});

describe('under a basename', () => {
  test.each([
    ['/app', '/app', '/', 'home'],
    ['/app', '/APP/about?a', '/about?a', 'about'],
    ['app/', '/app?a', '/?a', 'home'],
    ['/café', '/caf%C3%A9/about', '/about', 'about'],
    ['/app', '/about', '/about', null],
    ['/ab', '/about', '/about', null],
    ['/app', '/app//other.example', '/other.example', null],
  ])('%s reads %s as %s', (basename, at, path, name) => {
    expect(createApp({ basename, at }).state()).toMatchObject({ path, name });
  });

  test('createHref adds it, and refuses another site', () => {
    const { routing } = createApp({ basename: '/app', at: '/app/about' });
    expect(['/users/1', '/', '?a'].map(routing.createHref)).toEqual([
      '/app/users/1',
      '/app',
      '/app/about?a',
    ]);
    expect(errorOf(() => routing.createHref('//other.example')).code).toBe('EXTERNAL_URL');
  });
});
