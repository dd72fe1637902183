import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { createMemoryHistory } from 'history';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import { cancelNavigation, createRouting, proceedNavigation, pushPath } from 'redux-named-routes';
import { createApp, deferred, readEntries, routes, tick } from '../../support/app';

function createInstrumented(options) {
  const app = createApp({ devTools: true, ...options });
  return { ...app, send: app.store.liftedStore.dispatch, log: app.store.liftedStore.getState };
}

describe('under "Lock changes"', () => {
  test('Back is undone, no entry is lost and no hook runs', () => {
    const app = createInstrumented({ at: ['/', '/about', '/login'] });
    const hooks = { guard: jest.fn(() => true), onEnter: jest.fn() };
    app.routing.on(routes.about, hooks);
    app.send(ActionCreators.lockChanges(true));
    app.history.back();
    app.history.back();
    app.dispatch(pushPath('/about'));
    expect([app.state().path, app.history.index, app.log().isLocked]).toEqual(['/login', 2, true]);
    expect([hooks.guard.mock.calls, hooks.onEnter.mock.calls]).toEqual([[], []]);

    app.send(ActionCreators.lockChanges(false));
    app.history.back();
    expect(app.state().path).toBe('/about');
    app.stop();
    expect(readEntries(app.history)).toEqual(['/', '/about', '/login']);
  });

  test('a navigation that was loading is cancelled', async () => {
    const app = createInstrumented();
    app.routing.on(routes.about, { load: () => tick() });
    app.dispatch(pushPath('/about'));
    app.send(ActionCreators.lockChanges(true));
    expect(await app.routing.settled()).toMatchObject({ path: '/', pending: null });
    expect([app.address(), app.log().isLocked]).toEqual(['/', true]);
  });

  test.each([() => 1, async () => 1])(
    'a store that starts so gets its first page',
    async (load) => {
      const history = createMemoryHistory({ initialEntries: ['/about'] });
      const routing = createRouting({ routes, history });
      const store = createStore(
        combineReducers({ routing: routing.reducer }),
        compose(
          applyMiddleware(routing.middleware),
          instrument(undefined, { shouldStartLocked: true }),
        ),
      );
      routing.on(routes.about, { load });
      routing.start(store);
      expect(await routing.settled()).toMatchObject({ data: { about: 1 }, pending: null });
      expect(store.liftedStore.getState().isLocked).toBe(true);
    },
  );
});

describe('"Commit"', () => {
  test('at the first state shows the page again', () => {
    const app = createInstrumented({ at: '/about' });
    app.send(ActionCreators.jumpToState(0));
    app.send(ActionCreators.commit());
    expect(app.state()).toMatchObject({ name: 'about', pending: null });
  });

  test('at a state that was loading doesn’t load for ever', async () => {
    const app = createInstrumented();
    app.routing.on(routes.about, { load: () => tick() });
    app.dispatch(pushPath('/about'));
    await app.routing.settled();
    app.send(ActionCreators.jumpToState(2));
    expect(app.state().pending).not.toBeNull();
    app.send(ActionCreators.commit());
    expect(app.state()).toMatchObject({ name: 'home', pending: null });
  });

  test('leaves a navigation that is really loading alone', async () => {
    const app = createInstrumented();
    const slow = deferred();
    app.routing.on(routes.about, { load: () => slow.promise });
    app.dispatch(pushPath('/about'));
    app.send(ActionCreators.commit());
    slow.resolve(1);
    expect((await app.routing.settled()).name).toBe('about');
  });
});

describe('while DevTools stands in the past', () => {
  test.each([
    ['a guard', (guard) => guard],
    ['an async guard', (guard) => async (context) => guard(context)],
  ])('%s reads the state that the page would be committed into', async (_, wrap) => {
    const app = createInstrumented();
    app.routing.on(routes.about, { guard: wrap(() => !!app.store.getState().user) });
    app.dispatch({ type: 'login' });
    app.dispatch({ type: 'logout' });
    app.send(ActionCreators.jumpToState(2));
    expect(app.store.getState().user).toBe('ada');
    app.dispatch(pushPath('/about'));
    expect(await app.routing.settled()).toMatchObject({ name: 'home', pending: null });
  });

  test.each([cancelNavigation, proceedNavigation])('either answer closes a dialog', (answer) => {
    const app = createInstrumented();
    app.routing.block(() => true);
    app.dispatch(pushPath('/about'));
    app.dispatch(proceedNavigation());
    app.send(ActionCreators.jumpToState(2));
    expect(app.state().pending.status).toBe('blocked');
    app.dispatch(answer());
    expect([app.state().pending, app.state().path, app.address()]).toEqual([null, '/', '/']);
  });
});
