// A page with no view. Tests drive it through `window.app` and `window.lib`.
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import * as lib from 'redux-named-routes';
import { runInBrowser } from './runInBrowser';

const routes = lib.defineRoutes({
  home: '/',
  about: '/about',
  login: '/login',
  user: '/users/:id',
  private: '/private',
  denied: '/denied',
});
const histories = {
  browser: createBrowserHistory,
  hash: createHashHistory,
  memory: createMemoryHistory,
};

function start(kind) {
  const routing = lib.createRouting({ routes, history: histories[kind]() });
  const commits = (paths = [], action) =>
    lib.locationChanged.match(action) ? [...paths, action.payload.path] : paths;
  const store = createStore(
    combineReducers({ routing: routing.reducer, commits }),
    compose(applyMiddleware(routing.middleware), instrument()),
  );
  const app = {
    routing,
    isDirty: false,
    isOpen: false,
    dispatch: store.dispatch,
    push: (...args) => store.dispatch(lib.pushPath(...args)),
    jump: (index) => store.liftedStore.dispatch(ActionCreators.jumpToState(index)),
    state: () => store.getState().routing,
    commits: () => store.getState().commits,
  };
  const isOpen = () => new Promise((resolve) => setTimeout(() => resolve(app.isOpen), 20));
  routing.on(routes.private, { guard: async () => (await isOpen()) || lib.replacePath('/login') });
  routing.on(routes.denied, { guard: isOpen });
  routing.block(() => app.isDirty);
  routing.start(store);
  window.app = app;
}

Object.assign(window, { lib, start, runInBrowser });
