import { instrument } from '@redux-devtools/instrument';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import {
  createRouting,
  defineRoutes,
  locationChanged,
  pushPath,
  replacePath,
  route,
} from 'redux-named-routes';

const routes = defineRoutes({
  a: '/a',
  b: '/b',
  login: '/login',
  moved: route('/moved', { redirectTo: 'b' }),
  bounce: '/bounce',
  slow: '/slow',
  failing: '/failing',
  private: '/private',
  denied: '/denied',
  deniedSlowly: '/denied-slowly',
  throwing: '/throwing',
});

/** Slow hooks wait in `gates`. `session` holds the answers of the blocker and the login guard. */
export function createModelApp(history, session) {
  const routing = createRouting({ routes, history });
  const gates = [];
  const commits = [];
  const wait = () => new Promise((open) => gates.push(open));

  routing.on(routes.slow, { load: () => wait().then(() => 'data') });
  routing.on(routes.failing, { load: () => wait().then(() => Promise.reject(new Error('down'))) });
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
