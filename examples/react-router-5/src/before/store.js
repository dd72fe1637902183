import { connectRouter, routerMiddleware } from 'connected-react-router';
import { createBrowserHistory } from 'history';
import { applyMiddleware, combineReducers, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { reducers } from '../app/reducers';
import { rootSaga } from '../app/sagas';

export const history = createBrowserHistory({ basename: '/shelf' });

const sagaMiddleware = createSagaMiddleware();
export const store = createStore(
  combineReducers({ ...reducers, router: connectRouter(history) }),
  applyMiddleware(routerMiddleware(history), sagaMiddleware),
);
sagaMiddleware.run(rootSaga, history);
