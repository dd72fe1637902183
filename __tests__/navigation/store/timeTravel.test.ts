import { ActionCreators } from '@redux-devtools/instrument';
import { createMemoryHistory } from 'history';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { createRouting, pushPath, replacePath } from 'redux-named-routes';
import { persistReducer, persistStore } from 'redux-persist';
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2';
import hardSet from 'redux-persist/lib/stateReconciler/hardSet';
import { createApp, deferred, readEntries, routes, tick } from '../../support/app';

/** The log: 0 is init, 1 /about, 2 /users/1, 3 /users/2, 4 /login. */
function createTravelled() {
  const app = createApp({ at: '/about', devTools: true });
  app.dispatch(pushPath('/users/1', { step: 1 }));
  app.dispatch(pushPath('/users/2'));
  app.dispatch(pushPath('/login'));
  return { ...app, lifted: app.store.liftedStore };
}

describe('under DevTools the store wins', () => {
  test('jumps move the address bar and its entry state, with no entry and no action', () => {
    const app = createTravelled();
    const seen = [2, 0, 3, 4].map((index) => {
      app.lifted.dispatch(ActionCreators.jumpToState(index));
      expect(app.state().path).toBe(app.address());
      return [app.address(), app.history.location.state];
    });
    expect(seen).toEqual([
      ['/users/1', { step: 1 }],
      ['/about', null],
      ['/users/2', null],
      ['/login', null],
    ]);
    expect(app.actions).toHaveLength(4);
    app.stop();
    expect(readEntries(app.history)).toEqual(['/about', '/users/1', '/users/2', '/login']);
  });

  test.each([0, 1, 4])('Back works after a jump to step %i', (index) => {
    const app = createTravelled();
    app.lifted.dispatch(ActionCreators.jumpToState(index));
    app.history.back();
    expect([app.state().path, app.address(), app.history.index]).toEqual([
      '/users/2',
      '/users/2',
      2,
    ]);
  });

  test('a navigation that is blocked in the past shows as blocked, on the same page', () => {
    const app = createTravelled();
    app.routing.block(() => true);
    app.lifted.dispatch(ActionCreators.jumpToState(1));
    app.dispatch(pushPath('/users'));
    expect(app.state()).toMatchObject({ name: 'about', pending: { status: 'blocked' } });
    expect(app.address()).toBe('/about');
  });

  test('a push from the past is shown', () => {
    const app = createTravelled();
    app.lifted.dispatch(ActionCreators.jumpToState(1));
    app.dispatch(pushPath('us'));
    expect([app.state().path, app.address()]).toEqual(['/about/us', '/about/us']);
  });

  test.each([
    ['skip', ActionCreators.toggleAction(4), '/users/2', 'users.show'],
    ['reset', ActionCreators.reset(), '/about', 'about'],
    ['revert', ActionCreators.rollback(), '/about', 'about'],
    ['commit', ActionCreators.commit(), '/login', 'login'],
  ])('%s', (_, action, path, name) => {
    const app = createTravelled();
    app.lifted.dispatch(action);
    expect(app.state()).toMatchObject({ path, name, pending: null });
    expect([app.address(), app.history.index, app.actions.length]).toEqual([path, 3, 4]);
  });

  test('import', () => {
    const log = JSON.parse(JSON.stringify(createTravelled().lifted.getState()));
    const app = createApp({ devTools: true });
    app.store.liftedStore.dispatch(ActionCreators.importState(log));
    expect([app.address(), app.history.index, app.actions.length]).toEqual(['/login', 0, 1]);
  });

  test('a locked store keeps the address bar', () => {
    const app = createTravelled();
    app.lifted.dispatch(ActionCreators.lockChanges(true));
    app.dispatch(replacePath('/users/3'));
    expect([app.state().path, app.address()]).toEqual(['/login', '/login']);
  });

  test('a page comes back with its data, and no hook or blocker runs', async () => {
    const app = createApp({ devTools: true });
    const hooks = {
      guard: jest.fn(() => true),
      load: jest.fn(async ({ params }) => params.id),
      onEnter: jest.fn(),
    };
    app.routing.on(routes.users.show, hooks);
    app.dispatch(pushPath('/users/7'));
    await app.routing.settled();
    app.dispatch(pushPath('/about'));
    const blocker = jest.fn(() => true);
    app.routing.block(blocker);

    app.store.liftedStore.dispatch(ActionCreators.jumpToState(3));
    expect([app.address(), app.state().data]).toEqual(['/users/7', { 'users.show': 7 }]);
    expect([...Object.values(hooks), blocker].map((fn) => fn.mock.calls.length)).toEqual([
      1, 1, 1, 0,
    ]);
  });

  test('a jump drops the Back that is loading, and replaces the entry that was showing', async () => {
    const app = createTravelled();
    const slow = deferred();
    app.routing.on(routes.users, { load: () => slow.promise });
    app.history.back();
    app.lifted.dispatch(ActionCreators.jumpToState(1));
    slow.resolve(1);
    await tick();
    expect([app.state().path, app.address(), app.history.index]).toEqual(['/about', '/about', 3]);
  });

  test('a page that is refused after a jump to before start doesn’t stay uncommitted', () => {
    const app = createTravelled();
    app.lifted.dispatch(ActionCreators.jumpToState(0));
    app.routing.on(routes, { guard: () => false });
    app.dispatch(pushPath('/users'));
    expect(app.state()).toMatchObject({ path: '/about', name: null, pending: null });
    expect(app.state().location.key).not.toBe('');
  });

  test('a reset never goes to a first page that was refused', () => {
    const app = createApp({ at: '/about', devTools: true, start: false });
    app.routing.on(routes.about, { guard: () => replacePath(routes.login) });
    app.start();
    app.store.liftedStore.dispatch(ActionCreators.reset());
    expect([app.state().name, app.address()]).toEqual(['login', '/login']);
  });
});

test('an app’s own snapshot wins, and routing.history hears of it', () => {
  const app = createApp({ at: '/users/1' });
  const snapshot = JSON.parse(JSON.stringify(app.store.getState()));
  app.dispatch(pushPath('/about'));
  const listener = jest.fn();
  app.routing.history.listen(listener);
  app.dispatch({ type: 'load', payload: snapshot });
  expect([app.address(), app.history.index]).toEqual(['/users/1', 1]);
  expect(app.commits()).toHaveLength(2);
  expect(listener).toHaveBeenCalledTimes(1);
});

describe('the address bar wins', () => {
  const old = createApp({ at: '/users/1' }).state();
  const shapes = [
    ['for another URL', old],
    ['of redux-first-history', { location: null, action: null }],
    ['of redux-simple-router', { path: '/old', changeId: 1 }],
    ['that is partial', { location: old.location }],
    ['that is null', null],
  ];

  test.each(shapes)('over a preloaded slice %s', (_, routing) => {
    const app = createApp({ at: '/about?token=1', preloadedState: { routing }, start: false });
    expect(app.state().location).toBeTruthy();
    app.start();
    expect(app.state()).toMatchObject({ path: '/about?token=1', name: 'about', previous: null });
    expect(app.address()).toBe('/about?token=1');
  });

  test('over a loaded snapshot of an older shape', () => {
    const app = createApp({ at: '/about' });
    app.dispatch({ type: 'load', payload: { routing: { path: '/old' } } });
    expect([app.state().name, app.address()]).toEqual(['about', '/about']);
  });

  test.each([false, true])(
    'at logout, without a glimpse of another URL (DevTools: %s)',
    (devTools) => {
      const app = createApp({ devTools });
      app.dispatch(pushPath('/users/1'));
      const paths = new Set();
      app.store.subscribe(() => paths.add(app.state().path));
      app.dispatch({ type: 'logout' });
      expect(app.state()).toMatchObject({ name: 'users.show', params: { id: 1 }, pending: null });
      expect([[...paths], app.address(), app.history.index]).toEqual([['/users/1'], '/users/1', 1]);
    },
  );

  test.each([
    ['the default merge', {}, false],
    ['a two-level merge', { stateReconciler: autoMergeLevel2 }, false],
    ['hardSet', { stateReconciler: hardSet }, false],
    ['a persisted slice', {}, true],
  ])('over redux-persist, with %s', async (_, config, isSliceOnly) => {
    const items = new Map();
    const storage = {
      getItem: async (key) => items.get(key),
      setItem: async (key, value) => items.set(key, value),
    };
    async function open(url) {
      const history = createMemoryHistory({ initialEntries: [url] });
      const routing = createRouting({ routes, history });
      const persist = (reducer) =>
        persistReducer({ key: 'k', storage, timeout: 0, ...config }, reducer);
      const visits = (count = 0, { type }) => count + (type === 'visit');
      const store = createStore(
        isSliceOnly
          ? combineReducers({ routing: persist(routing.reducer), visits })
          : persist(combineReducers({ routing: routing.reducer, visits })),
        applyMiddleware(routing.middleware),
      );
      routing.start(store);
      const persistor = await new Promise((done) => {
        const made = persistStore(store, null, () => done(made));
      });
      store.dispatch({ type: 'visit' });
      await persistor.flush();
      return { ...store.getState(), history };
    }

    await open('/users/1');
    expect(items.get('persist:k')).toContain('/users/1');
    const { routing, visits, history } = await open('/about?token=1');
    expect(routing).toMatchObject({ path: '/about?token=1', name: 'about', query: { token: '1' } });
    expect(history.location).toMatchObject({ pathname: '/about', search: '?token=1' });
    expect(visits).toBe(isSliceOnly ? 1 : 2);
  });
});
