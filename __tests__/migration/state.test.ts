import {
  getAction,
  getHash,
  getLocation,
  getRouter,
  getSearch,
  onLocationChanged,
} from 'connected-react-router';
import { createMemoryHistory } from 'history';
import { routerReducer } from 'react-router-redux';
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux';
import { createReduxHistoryContext, goBack, push, replace } from 'redux-first-history';
import { locationChanged } from 'redux-named-routes';
import { createApp, silence } from '../support/app';
import { createRouterStore } from './support/createRouterStore';

describe('beside redux-first-history', () => {
  function createOriginal(savePreviousLocations) {
    const context = createReduxHistoryContext({
      history: createMemoryHistory(),
      savePreviousLocations,
    });
    const store = legacy_createStore(
      combineReducers({ router: context.routerReducer }),
      applyMiddleware(context.routerMiddleware),
    );
    return { ...store, history: context.createReduxHistory(store) };
  }
  const withoutKeys = (value) =>
    JSON.parse(JSON.stringify(value, (name, part) => (name === 'key' ? undefined : part)));

  test('state.router has the same location, action and previousLocations at each step', () => {
    const [theirs, ours] = [createOriginal(2), createRouterStore({ savePreviousLocations: 2 })];
    const read = (store) => {
      const { location, action, previousLocations } = store.getState().router;
      return withoutKeys({ location, action, previousLocations });
    };
    for (const action of [
      { type: 'none' },
      push('/about?a=1#b', { n: 1 }),
      push('/login'),
      replace('/users'),
      goBack(),
    ]) {
      theirs.dispatch(action);
      ours.dispatch(action);
      expect(read(ours)).toEqual(read(theirs));
    }
    expect(ours.state().previousLocations).toHaveLength(3);
  });

  test('routing.history tells its listeners the same', () => {
    const [theirs, ours] = [createOriginal(), createRouterStore().routing].map(({ history }) => {
      const listener = jest.fn();
      history.listen(listener);
      history.push('/about', { n: 1 });
      history.replace('/login');
      history.back();
      return withoutKeys([listener.mock.calls, history.location, history.action]);
    });
    expect(ours).toEqual(theirs);
  });
});

describe('for connected-react-router', () => {
  test('its selectors read state.router', () => {
    const app = createRouterStore();
    app.dispatch(push('/about?a=1#b'));
    const state = app.getState();
    expect([
      getLocation(state).pathname,
      getSearch(state),
      getHash(state),
      getAction(state),
    ]).toEqual(['/about', '?a=1', '#b', 'PUSH']);
    expect(getRouter(state)).toBe(state.router);
  });

  test('the query is beside the location, and decoded', () => {
    const app = createRouterStore({ at: '/about?q=a%20b' });
    expect([getLocation(app.getState()).query, app.state().query]).toEqual([
      undefined,
      { q: 'a b' },
    ]);
  });

  test('isFirstRendering is called isFirst', () => {
    const [{ payload }] = createApp().actions;
    expect([payload.isFirst, payload.isFirstRendering]).toEqual([true, undefined]);
  });

  test('its own LOCATION_CHANGE moves nothing', () => {
    silence('warn');
    const app = createRouterStore();
    const before = app.state();
    app.dispatch(onLocationChanged({ pathname: '/about', search: '', hash: '' }, 'PUSH'));
    expect(app.state()).toBe(before);
  });
});

describe('for react-router-redux', () => {
  test("there is no locationBeforeTransitions, and the payload isn't the location", () => {
    const app = createRouterStore({ reducers: { old: routerReducer } });
    app.dispatch(push('/about'));
    const { locationBeforeTransitions: payload } = app.getState().old;
    expect([payload.pathname, payload.location.pathname]).toEqual([undefined, '/about']);
    expect(app.state()).not.toHaveProperty('locationBeforeTransitions');
  });

  test("the guide's reducer keeps the old shape", () => {
    const old = (state = { locationBeforeTransitions: null }, action) => {
      if (!locationChanged.match(action)) return state;
      const { location, query } = action.payload;
      return { locationBeforeTransitions: { ...location, query, action: action.payload.action } };
    };
    const app = createRouterStore({ reducers: { old } });
    app.dispatch(push('/about?a=1'));
    expect(app.getState().old.locationBeforeTransitions).toMatchObject({
      pathname: '/about',
      query: { a: '1' },
      action: 'PUSH',
    });
  });
});
