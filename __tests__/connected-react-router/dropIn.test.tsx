/** @jest-environment jsdom */
import * as old from 'connected-react-router';
import { createMemoryHistory as createHistory5 } from 'history';
import { createHashHistory, createMemoryHistory } from 'history-4';
import { createContext, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { Provider } from 'react-redux';
import { Prompt, Redirect, Route, useHistory } from 'react-router-dom';
import { applyMiddleware, combineReducers, createStore } from 'redux-4';
import { createRouting, defineRoutes } from 'redux-named-routes';
import * as entry from 'redux-named-routes/connected-react-router';
import createSagaMiddleware from 'redux-saga';
import { put, select, takeEvery } from 'redux-saga/effects';
import { render, settle } from '../react-router-5/support/render';
import { errorOf } from '../support/app';
import { createApp } from './support/app';

const { ConnectedRouter, connectRouter, LOCATION_CHANGE, onLocationChanged, push, replace } = entry;

let warn;
let error;
beforeEach(() => {
  warn = jest.spyOn(console, 'warn');
  error = jest.spyOn(console, 'error');
});
afterEach(() => expect([...warn.mock.calls, ...error.mock.calls]).toEqual([]));

describe('the slice', () => {
  test('has the old location before the first render, and the first action leaves it alone', async () => {
    const app = createApp({ at: '/album/a%20b?q=x%20y&flag' });
    const before = app.state();
    expect(before.location).toStrictEqual({
      pathname: '/album/a b',
      search: '?q=x%20y&flag',
      hash: '',
      state: undefined,
      key: app.history.location.key,
      query: { q: 'x%20y', flag: undefined },
    });
    expect(before).toMatchObject({ path: '/album/a%20b?q=x%20y&flag', query: { q: 'x y' } });

    await app.mount();
    expect(app.actions).toMatchObject([
      { type: LOCATION_CHANGE, payload: { isFirstRendering: true } },
    ]);
    expect(app.actions[0].payload.location).toBe(app.history.location);
    expect(app.state()).toBe(before);
  });

  test('noInitialPop dispatches nothing', async () => {
    const app = createApp();
    const view = await app.mount(null, { noInitialPop: true });
    expect([view.text(), app.actions]).toEqual(['/', []]);
  });

  test('takes any state and any key, even a cycle', async () => {
    const app = createApp();
    await app.mount();
    const state = { at: new Date(5), self: undefined };
    state.self = state;
    app.dispatch(push({ pathname: '/a', state, from: 'menu' }));
    app.dispatch({ type: 'other' });
    expect(app.state().location.state).toBe(state);
    expect(app.state().location.from).toBe('menu');
  });

  test.each([push, replace])(
    'gets a move that was made before the router mounted',
    async (move) => {
      const app = createApp();
      app.dispatch(move('/a'));
      const view = await app.mount();
      expect([view.text(), app.state().location.pathname]).toEqual(['/a', '/a']);
      expect(app.history.location.pathname).toBe('/a');
    },
  );

  test.each([
    ['edit', '/users/edit'],
    ['', '/'],
    ['/users/1', '/users/1'],
  ])("push('%s') at /users/1 adds an entry for %s", async (to, pathname) => {
    const app = createApp({ at: '/users/1' });
    await app.mount();
    app.dispatch(push(to));
    expect(app.entries()).toEqual(['/users/1', pathname]);
    expect(app.changes()).toEqual(['POP /users/1', `PUSH ${pathname}`]);
  });

  test('a push with state to an encoded path is one action, and Back works', async () => {
    const app = createApp();
    await app.mount();
    app.dispatch(entry.routerActions.push('/album/a%20b', { from: 'list' }));
    app.dispatch(entry.routerActions.goBack());
    expect(app.changes()).toEqual(['POP /', 'PUSH /album/a b', 'POP /']);
  });

  test('of a store that is made later starts where the history is', async () => {
    const first = createApp();
    await first.mount();
    first.history.push('/a');
    expect(createApp({ history: first.history }).state().location.pathname).toBe('/a');
  });

  test('opens one that the old package stored, and the address wins', async () => {
    const stored = {
      location: { pathname: '/old', search: '', hash: '', query: {} },
      action: 'PUSH',
    };
    const app = createApp({ at: '/new', preloaded: { router: stored } });
    expect(app.state()).toMatchObject({ ...stored, path: '/old' });
    await app.mount();
    expect([app.state().location.pathname, app.entries()]).toEqual(['/new', ['/new']]);
  });

  test('follows onLocationChanged with no ConnectedRouter', () => {
    const app = createApp();
    app.history.listen((location, action) => app.dispatch(onLocationChanged(location, action)));
    app.dispatch(push('/a?b=1'));
    expect(app.state()).toMatchObject({
      location: { pathname: '/a', query: { b: '1' } },
      action: 'PUSH',
      path: '/a?b=1',
    });
  });

  test('keeps the page through a logout, which is no move', async () => {
    const app = createApp();
    await app.mount(<input />);
    const input = document.querySelector('input');
    app.dispatch(push('/a'));
    app.dispatch({ type: 'LOGOUT' });
    await settle();
    expect(app.state()).toMatchObject({
      location: { pathname: '/a' },
      action: 'PUSH',
      pending: null,
    });
    expect([app.changes(), app.entries()]).toEqual([
      ['POP /', 'PUSH /a'],
      ['/', '/a'],
    ]);
    expect(input.isConnected).toBe(true);
  });
});

describe('ConnectedRouter', () => {
  test("hands out the app's own history, whose members stay as they were", async () => {
    const history = createMemoryHistory();
    const before = { ...history };
    let given;
    const Probe = () => ((given = useHistory()), null);
    await createApp({ history }).mount(<Probe />);
    expect(given).toBe(history);
    expect({ ...history }).toEqual(before);
  });

  test('an early listener hears every move, and a late one finds it in the store', async () => {
    const history = createMemoryHistory();
    const [early, late] = [[], []];
    history.listen(({ pathname }) => early.push(pathname));
    const app = createApp({ history });
    app.dispatch(replace('/a'));
    await app.mount();
    history.listen(() => late.push(app.state().location.pathname));
    app.dispatch(push('/b'));
    history.push('/c');
    history.goBack();
    expect(early).toEqual(['/a', '/b', '/c', '/b']);
    expect(late).toEqual(['/b', '/c', '/b']);
  });

  test('with a new key, announces its first location and follows until it unmounts', async () => {
    const app = createApp();
    const view = await app.mount();
    await view.update(app.element(null, { key: 'new' }));
    app.history.push('/a');
    view.unmount();
    app.history.push('/b');
    expect(app.changes()).toEqual(['POP /', 'POP /', 'PUSH /a']);
  });

  test('with a new key, hears of a move after the listeners that were there before', async () => {
    const app = createApp();
    const view = await app.mount();
    const inStore = [];
    app.history.listen(() => inStore.push(app.state().location.pathname));
    await view.update(app.element(null, { key: 'new' }));
    app.history.push('/a');
    expect([inStore, app.state().location.pathname]).toEqual([['/'], '/a']);
  });

  test('that gets its new key during a move still reports that move', async () => {
    const app = createApp();
    let onMove;
    app.history.listen(({ key }) => flushSync(() => onMove(key)));
    function Keyed() {
      const [key, setKey] = useState('first');
      onMove = setKey;
      return app.element(null, { key, noInitialPop: true });
    }
    const view = await render(<Keyed />);
    app.history.push('/a');
    await settle();
    expect([view.text(), app.changes()]).toEqual(['/a', ['PUSH /a']]);
  });

  test('a prompt refuses before anyone hears of the move', async () => {
    const getUserConfirmation = jest.fn((_, answer) => answer(false));
    const app = createApp({ history: createMemoryHistory({ getUserConfirmation }) });
    const listener = jest.fn();
    app.history.listen(listener);
    await app.mount(<Prompt message="Leave?" />);
    app.history.push('/a');
    app.dispatch(push('/b'));
    expect(getUserConfirmation).toHaveBeenCalledTimes(2);
    expect(listener).not.toHaveBeenCalled();
    expect(app.changes()).toEqual(['POP /']);
  });

  test('follows a hash that is typed in', async () => {
    const app = createApp({ history: createHashHistory({ hashType: 'noslash' }) });
    const view = await app.mount();
    window.location.hash = 'typed';
    await settle();
    expect([view.text(), app.state().location.pathname]).toEqual(['/typed', '/typed']);
  });

  test("each of a saga's moves is in the store before its next line", async () => {
    const sagas = createSagaMiddleware();
    const app = createApp({ middleware: [sagas] });
    const read = [];
    sagas.run(function* () {
      yield takeEvery(LOCATION_CHANGE, function* ({ payload }) {
        if (payload.location.pathname !== '/a') return;
        for (const path of ['/b', '/c']) {
          yield put(push(path));
          read.push((yield select(entry.getLocation)).pathname);
        }
      });
    });
    const view = await app.mount();
    app.history.push('/a');
    await settle();
    expect([read, view.text()]).toEqual([['/b', '/c'], '/c']);
    expect(app.changes()).toEqual(['POP /', 'PUSH /a', 'PUSH /b', 'PUSH /c']);
  });

  test('takes its store from a context of its own', async () => {
    const app = createApp();
    const context = createContext(null);
    await render(
      <Provider store={app.store} context={context}>
        <ConnectedRouter history={app.history} context={context} />
      </Provider>,
    );
    app.history.push('/a');
    expect(app.state().location.pathname).toBe('/a');
  });

  test('dispatches each move once in strict mode, and none after it has unmounted', async () => {
    const app = createApp();
    const redirect = <Route exact path="/" render={() => <Redirect to="/a" />} />;
    const view = await render(<StrictMode>{app.element(redirect)}</StrictMode>);
    app.history.push('/b');
    await settle();
    expect(view.text()).toBe('/b');
    view.unmount();
    app.history.push('/c');
    expect(app.changes().filter((change) => change !== 'REPLACE /a')).toEqual(['POP /', 'PUSH /b']);
  });

  test('keeps two stores on one history', async () => {
    const first = createApp();
    const second = createApp({ history: first.history });
    await first.mount();
    await second.mount();
    second.dispatch(push('/a'));
    expect([first.changes(), second.changes()]).toEqual(Array(2).fill(['POP /', 'PUSH /a']));
  });

  test("works over a test's mock store, and over a store with no middleware", async () => {
    const history = createMemoryHistory();
    const state = { router: { location: { pathname: '/elsewhere' }, action: 'POP' } };
    const mock = createStore(() => state);
    const plain = createStore(combineReducers({ router: connectRouter(history) }));
    for (const [index, store] of [mock, plain].entries()) {
      const view = await render(
        <Provider store={store}>
          <ConnectedRouter history={history}>
            <Route render={({ location }) => location.pathname} />
          </ConnectedRouter>
        </Provider>,
      );
      history.push(`/${index}`);
      await settle();
      expect([view.text(), history.location.pathname]).toEqual([`/${index}`, `/${index}`]);
      view.unmount();
    }
  });
});

describe('the selectors', () => {
  test.each(['getRouter', 'getLocation', 'getAction', 'getSearch', 'getHash'])('%s', (name) => {
    const state = createApp({ at: '/a?b#c' }).store.getState();
    expect(entry[name](state)).toBe(old[name](state));
    expect(errorOf(() => entry[name]({})).message).toContain('under the key "router"');
  });

  test('createMatchSelector gives the old matches, and keeps them as long', () => {
    const paths = ['/', '/users/1', '/users/1', '/users/1/a', '/users/1/b', '/users/2/b', '/x'];
    const [ours, theirs] = [entry, old].map(({ createMatchSelector }) => {
      const selectMatch = createMatchSelector({ path: '/users/:id' });
      const matches = paths.map((pathname) =>
        selectMatch({ router: { location: { pathname }, action: 'POP' } }),
      );
      return matches.map((match) => [match, matches.indexOf(match)]);
    });
    expect(ours).toEqual(theirs);
  });
});

describe('mistakes', () => {
  test('a store with no history works until it navigates', () => {
    const store = createStore(() => 0, applyMiddleware(entry.routerMiddleware(undefined)));
    expect(store.dispatch({ type: 'other' })).toEqual({ type: 'other' });
    expect(errorOf(() => store.dispatch(push('/a'))).message).toContain(
      'give routerMiddleware the history',
    );
    expect(errorOf(() => connectRouter(undefined)).code).toBe('INVALID_PARAM');
  });

  test('a history 5 object gets a warning that names the version to install', async () => {
    warn.mockImplementation(() => {});
    await createApp({ history: createHistory5() }).mount();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Add history@4')]]);
    warn.mockClear();
  });

  test('the real ConnectedRouter over the main slice gets one warning that names the alias', async () => {
    warn.mockImplementation(() => {});
    const history = createMemoryHistory();
    const selectRoutingState = (state) => state.router;
    const routing = createRouting({ routes: defineRoutes({}), history, selectRoutingState });
    const store = createStore(
      combineReducers({ router: routing.reducer }),
      applyMiddleware(routing.middleware),
    );
    routing.start(store);
    await render(
      <Provider store={store}>
        <old.ConnectedRouter history={history} noTimeTravelDebugging />
      </Provider>,
    );
    history.push('/a');
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("to 'redux-named-routes/connected-react-router'")],
    ]);
    warn.mockClear();
  });
});
