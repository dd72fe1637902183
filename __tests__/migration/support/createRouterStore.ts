import { createMemoryHistory, createPath } from 'history';
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux';
import { createRouting } from 'redux-named-routes';
import { routes } from '../../support/app';

/** A plain Redux store as the older libraries' users have it, with the slice at `state.router`. */
export function createRouterStore({
  at = '/',
  before = [],
  after = [],
  reducers,
  beforeStart,
  ...options
} = {}) {
  const history = createMemoryHistory({ initialEntries: [at] });
  const routing = createRouting({
    routes,
    history,
    selectRoutingState: (state) => state.router,
    ...options,
  });
  const store = legacy_createStore(
    combineReducers({ router: routing.reducer, ...reducers }),
    applyMiddleware(...before, routing.middleware, ...after),
  );
  beforeStart?.();
  routing.start(store);
  return {
    ...store,
    routing,
    history,
    state: () => store.getState().router,
    address: () => createPath(history.location),
  };
}
