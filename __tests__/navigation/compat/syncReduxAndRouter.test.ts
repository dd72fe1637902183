import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { createMemoryHistory, createPath } from 'history';
import { combineReducers, createStore } from 'redux';
import {
  goBack,
  pushPath,
  replacePath,
  routeReducer,
  syncReduxAndRouter,
  UPDATE_PATH,
  updateQuery,
} from 'redux-named-routes';
import { errorOf, routes } from '../../support/app';

function createSynced({ key = 'routing', select, options, subscriber } = {}) {
  const history = createMemoryHistory({ initialEntries: ['/start'] });
  const updates = (paths = [], { type, payload }) =>
    type === UPDATE_PATH && payload.params ? [...paths, payload.path] : paths;
  const reducer = combineReducers({ [key]: routeReducer, updates });
  const store = createStore(
    (state, action) => reducer(action.type === 'logout' ? undefined : state, action),
    instrument(),
  );
  if (subscriber) store.subscribe(() => subscriber(store));
  const stop = syncReduxAndRouter(history, store, select, options);
  const state = () => store.getState()[key];
  const both = () => [state().path, createPath(history.location), history.index];
  return { history, store, stop, state, both, dispatch: store.dispatch, lifted: store.liftedStore };
}

test('each side follows the other, with one update each and no cycle', () => {
  const app = createSynced();
  const listener = jest.fn();
  app.history.listen(listener);
  app.dispatch(pushPath('/a?x=1#h', { step: 1 }));
  expect([app.state().state, app.history.location.state]).toEqual([{ step: 1 }, { step: 1 }]);
  app.dispatch(replacePath('/b'));
  app.history.push('/c', { step: 2 });
  expect(app.state().state).toEqual({ step: 2 });
  app.dispatch(updateQuery({ y: 2 }, { replace: true }));
  app.dispatch(goBack());

  expect(app.both()).toEqual(['/b', '/b', 1]);
  expect(app.store.getState().updates).toEqual(['/start', '/a?x=1#h', '/b', '/c', '/c?y=2', '/b']);
  expect(listener).toHaveBeenCalledTimes(5);
  expect(app.state()).not.toHaveProperty('requests');
});

test('routes give names and params, under a custom selector', () => {
  const app = createSynced({ key: 'url', select: (state) => state.url, options: { routes } });
  app.dispatch(pushPath({ name: 'users.show', params: { id: 42 } }));
  expect(app.state()).toMatchObject({ path: '/users/42', name: 'users.show', params: { id: 42 } });
  expect(errorOf(() => createSynced({ key: 'url' })).code).toBe('SLICE_NOT_FOUND');
});

test('an UPDATE_PATH written by hand navigates', () => {
  const app = createSynced();
  app.dispatch({ type: UPDATE_PATH, payload: { path: '/a', state: { step: 1 } } });
  expect([...app.both(), app.state().state]).toEqual(['/a', '/a', 1, { step: 1 }]);
  app.dispatch({ type: UPDATE_PATH, payload: { path: '/b', replace: true } });
  expect(app.both()).toEqual(['/b', '/b', 1]);
});

test('avoidRouterUpdate leaves the history alone', () => {
  const app = createSynced();
  app.dispatch(pushPath('/a', null, { avoidRouterUpdate: true }));
  app.dispatch({ type: 'other' });
  expect(app.both()).toEqual(['/a', '/start', 0]);
});

test.each([
  ['EXTERNAL_URL', pushPath('//other.example')],
  ['INVALID_STATE', pushPath('/a', { done() {} })],
  ['UNKNOWN_ROUTE', pushPath({ name: 'missing' })],
])('%s changes nothing', (code, action) => {
  const app = createSynced();
  const before = app.state();
  expect(errorOf(() => app.dispatch(action)).code).toBe(code);
  expect([app.state(), app.history.index]).toEqual([before, 0]);
});

test('a subscriber can redirect, even twice', () => {
  const pending = [pushPath('/b'), pushPath('/c')];
  const subscriber = (store) => {
    if (store.getState().routing.path === '/a') pending.splice(0).forEach(store.dispatch);
  };
  const app = createSynced({ subscriber });
  app.dispatch(pushPath('/a'));
  expect(app.both()).toEqual(['/c', '/c', 3]);
});

test('time travel moves the history, repeats no request and adds no entry', () => {
  const app = createSynced();
  app.dispatch(pushPath('/a'));
  app.dispatch(pushPath('/b'));
  const log = JSON.parse(JSON.stringify(app.lifted.getState()));
  for (const load of [() => {}, () => app.lifted.dispatch(ActionCreators.importState(log))]) {
    load();
    const seen = [1, 2, 3, 4, 5].map((index) => {
      app.lifted.dispatch(ActionCreators.jumpToState(index));
      return app.both();
    });
    expect(seen).toEqual(['/start', '/start', '/a', '/a', '/b'].map((path) => [path, path, 2]));
  }
  app.lifted.dispatch(ActionCreators.toggleAction(5));
  expect(app.both()).toEqual(['/a', '/a', 2]);
  app.lifted.dispatch(ActionCreators.reset());
  expect(app.both()).toEqual(['/start', '/start', 2]);
});

test('the address bar wins at logout', () => {
  const app = createSynced();
  app.dispatch(pushPath('/a'));
  app.dispatch({ type: 'logout' });
  expect(app.both()).toEqual(['/a', '/a', 1]);
});

test('after unsubscribing, neither side follows', () => {
  const app = createSynced();
  app.stop();
  app.history.push('/a');
  app.dispatch(pushPath('/b'));
  expect(app.both()).toEqual(['/start', '/a', 1]);
});
