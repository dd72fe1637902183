import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import FindMyWay from 'find-my-way';
import { createMemoryHistory } from 'history';
import { createMemoryRouter, generatePath } from 'react-router';
import {
  applyMiddleware,
  combineReducers,
  compose,
  legacy_createStore as createStore,
} from 'redux';
import { createReduxHistoryContext, push } from 'redux-first-history';
import { buildUrl, createRouting, defineRoutes, matchUrl, pushPath } from 'redux-named-routes';
import { addRoute, createRouter, findRoute } from 'rou3';

const { connectRoutes } = createRequire(import.meta.url)('redux-first-router');

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('tanstack.js', import.meta.url))],
  bundle: true,
  format: 'esm',
  platform: 'browser',
  define: { 'process.env.NODE_ENV': '"production"', window: 'undefined', self: 'globalThis' },
  write: false,
});
const { createTanStackRouter } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

export const OURS = 'redux-named-routes';
const toTanStack = (patterns) => patterns.map((pattern) => pattern.replaceAll(':', '$'));

export const createRegistry = (patterns) =>
  defineRoutes(Object.fromEntries(patterns.map((pattern, index) => [`r${index}`, pattern])));

export function createFindMyWay(patterns) {
  const router = FindMyWay();
  patterns.forEach((pattern, index) => router.on('GET', pattern, () => {}, { index }));
  return router;
}

export function createRou3(patterns) {
  const router = createRouter();
  patterns.forEach((pattern, index) => addRoute(router, 'GET', pattern, index));
  return router;
}

export function createOurStore(routes, loader) {
  const routing = createRouting({ routes, history: createMemoryHistory() });
  if (loader) routing.on(loader);
  const reducer = combineReducers({ routing: routing.reducer });
  const store = createStore(reducer, applyMiddleware(routing.middleware));
  routing.start(store);
  return store;
}

export function createFloorStore() {
  const context = createReduxHistoryContext({ history: createMemoryHistory() });
  const reducer = combineReducers({ router: context.routerReducer });
  const store = createStore(reducer, applyMiddleware(context.routerMiddleware));
  context.createReduxHistory(store);
  return store;
}

/** Each answers with `[route index, params]`. */
export function matchers(patterns) {
  const routes = createRegistry(patterns);
  const findMyWay = createFindMyWay(patterns);
  const rou3 = createRou3(patterns);
  const paths = toTanStack(patterns);
  const tanStack = createTanStackRouter(paths);
  return {
    [OURS]: {
      run: ({ url }) => matchUrl(routes, url),
      read: ({ name, params }) => [Number(name.slice(1)), params],
    },
    'find-my-way': {
      run: ({ url }) => findMyWay.find('GET', url),
      read: ({ store, params }) => [store.index, { ...params }],
    },
    rou3: {
      run({ url }) {
        const found = findRoute(rou3, 'GET', url);
        const { params } = found;
        // rou3 leaves decoding to its caller.
        for (const key in params) {
          if (params[key].includes('%')) params[key] = decodeURIComponent(params[key]);
        }
        return found;
      },
      read: ({ data, params }) => [data, { ...params }],
    },
    TanStack: {
      run: ({ url }) => tanStack.getMatchedRoutes(url),
      read: ([, params, route]) => [paths.indexOf(route.fullPath), { ...params }],
    },
  };
}

export function builders(patterns) {
  const routes = Object.values(createRegistry(patterns));
  return {
    [OURS]: { run: ({ index, params }) => buildUrl(routes[index], params) },
    generatePath: { run: ({ index, params }) => generatePath(patterns[index], params) },
  };
}

/** For the slow peers, whose set-up would outlast their rounds. They add few entries. */
function once(create) {
  let subject;
  return () => (subject ??= create());
}

/** Each answers with the pathname that it ended on. */
export function navigators(patterns) {
  const registry = createRegistry(patterns);
  const routes = Object.values(registry);
  const paths = toTanStack(patterns);
  const limit = Math.ceil(200_000 / patterns.length);
  return {
    [OURS]: {
      create: () => createOurStore(registry),
      run: ({ index, params }, store) => store.dispatch(pushPath(routes[index], params)),
      read: (_, store) => store.getState().routing.name && store.getState().routing.path,
    },
    'redux-first-history': {
      create: createFloorStore,
      run: ({ url }, store) => store.dispatch(push(url)),
      read: (_, store) => store.getState().router.location.pathname,
    },
    'redux-first-router': {
      limit,
      create() {
        const map = Object.fromEntries(patterns.map((pattern, index) => [`R${index}`, pattern]));
        const { reducer, middleware, enhancer } = connectRoutes(map);
        const root = combineReducers({ location: reducer });
        return createStore(root, compose(enhancer, applyMiddleware(middleware)));
      },
      run: ({ index, params }, store) => store.dispatch({ type: `R${index}`, payload: params }),
      read: (_, store) => store.getState().location.pathname,
    },
    TanStack: {
      limit,
      isAsync: true,
      create: once(() => createTanStackRouter(paths)),
      run: ({ index, params }, router) => router.navigate({ to: paths[index], params }),
      read: (_, router) => router.state.location.href,
    },
    'React Router': {
      limit,
      isAsync: true,
      create: once(() => createMemoryRouter([...patterns, '/'].map((path) => ({ path })))),
      run: ({ url }, router) => router.navigate(url),
      read: (_, router) => !router.state.errors && router.state.location.pathname,
    },
  };
}
