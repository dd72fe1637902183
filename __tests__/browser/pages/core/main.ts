// A page with no view. Tests drive it through `window.app` and `window.lib`.
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import * as history5 from 'history';
import * as history4 from 'history-4';
import { applyMiddleware, combineReducers, compose, createStore } from 'redux';
import * as lib from 'redux-named-routes';
import extensionScript from '../../node_modules/electron-devtools-vendor/extensions/redux-devtools/page.bundle.js?raw';
import { readStack } from './readStack';
import { runInBrowser } from './runInBrowser';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = lib.defineRoutes({
  home: '/',
  about: '/about',
  login: '/login',
  user: '/users/:id',
  private: '/private',
  denied: '/denied',
  slow: '/slow',
  callback: '/callback',
  away: '/away',
});
const histories = {
  default: () => undefined,
  browser: history5.createBrowserHistory,
  hash: history5.createHashHistory,
  memory: history5.createMemoryHistory,
  'version 4 browser': history4.createBrowserHistory,
};

function createEnhancer(middleware, hasExtension) {
  if (!hasExtension) return compose(middleware, instrument());
  document.head.append(Object.assign(document.createElement('script'), { text: extensionScript }));
  return window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__({ latency: 0 })(middleware);
}

function addHooks(routing, app) {
  const isOpen = () => new Promise((resolve) => setTimeout(() => resolve(app.isOpen), 20));
  const released = () => new Promise((resolve) => app.waiting.push(resolve));
  routing.on(routes.private, { guard: async () => (await isOpen()) || lib.replacePath('/login') });
  routing.on(routes.denied, { guard: isOpen });
  routing.on(routes.slow, { load: released });
  routing.on(routes.callback, {
    // As a login SDK does: it takes the code out of the address, and may then call its server.
    guard({ query }) {
      if (!query.code) return true;
      app.codes.push(query.code);
      history.replaceState({}, '', location.href.replace(/code=\w+&?/, ''));
      return query.code === 'slow' ? released() : true;
    },
  });
  routing.on(routes.away, {
    guard: () => new Promise(() => location.assign('/elsewhere.html?login')),
  });
  routing.block(() => app.isDirty);
}

function start({ kind, basename, hasExtension, beforeStart }) {
  const routing = lib.createRouting({ routes, basename, history: histories[kind]() });
  const commits = (paths = [], action) =>
    lib.locationChanged.match(action) ? [...paths, action.payload.path] : paths;
  const store = createStore(
    combineReducers({ routing: routing.reducer, commits }),
    createEnhancer(applyMiddleware(routing.middleware), hasExtension),
  );
  const app = {
    routing,
    store,
    isDirty: false,
    isOpen: false,
    codes: [],
    waiting: [],
    release: (answer) => app.waiting.splice(0).forEach((resolve) => resolve(answer)),
    dispatch: store.dispatch,
    push: (...args) => store.dispatch(lib.pushPath(...args)),
    jump: (index) => store.liftedStore.dispatch(ActionCreators.jumpToState(index)),
    state: () => store.getState().routing,
    commits: () => store.getState().commits,
  };
  addHooks(routing, app);
  beforeStart?.();
  app.stop = routing.start(store);
  window.app = app;
}

/** Like the browser's own button, neither of these is throttled. */
const pressBack = () => void (window.navigation ?? history).back();

Object.assign(window, { lib, routes, start, pressBack, readStack, runInBrowser });
if (window === top) {
  const setup = sessionStorage.getItem('setup');
  if (setup) start(JSON.parse(setup));
} else {
  // A sandboxed frame can be reached only by messages, and has no storage.
  addEventListener('message', ({ data, ports }) => ports[0]?.postMessage(window.eval(data)));
}
