import { goBack, pushPath, replacePath, route } from 'redux-named-routes';
import {
  createApp,
  deferred,
  errorOf,
  readEntries,
  routes,
  silence,
  tick,
} from '../../support/app';

const toLogin = (to) => replacePath(routes.login, {}, { query: { next: to.path } });
const LOGIN = '/login?next=%2Fsettings%2Fbilling';

describe.each([
  ['a synchronous guard', (guard) => guard],
  ['an async guard', (guard) => async (context) => guard(context)],
])('%s', (_, wrap) => {
  /** `names` is every route that the store has ever shown. */
  function createGuarded(at, refuse = toLogin) {
    const app = createApp({ at, start: false });
    const names = new Set([app.state().name]);
    app.store.subscribe(() => names.add(app.state().name));
    const load = jest.fn();
    const guard = wrap(({ to, getState }) => !!getState().user || refuse(to));
    app.routing.on(routes.settings, { guard, load });
    app.start();
    async function settle() {
      await app.routing.settled();
      expect([app.state().path, app.state().pending]).toEqual([app.address(), null]);
      return app.address();
    }
    return { ...app, names, load, settle };
  }

  test('redirects a push, which leaves one entry and no trace of the page', async () => {
    const app = createGuarded('/');
    app.dispatch(pushPath(routes.settings.billing));
    expect(await app.settle()).toBe(LOGIN);
    expect(app.names).not.toContain('settings.billing');
    expect(app.load).not.toHaveBeenCalled();
    app.history.back();
    expect(await app.settle()).toBe('/');
  });

  test('redirects the first location', async () => {
    const app = createGuarded('/settings/billing');
    expect(await app.settle()).toBe(LOGIN);
    expect([[...app.names], app.history.index]).toEqual([[null, 'login'], 0]);
    expect(app.actions.at(-1).payload.isFirst).toBe(true);
  });

  test('redirects Back in place, so that the next Back gets past it', async () => {
    const app = createGuarded(['/', '/settings/billing', '/about'], () => pushPath(routes.login));
    app.history.back();
    expect(await app.settle()).toBe('/login');
    app.history.back();
    expect(await app.settle()).toBe('/');
    app.stop();
    expect(readEntries(app.history)).toEqual(['/', '/login', '/about']);
    expect(app.names).not.toContain('settings.billing');
  });

  describe.each([
    ['false', () => false],
    ['nothing', () => {}],
    ['goBack()', () => goBack()],
    ['an exception', () => JSON.parse('{')],
  ])('that answers with %s refuses', (_, refuse) => {
    beforeEach(() => ['error', 'warn'].forEach(silence));

    test.each([
      ['a push', (app) => app.dispatch(pushPath(routes.settings.billing))],
      ['Back', (app) => app.history.back()],
      ['a direct replace', (app) => app.history.replace('/settings/billing')],
    ])('%s', async (_, act) => {
      const app = createGuarded(['/settings/billing', '/about'], refuse);
      act(app);
      expect(await app.settle()).toBe('/about');
      expect([app.commits(), app.history.index, app.state().error]).toEqual([['/about'], 1, null]);
      app.stop();
      expect(readEntries(app.history)).toEqual(['/settings/billing', '/about']);
    });

    test('the first location', async () => {
      const app = createGuarded('/settings/billing', refuse);
      await app.settle();
      expect([[...app.names], app.commits()]).toEqual([[null], []]);
    });
  });

  test('lets a user in, and is asked again at logout', async () => {
    const app = createGuarded('/');
    app.dispatch({ type: 'login' });
    app.dispatch(pushPath(routes.settings.billing));
    expect(await app.settle()).toBe('/settings/billing');
    app.dispatch({ type: 'logout' });
    expect(app.state().data).toEqual({});
    expect([await app.settle(), app.history.index]).toEqual([LOGIN, 1]);
  });

  test('may log out and redirect', async () => {
    const app = createApp();
    const guard = wrap(({ dispatch }) => (dispatch({ type: 'logout' }), replacePath(routes.login)));
    app.routing.on(routes.about, { guard });
    app.dispatch(pushPath(routes.about));
    expect(await app.routing.settled()).toMatchObject({ name: 'login', pending: null });
  });

  test('that dispatches a navigation is overtaken by it', async () => {
    const app = createApp();
    const guard = wrap(({ dispatch }) => (dispatch(pushPath(routes.login)), true));
    app.routing.on(routes.about, { guard });
    app.dispatch(pushPath(routes.about));
    await tick();
    expect(app.commits()).toEqual(['/', '/login']);
  });

  test('that is added late runs at once on the page that is showing', async () => {
    const app = createApp({ at: '/about' });
    app.routing.on(routes.about, { guard: wrap(() => true) });
    await app.routing.settled();
    expect(app.commits()).toEqual(['/about']);
    app.routing.on(routes.about, { guard: wrap(() => false) });
    expect(await app.routing.settled()).toMatchObject({ name: null, pending: null });
  });
});

test('guards run parent first, whatever their order, and stop at a refusal', () => {
  const app = createApp();
  const order = [];
  const on = (node, verdict) => app.routing.on(node, { guard: () => (order.push(node), verdict) });
  on(routes.users.posts.show, true);
  const off = on(routes.users.posts, false);
  on(routes.users, true);
  on(routes.users.show, true);
  app.dispatch(pushPath('/users/1/posts/x'));
  expect(order.map((node) => node.routeName)).toEqual(['users', 'users.posts']);
  off();
  app.dispatch(pushPath('/users/1/posts/x'));
  expect(app.state().name).toBe('users.posts.show');
});

test('synchronous hooks commit synchronously, in one action', () => {
  const app = createApp();
  app.routing.on.withTypes()(routes.users, { guard: () => true, load: () => 1 });
  app.routing.block(() => false);
  app.dispatch(pushPath('/users'));
  expect([app.actions.length, app.state().data]).toEqual([2, { users: 1 }]);
});

test('a first location is pending until its guard answers, even over a preloaded page', () => {
  const preloadedState = createApp({ at: '/login' }).store.getState();
  const app = createApp({ at: '/about', preloadedState, start: false });
  app.routing.on(routes.about, { guard: () => deferred().promise });
  app.start();
  expect(app.state()).toMatchObject({
    name: null,
    pending: { path: '/about', name: 'about', status: 'loading' },
  });
});

test('a guard’s exception goes to the console', () => {
  const [app, log, error] = [createApp(), silence('error'), new Error('no')];
  app.routing.on(routes.about, { guard: () => Promise.reject(error) });
  app.dispatch(pushPath(routes.about));
  return app.routing.settled().then(() => expect(log.mock.calls).toEqual([[error]]));
});

describe('two guards that redirect to each other', () => {
  function createLoop(answer) {
    const app = createApp();
    app.routing.on(routes.about, { guard: (context) => answer(pushPath('/login'), context) });
    app.routing.on(routes.login, { guard: (context) => answer(pushPath('/about'), context) });
    return app;
  }

  test.each([
    ['returning', (action) => action],
    ['dispatching', (action, { dispatch }) => (dispatch(action), false)],
  ])('by %s throw REDIRECT_LOOP and change nothing', (_, answer) => {
    const app = createLoop(answer);
    expect(errorOf(() => app.dispatch(pushPath('/about'))).code).toBe('REDIRECT_LOOP');
    expect([app.actions.length, app.address()]).toEqual([1, '/']);
  });

  test('after a wait put REDIRECT_LOOP in the state', async () => {
    const app = createLoop(async (action) => action);
    app.dispatch(pushPath('/about'));
    const error = { code: 'REDIRECT_LOOP', name: 'RoutingError' };
    expect(await app.routing.settled()).toMatchObject({ path: '/', pending: null, error });
  });

  test('by dispatching after a wait are stopped too', async () => {
    let count = 0;
    const app = createLoop(async (action, { dispatch }) => {
      await null;
      if (count++ < 100) expect(dispatch(action)).toBe(action);
    });
    silence('error');
    app.dispatch(pushPath('/about'));
    await tick();
    expect([count, app.address(), app.state().pending]).toEqual([21, '/', null]);
  });

  test('20 redirects in a row are allowed, and 21 are not', () => {
    const app = createApp();
    const guard = ({ params }) => params.id === 0 || pushPath(routes.users.show, params.id - 1);
    app.routing.on(routes.users.show, { guard });
    app.dispatch(pushPath('/users/20'));
    expect(app.address()).toBe('/users/0');
    expect(errorOf(() => app.dispatch(pushPath('/users/21'))).code).toBe('REDIRECT_LOOP');
  });
});

describe('a guard is never skipped', () => {
  test('when it is added while its page is loading', async () => {
    const app = createApp();
    app.routing.on(routes.about, { load: async () => 1 });
    app.dispatch(pushPath(routes.about));
    app.routing.on(routes.about, { guard: () => false });
    await app.routing.settled();
    expect(app.commits()).toEqual(['/']);
  });

  test('when it is added during a navigation away that is then refused', async () => {
    const app = createApp({ at: '/about' });
    app.routing.on(routes.users, { guard: async () => false });
    app.dispatch(pushPath(routes.users));
    app.routing.on(routes.about, { guard: () => replacePath(routes.login) });
    expect((await app.routing.settled()).name).toBe('login');
  });

  test('when the user logs out while the page is loading', async () => {
    const app = createApp();
    app.dispatch({ type: 'login' });
    app.routing.on(routes.about, {
      guard: ({ getState }) => !!getState().user,
      load: async () => 1,
    });
    app.dispatch(pushPath(routes.about));
    app.dispatch({ type: 'logout' });
    expect(await app.routing.settled()).toMatchObject({ name: 'home', pending: null });
  });
});

describe('addRoutes', () => {
  test('matches a deep link that came before its routes, in the same entry', () => {
    const app = createApp({ at: '/admin/7?a=1' });
    const added = app.routing.addRoutes({ admin: '/admin/:id' });
    expect(app.state()).toMatchObject({ name: 'admin', params: { id: '7' }, path: '/admin/7?a=1' });
    expect(app.history.index).toBe(0);
    app.dispatch(pushPath(added.admin, 8));
    app.dispatch(pushPath({ name: 'admin', params: 9 }));
    expect(app.commits().slice(-2)).toEqual(['/admin/8', '/admin/9']);
  });

  test('commits nothing if the match stays, and touches no other store', () => {
    const app = createApp();
    app.routing.addRoutes({ admin: '/admin' });
    expect(app.actions).toHaveLength(1);
    expect(createApp({ at: '/admin' }).state().name).toBeNull();
  });

  test('puts routes below a known one under its guards', () => {
    const app = createApp({ at: '/settings/keys', start: false });
    app.routing.on(routes.settings, { guard: () => replacePath(routes.login) });
    app.start();
    app.routing.addRoutes(routes.settings.concatRoutes({ keys: route('keys') }));
    expect(app.commits()).toEqual(['/settings/keys', '/login']);
  });

  test('from a guard resolves the deep link with no not-found page between', async () => {
    const app = createApp({ at: '/admin', start: false });
    const guard = async ({ to }) => (to.name ?? app.routing.addRoutes({ admin: '/admin' }), true);
    app.routing.on(routes, { guard });
    app.start();
    expect([(await app.routing.settled()).name, app.commits()]).toEqual(['admin', ['/admin']]);
  });
});
