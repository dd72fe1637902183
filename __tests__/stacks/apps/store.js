// The apps here are copied into each project. They have no JSX, so every tool reads them as they are.
import { applyMiddleware, combineReducers, createStore } from 'redux';
import { createRouting, defineRoutes, param, route, selectRouteData } from 'redux-named-routes';

export const routes = defineRoutes({
  home: '/',
  user: route('/users/:id', { params: { id: param.int() } }),
});
export const routing = createRouting({ routes });
export const store = createStore(
  combineReducers({ routing: routing.reducer }),
  applyMiddleware(routing.middleware),
);
routing.on(routes.user, { guard: async () => true, load: async () => 'Ada' });
routing.start(store);

export const selectName = (state) => selectRouteData(state, routes.user);
