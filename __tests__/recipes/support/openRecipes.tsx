// Runs the code of docs/recipes.md as it is written, on a memory history and under DevTools.
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import * as toolkit from '@reduxjs/toolkit';
import { act, render } from '@testing-library/react';
import { createMemoryHistory, createPath } from 'history';
import * as core from 'redux-named-routes';
import { RouteViews } from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { flush, Providers } from '../../react/support/render.js';
import { readRecipes } from './readRecipes.js';

const ts = jest.requireActual('../../../node_modules/typescript');
const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
const scripts = Object.fromEntries(
  Object.entries(readRecipes()).map(([name, code]) => [
    name,
    ts.transpileModule(code, { fileName: `${name}.tsx`, compilerOptions }).outputText,
  ]),
);

/** A request that the test answers. `answer` and `fail` settle its latest call. */
export function slow() {
  let latest;
  return Object.assign(
    jest.fn(() => (latest = deferred()).promise),
    {
      answer: (value) => flush(() => latest.resolve(value)),
      fail: (status = 503) => flush(() => latest.reject({ status, message: 'Down' })),
    },
  );
}

/**
 * A fresh copy of the page's modules. `globals` has what they `declare`, `packages` replace
 * those that they import, and `options` are added to those of their `createRouting`. Loading a
 * module whose name is in `missing` throws.
 */
export function openRecipes({ at = '/', globals = {}, packages: standIns, ...options } = {}) {
  const history = createMemoryHistory({ initialEntries: [at].flat() });
  const modules = {};
  const missing = new Set();
  const configureStore = (config) =>
    toolkit.configureStore({
      ...config,
      // The checks of a store warn when the machine is slow.
      middleware: (getDefault) =>
        config.middleware(() =>
          getDefault({ immutableCheck: { warnAfter: 1e4 }, serializableCheck: { warnAfter: 1e4 } }),
        ),
      enhancers: (getDefault) => getDefault().concat(instrument()),
    });
  const packages = {
    ...standIns,
    '@reduxjs/toolkit': { ...toolkit, configureStore },
    'redux-named-routes': {
      ...core,
      createRouting: (own) => core.createRouting({ ...own, ...options, history }),
    },
  };

  function load(name) {
    if (missing.has(name)) throw new TypeError('Failed to fetch dynamically imported module');
    if (modules[name]) return modules[name];
    const require = (id) =>
      id.startsWith('./') ? load(id.slice(2)) : (packages[id] ?? jest.requireActual(id));
    const scope = { ...globals, require, exports: (modules[name] = {}) };
    new Function(...Object.keys(scope), scripts[name])(...Object.values(scope));
    return modules[name];
  }

  const app = {
    ...load('routes'),
    ...load('store'),
    history,
    load,
    missing,
    configureStore,
    isLoaded: (name) => name in modules,
    state: () => app.store.getState().routing,
    address: () => createPath(history.location),
    send: (action) => flush(() => app.store.dispatch(action)),
    go: (...args) => app.send(core.pushPath(...args)),
    /** Gives a function that travels back to the present state. */
    remember() {
      const { liftedStore } = app.store;
      const index = liftedStore.getState().currentStateIndex;
      return () => flush(() => liftedStore.dispatch(ActionCreators.jumpToState(index)));
    },
    /** Starts the routing, and renders the `views` of these modules inside `Frame`. */
    async show(names, { Frame = ({ children }) => children, ...props } = {}) {
      const views = props.views ?? names.map((name) => load(name).views);
      app.stop = app.routing.start(app.store);
      await flush(() => {
        app.view = render(
          <Providers app={app}>
            <Frame>
              <RouteViews notFound={() => 'Not found'} {...props} views={views} />
            </Frame>
          </Providers>,
          { reactStrictMode: true },
        );
      });
      return app;
    },
    text: () => app.view.container.textContent,
  };
  return app;
}

export const wait = (ms) => act(() => jest.advanceTimersByTimeAsync(ms));
