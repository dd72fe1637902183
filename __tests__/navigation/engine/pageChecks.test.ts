import { cancelNavigation, pushPath, reloadRouteData, replacePath } from 'redux-named-routes';
import { createApp, deferred, routes, tick } from '../../support/app';

/** A loader whose calls wait in `calls`, each to answer with what `read` gave as it began. */
function createSlowLoader(read) {
  const calls = [];
  const load = (context) => {
    const value = read(context);
    return new Promise((resolve) => calls.push(() => resolve(value)));
  };
  const answer = async () => {
    calls.splice(0).forEach((resolve) => resolve());
    await tick();
  };
  return { load, calls, answer };
}

describe('reloadRouteData', () => {
  async function createLoaded() {
    const server = { version: 0 };
    const app = createApp({ at: '/about', start: false });
    const loader = createSlowLoader(() => server.version);
    app.routing.on(routes.about, { load: loader.load });
    app.start();
    await loader.answer();
    const poll = () => (server.version++, app.dispatch(reloadRouteData()));
    return { ...app, ...loader, poll };
  }

  test('that is cancelled leaves the page as it was', async () => {
    const app = await createLoaded();
    const before = app.state();
    app.poll();
    app.dispatch(cancelNavigation());
    await app.answer();
    expect([app.state(), app.calls]).toEqual([before, []]);
  });

  test('that is polled faster than the loader answers shows fresh data, for ever', async () => {
    const app = await createLoaded();
    const seen = [];
    for (let round = 0; round < 30; round++) {
      app.poll();
      app.poll();
      expect(app.calls).toHaveLength(1);
      await app.answer();
      seen.push(app.state().data.about);
    }
    expect(seen).toEqual([1, ...Array.from({ length: 29 }, (_, round) => 2 * round + 2)]);
    await app.answer();
    expect(app.state()).toMatchObject({ data: { about: 60 }, error: null, pending: null });
    expect(app.commits()).toEqual(['/about']);
  });

  test('holds up no navigation that is loading, and reloads its page afterwards', async () => {
    const app = await createLoaded();
    app.dispatch(pushPath('/about?a=1'));
    app.poll();
    await app.answer();
    expect(app.state()).toMatchObject({ path: '/about?a=1', data: { about: 0 } });
    await app.answer();
    expect(app.state()).toMatchObject({ data: { about: 1 }, pending: null });
  });

  test('from its own loader is stopped', async () => {
    const app = createApp();
    app.routing.on(routes.about, {
      load: async ({ dispatch }) => void dispatch(reloadRouteData()),
    });
    app.dispatch(pushPath('/about'));
    expect((await app.routing.settled()).error.code).toBe('REDIRECT_LOOP');
  });
});

describe('cancelling the check of', () => {
  test('a late loader keeps the page', () => {
    const app = createApp({ at: '/about' });
    app.routing.on(routes.about, { load: () => deferred().promise });
    app.dispatch(cancelNavigation());
    expect(app.state()).toMatchObject({ name: 'about', pending: null });
  });

  test('a late guard takes the page away, as it has passed no check', () => {
    const app = createApp({ at: '/about' });
    app.routing.on(routes.about, { guard: () => deferred().promise });
    app.dispatch(cancelNavigation());
    expect(app.state()).toMatchObject({ name: null, pending: null });
  });

  test('a reload never skips a guard that was added meanwhile', () => {
    const app = createApp({ at: '/about' });
    app.routing.on(routes.about, { load: () => deferred().promise });
    app.routing.on(routes.about, { guard: () => replacePath('/login') });
    app.dispatch(cancelNavigation());
    expect(app.state().name).toBe('login');
  });
});

describe('clearing the state', () => {
  test.each([2, 4])('%i times during one navigation never lets its page in', async (times) => {
    const app = createApp();
    const { load, answer } = createSlowLoader(({ getState }) => getState().user);
    const guard = ({ getState }) => !!getState().user || replacePath('/login');
    app.routing.on(routes.about, { guard, load });
    app.dispatch({ type: 'login' });
    app.dispatch(pushPath('/about'));
    for (let round = 1; round < times; round++) {
      app.dispatch({ type: 'logout' });
      app.dispatch({ type: 'login' });
      await answer();
    }
    app.dispatch({ type: 'logout' });
    await answer();
    expect([app.commits(), app.state().data]).toEqual([['/', '/login'], {}]);
  });

  test.each([
    ['at once', ({ dispatch }) => (dispatch({ type: 'logout' }), true), 2],
    ['after a wait', ({ dispatch }) => tick().then(() => !!dispatch({ type: 'logout' })), 2],
    [
      'in an async thunk',
      ({ dispatch }) => dispatch((inner) => tick().then(() => !!inner({ type: 'logout' }))),
      6,
    ],
  ])('from the page’s own guard, %s, doesn’t loop', async (_, logOut, calls) => {
    const app = createApp();
    const guard = jest.fn(logOut);
    app.routing.on(routes.about, { guard });
    app.dispatch(pushPath('/about'));
    expect(await app.routing.settled()).toMatchObject({ name: 'about', error: null });
    expect(guard).toHaveBeenCalledTimes(calls);
  });
});

test('a guard that registers another on every run is stopped', async () => {
  const app = createApp();
  const guard = async () => (app.routing.on(routes.about, { guard: () => true }), true);
  app.routing.on(routes.about, { guard });
  app.dispatch(pushPath('/about'));
  expect((await app.routing.settled()).error).toMatchObject({
    code: 'REDIRECT_LOOP',
    message: expect.stringContaining('keeps starting over'),
  });
});
