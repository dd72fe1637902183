import { instrument } from '@redux-devtools/instrument';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import {
  createRouting,
  defineRoutes,
  locationChanged,
  pushPath,
  replacePath,
  route,
  updateQuery,
} from 'redux-named-routes';

export const routes = defineRoutes({
  a: '/a',
  b: '/b',
  login: '/login',
  moved: route('/moved', { redirectTo: 'b' }),
  bounce: '/bounce',
  slow: '/slow',
  cached: '/cached',
  failing: '/failing',
  private: '/private',
  denied: '/denied',
  deniedSlowly: '/denied-slowly',
  throwing: '/throwing',
  account: '/account',
  admin: '/admin',
  needsQuery: '/needs-query',
  enterSlow: '/enter-slow',
  enterMoved: '/enter-moved',
  loaderReturns: '/loader-returns',
  loaderDispatches: '/loader-dispatches',
});

export const lateRoutes = defineRoutes({ late: '/late' });

/** Slow hooks wait in `gates`. `session` holds what the blocker, the guards and the loaders read. */
export function createModelApp(history, session) {
  const routing = createRouting({ routes, history, onError() {} });
  const gates = [];
  const commits = [];
  const wait = () => new Promise((open) => gates.push(open));

  function loadVersion({ to }) {
    const { version, failure } = session.server;
    const data = { version, name: to.name, search: to.location.search, logouts: session.logouts };
    if (failure === 302) return wait().then(() => replacePath(routes.b));
    return wait().then(() => (failure ? Promise.reject({ status: failure }) : data));
  }
  const reloadOn = ({ type }) => type === 'saved';
  const pushAndUpdate = (path) => ({
    onEnter({ dispatch }) {
      dispatch(pushPath(path));
      dispatch(updateQuery({ q: 7 }, { replace: true }));
    },
  });

  routing.on(routes.slow, { load: loadVersion, reloadOn });
  routing.on(routes.cached, { load: loadVersion, reloadOn, cache: true });
  routing.on(lateRoutes.late, { load: loadVersion });
  routing.on(routes.account, {
    guard: () => session.isLoggedIn || replacePath(routes.login),
    load: loadVersion,
    cache: true,
  });
  routing.on(routes.admin, { guard: () => replacePath(routes.needsQuery) });
  routing.on(routes.needsQuery, { guard: ({ query }) => 'q' in query || updateQuery({ q: 9 }) });
  routing.on(routes.enterSlow, pushAndUpdate('/slow'));
  routing.on(routes.enterMoved, pushAndUpdate('/moved'));
  routing.on(routes.loaderReturns, { load: () => wait().then(() => replacePath(routes.b)) });
  routing.on(routes.loaderDispatches, {
    load: ({ dispatch }) => wait().then(() => void dispatch(replacePath(routes.b))),
  });
  routing.on(routes.failing, { load: () => wait().then(() => Promise.reject({ status: 500 })) });
  routing.on(routes.private, {
    guard: () => wait().then(() => session.isLoggedIn || replacePath(routes.login)),
  });
  routing.on(routes.denied, { guard: () => false });
  routing.on(routes.deniedSlowly, { guard: () => wait().then(() => false) });
  routing.on(routes.throwing, { guard: () => JSON.parse('{') });
  routing.block(({ action }) => action !== 'UNLOAD' && session.isBlocking);

  const meddler = (api) => (next) => (action) => {
    if (locationChanged.match(action)) {
      commits.push({ name: action.payload.name, isLoggedIn: session.isLoggedIn });
      if (action.payload.name === 'bounce') api.dispatch(pushPath(routes.b));
    }
    return next(action);
  };
  const reducer = combineReducers({ routing: routing.reducer });
  const store = createStore(
    (state, action) => reducer(action.type === 'logout' ? undefined : state, action),
    compose(applyMiddleware(meddler, routing.middleware), instrument()),
  );
  return { routing, store, gates, commits };
}
