import { createRouting, defineRoutes } from 'redux-named-routes';
import { toHistory4 } from 'redux-named-routes/react-router-5';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { reducers } from '../app/reducers';
import { rootSaga } from '../app/sagas';

export const routing = createRouting({
  routes: defineRoutes({}),
  basename: '/shelf',
  selectRoutingState: (state) => state.router,
});
export const history = toHistory4(routing);

const sagaMiddleware = createSagaMiddleware();
export const store = createStore(
  combineReducers({ ...reducers, router: routing.reducer }),
  applyMiddleware(routing.middleware, sagaMiddleware),
);
sagaMiddleware.run(rootSaga, history);
routing.start(store);
