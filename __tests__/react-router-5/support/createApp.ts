import { instrument } from '@redux-devtools/instrument';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux-4';
import { createRouting, defineRoutes, route } from 'redux-named-routes';
import { createMemoryHistory } from 'redux-named-routes/react-router-5';

export const routes = defineRoutes({
  home: '/',
  login: '/login',
  admin: '/admin',
  form: '/form',
  user: '/users/:id',
  member: route('/member/:id', { redirectTo: 'user' }),
});

/** A Redux 4 store as an older app has it, with the slice at `state.router`. */
export function createApp({
  at = '/',
  native = createMemoryHistory({ initialEntries: [at].flat() }),
  middleware = [],
  devTools = false,
  start = true,
  ...options
} = {}) {
  const selectRoutingState = (state) => state.router;
  const routing = createRouting({ routes, history: native, selectRoutingState, ...options });
  const store = createStore(
    combineReducers({ router: routing.reducer }),
    compose(
      applyMiddleware(routing.middleware, ...middleware),
      ...(devTools ? [instrument()] : []),
    ),
  );
  const app = {
    routing,
    store,
    native,
    dispatch: store.dispatch,
    state: () => store.getState().router,
    address: () => native.location.pathname + native.location.search + native.location.hash,
    start: () => (app.stop = routing.start(store)),
    stop: undefined,
  };
  if (start) app.start();
  return app;
}

/** What a listener of `history` hears, as "ACTION pathname". */
export function record(history) {
  const heard = [];
  history.listen(({ pathname }, action) => heard.push(`${action} ${pathname}`));
  return heard;
}
