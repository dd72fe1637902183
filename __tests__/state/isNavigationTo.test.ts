import { createListenerMiddleware, createReducer, isAnyOf } from '@reduxjs/toolkit';
import { isNavigationTo, LOCATION_CHANGE, pushPath } from 'redux-named-routes';
import createSagaMiddleware from 'redux-saga';
import { takeLatest } from 'redux-saga/effects';
import { createApp, errorOf, routes, tick } from '../support/app';

const PATHS = ['/users', '/about', '/users/7', '/users/7/posts/1', '/nothing', '/member/8'];

function visitAll(options) {
  const app = createApp(options);
  return { app, run: () => PATHS.forEach((path) => app.dispatch(pushPath(path))) };
}

test.each([
  ['a route', isNavigationTo(routes.users.show), ['/users/7', '/users/8']],
  ['a group', isNavigationTo(routes.users), ['/users', '/users/7', '/users/7/posts/1', '/users/8']],
  ['the root', isNavigationTo(routes), ['/', ...PATHS.slice(0, -1), '/users/8']],
  [
    'either of two',
    isAnyOf(isNavigationTo(routes.home), isNavigationTo(routes.about)),
    ['/', '/about'],
  ],
])('addMatcher hears of the commits on %s', (_, matcher, paths) => {
  const { app, run } = visitAll();
  run();
  const reducer = createReducer([], (builder) =>
    builder.addMatcher(matcher, (seen, { payload }) => [...seen, payload.path]),
  );
  expect(app.actions.reduce(reducer, undefined)).toEqual(paths);
});

test('a listener and a saga hear of them too', async () => {
  const heard = { listener: [], saga: [] };
  const listener = createListenerMiddleware();
  const sagas = createSagaMiddleware();
  const { run } = visitAll({ before: [listener.middleware], after: [sagas] });
  const predicate = isNavigationTo(routes.users.show);
  const record = (list) => (action) => void list.push(action.payload.params.id);
  listener.startListening({ predicate, effect: record(heard.listener) });
  sagas.run(function* () {
    yield takeLatest(predicate, record(heard.saga));
  });
  run();
  await tick();
  expect(heard).toEqual({ listener: [7, 8], saga: [7, 8] });
});

test.each([undefined, null, () => {}, pushPath('/'), { type: LOCATION_CHANGE, payload: {} }])(
  'nothing else matches (%#)',
  (action) => expect(isNavigationTo(routes)(action)).toBe(false),
);

test('it takes a route, not a name', () => {
  expect(errorOf(() => isNavigationTo('users.show')).code).toBe('UNKNOWN_ROUTE');
});
