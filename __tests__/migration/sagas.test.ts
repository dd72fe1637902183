import { LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { locationChanged, pushPath } from 'redux-named-routes';
import createSagaMiddleware from 'redux-saga';
import { call, put, race, select, take, takeEvery } from 'redux-saga/effects';
import { deferred, routes, tick } from '../support/app';
import { createRouterStore } from './support/createRouterStore';

describe.each(['before', 'after'])('with the saga middleware %s ours', (position) => {
  function runSaga(saga) {
    const sagas = createSagaMiddleware();
    return createRouterStore({ [position]: [sagas], beforeStart: () => sagas.run(saga) });
  }

  test('LOCATION_CHANGE fires once for each page, with the store up to date', () => {
    const seen = [];
    const app = runSaga(function* () {
      yield takeEvery(LOCATION_CHANGE, function* ({ payload }) {
        const stored = yield select((state) => state.router.location.pathname);
        seen.push([payload.action, payload.location.pathname, stored]);
      });
    });
    app.dispatch(push('/about'));
    app.dispatch(pushPath(routes.users.show, 1));
    app.history.back();
    expect(seen).toEqual([
      ['POP', '/', '/'],
      ['PUSH', '/about', '/about'],
      ['PUSH', '/users/1', '/users/1'],
      ['POP', '/about', '/about'],
    ]);
  });

  test('a saga redirects with put', () => {
    const app = runSaga(function* () {
      yield takeEvery(LOCATION_CHANGE, function* ({ payload }) {
        if (payload.location.pathname === '/about') yield put(replace('/login'));
      });
    });
    app.dispatch(push('/about'));
    expect([app.state().path, app.address(), app.history.index]).toEqual(['/login', '/login', 1]);
  });

  test('a saga never hears of a refused page or a redirect', () => {
    const names = [];
    const app = runSaga(function* () {
      while (true) names.push((yield take(locationChanged.match)).payload.name);
    });
    app.routing.on(routes.about, { guard: () => false });
    app.dispatch(push('/about'));
    app.dispatch(push('/settings'));
    expect(names).toEqual(['home', 'settings.profile']);
  });

  test('leaving a page wins a race with its request', async () => {
    let result;
    const app = runSaga(function* () {
      yield take('fetch');
      result = yield race({ data: call(() => deferred().promise), left: take(LOCATION_CHANGE) });
      yield put(pushPath(routes.login));
    });
    app.dispatch({ type: 'fetch' });
    app.dispatch(push('/about'));
    await tick();
    expect([result.left.payload.name, app.state().name]).toEqual(['about', 'login']);
  });
});
