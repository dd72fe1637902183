import { createMemoryHistory } from 'history';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { createRouting, pushPath } from 'redux-named-routes';
import { createApp, errorOf, routes, silence } from '../support/app';

function createPlainStore(key, options, hasMiddleware = true) {
  const routing = createRouting({ routes, ...options });
  const enhancer = hasMiddleware ? applyMiddleware(routing.middleware) : undefined;
  return { routing, store: createStore(combineReducers({ [key]: routing.reducer }), enhancer) };
}

test('Toolkit’s checks stay silent', () => {
  const [error, warn] = [silence('error'), silence('warn')];
  createApp().dispatch(pushPath(routes.users.show, 1, { state: { a: 1 } }));
  expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
});

test('a plain store works, under another key', () => {
  const selectRoutingState = (state) => state.router;
  const { routing, store } = createPlainStore('router', { selectRoutingState });
  routing.start(store);
  store.dispatch(pushPath(routes.about));
  expect(store.getState().router.name).toBe('about');
});

describe('set-up mistakes say what to do', () => {
  test('a missing middleware', () => {
    const { routing, store } = createPlainStore('routing', {}, false);
    for (const work of [() => routing.start(store), () => store.dispatch(pushPath('/about'))]) {
      expect(errorOf(work)).toMatchObject({
        code: 'NOT_STARTED',
        message: expect.stringContaining('Add routing.middleware'),
      });
    }
  });

  test('a missing start', async () => {
    const app = createApp({ start: false });
    const expected = {
      code: 'NOT_STARTED',
      message: expect.stringContaining('routing.start(store)'),
    };
    expect(errorOf(() => app.dispatch(pushPath('/about')))).toMatchObject(expected);
    expect(errorOf(() => app.routing.history.push('/about'))).toMatchObject(expected);
    await expect(app.routing.settled()).rejects.toMatchObject(expected);
  });

  test('a slice under the wrong key', () => {
    const { routing, store } = createPlainStore('router');
    expect(errorOf(() => routing.start(store))).toMatchObject({
      code: 'SLICE_NOT_FOUND',
      message: expect.stringContaining('selectRoutingState'),
    });
  });

  test('routes that didn’t come from defineRoutes', () => {
    expect(errorOf(() => createRouting({ routes: { home: '/' } })).message).toContain(
      'defineRoutes',
    );
  });
});

describe('start and stop', () => {
  test('a second start doubles nothing', () => {
    const app = createApp();
    expect(app.routing.start(app.store)).toBe(app.stop);
    app.history.push('/about');
    expect(app.commits()).toEqual(['/', '/about']);
  });

  test('after stop, neither side follows the other', () => {
    const app = createApp();
    const snapshot = app.store.getState();
    app.dispatch(pushPath('/about'));
    app.stop();
    app.history.push('/login');
    expect(app.state().path).toBe('/about');
    app.dispatch({ type: 'load', payload: snapshot });
    expect(app.address()).toBe('/login');
    expect(errorOf(() => app.dispatch(pushPath('/'))).code).toBe('NOT_STARTED');
  });

  test('a restart commits only if the address bar has moved, and an old stop does nothing', () => {
    const app = createApp();
    const { stop } = app;
    stop();
    app.start()();
    app.history.push('/about');
    app.start();
    stop();
    app.dispatch(pushPath('/login'));
    expect(app.commits()).toEqual(['/', '/about', '/login']);
  });

  test('stop drops a navigation that is loading', async () => {
    const app = createApp();
    const load = jest.fn(() => new Promise(() => {}));
    app.routing.on(routes.about, { load });
    app.dispatch(pushPath('/about'));
    const settled = app.routing.settled();
    app.stop();
    expect(await settled).toMatchObject({ path: '/', pending: null });
    expect(load.mock.calls[0][0].signal.aborted).toBe(true);
  });
});

describe('routing.history', () => {
  test('reads from the store and navigates through it', () => {
    const app = createApp({ basename: '/app', at: '/app/about', start: false });
    const { history } = app.routing;
    expect(history.location.pathname).toBe('/about');
    app.start();

    const updates = [];
    const unlisten = history.listen(({ action, location }) => updates.push([action, location]));
    history.push('/users/1', { a: 1 });
    expect(history.location).toBe(app.state().location);
    history.replace({ search: '?b=2' });
    expect(app.address()).toBe('/app/users/1?b=2');
    history.back();
    unlisten();
    history.forward();
    expect(updates).toMatchObject([
      ['PUSH', { pathname: '/users/1', state: { a: 1 } }],
      ['REPLACE', { search: '?b=2' }],
      ['POP', { pathname: '/about' }],
    ]);
    expect(history.createHref({ pathname: '/x' })).toBe('/app/x');
  });

  test('blocks as history 5 does', () => {
    const app = createApp();
    let held;
    const unblock = app.routing.history.block((transition) => (held = transition));
    app.dispatch(pushPath('/about'));
    expect([app.address(), held.action, held.location.pathname]).toEqual(['/', 'PUSH', '/about']);
    unblock();
    held.retry();
    expect(app.address()).toBe('/about');
  });
});

test('a blocker on the history itself keeps the store back too', () => {
  const history = createMemoryHistory();
  const app = createApp({ history });
  let held;
  const unblock = history.block((transition) => (held = transition));
  app.dispatch(pushPath('/about'));
  expect(app.state().path).toBe('/');
  unblock();
  held.retry();
  expect(app.state().path).toBe('/about');
});
