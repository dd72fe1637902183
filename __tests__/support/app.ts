import { instrument } from '@redux-devtools/instrument';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { createMemoryHistory, createPath } from 'history';
import { createRouting, defineRoutes, LOCATION_CHANGE, param, route } from 'redux-named-routes';

export const routes = defineRoutes({
  home: '/',
  login: '/login',
  about: '/about',
  users: {
    index: route('/users', { query: { page: param.int(1), tag: param.list() } }),
    new: '/users/new',
    show: route('/users/:id', { params: { id: param.int() } }),
    posts: { show: '/users/:id/posts/:postId' },
  },
  settings: route(
    '/settings',
    { base: 'profile' },
    { profile: 'profile', billing: '/settings/billing' },
  ),
  repo: route('/repo/:name', {}, { index: '', issues: 'issues', issue: 'issues/:number' }),
  member: route('/member/:id', { redirectTo: 'users.show' }),
});

/**
 * A real store on a real history. `logout` clears the root state, `load` swaps it, and
 * `actions` lists what reached the reducers.
 */
export function createApp({
  at = '/',
  history = createMemoryHistory({ initialEntries: [at].flat() }),
  before = [],
  after = [],
  devTools = false,
  start = true,
  isChecked = true,
  preloadedState,
  ...options
} = {}) {
  const routing = createRouting({ routes, history, ...options });
  const actions = [];
  const record = () => (next) => (action) => {
    actions.push(action);
    return next(action);
  };
  const reducer = combineReducers({
    routing: routing.reducer,
    user: (user = null, action) => (action.type === 'login' ? 'ada' : user),
  });
  const check = isChecked && { warnAfter: 1e4 };
  const store = configureStore({
    reducer: (state, action) =>
      action.type === 'load'
        ? action.payload
        : reducer(action.type === 'logout' ? undefined : state, action),
    preloadedState,
    devTools: false,
    middleware: (getDefault) =>
      getDefault({ immutableCheck: check, serializableCheck: check })
        .concat(before)
        .concat(routing.middleware, ...after, record),
    enhancers: (getDefault) => getDefault().concat(devTools ? [instrument()] : []),
  });

  const app = {
    routing,
    store,
    history,
    actions,
    dispatch: store.dispatch,
    state: () => store.getState().routing,
    address: () => createPath(history.location),
    commits: () =>
      actions.filter(({ type }) => type === LOCATION_CHANGE).map((a) => a.payload.path),
    start: () => (app.stop = routing.start(store)),
    stop: undefined,
  };
  if (start) app.start();
  return app;
}

/** Every entry of a memory history, read by walking it. Stop the routing first. */
export function readEntries(history) {
  const { index } = history;
  const entries = [];
  history.go(-index);
  do {
    entries.push(createPath(history.location));
    history.forward();
  } while (history.index === entries.length);
  history.go(index - history.index);
  return entries;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** The `RoutingError` that `work` throws. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    if (error.name !== 'RoutingError') throw error;
    return error;
  }
  throw new Error('Expected a RoutingError, but nothing was thrown.');
}

export const silence = (method) => jest.spyOn(console, method).mockImplementation(() => {});
