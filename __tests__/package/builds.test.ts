import { execFileSync } from 'node:child_process';
import { ROOT } from '../support/tsc';

function run(source) {
  const prelude = `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);`;
  const args = ['--input-type=module', '--eval', prelude + source];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
}

test('a route and an action of the ESM build work in the CommonJS one', () => {
  const state = run(`
    const esm = await import('redux-named-routes');
    const cjs = require('redux-named-routes');
    const { configureStore } = require('@reduxjs/toolkit');
    const routes = esm.defineRoutes({ user: esm.route('/u/:id', { params: { id: esm.param.int() } }) });
    const routing = cjs.createRouting({ routes });
    const store = configureStore({ reducer: { routing: routing.reducer }, middleware: () => [routing.middleware] });
    routing.start(store);
    store.dispatch(cjs.pushPath(routes.user, 1));
    store.dispatch(esm.pushPath(routes.user, 2));
    console.log(JSON.stringify({ ...store.getState().routing, isOneBuild: esm.pushPath === cjs.pushPath }));`);
  expect(state).toMatchObject({ params: { id: 2 }, previous: { path: '/u/1' }, isOneBuild: false });
});

test.each([
  ['', /eslint|react/],
  ['/react', /eslint|react-router/],
  ['/react-router', /eslint|react-router-5/],
  ['/react-router-5', /eslint|cjs\/react(-router)?\//],
  ['/connected-react-router', /eslint|cjs\/react(-router)?\//],
])('the entry "%s" loads no other entry point or its peers', (entry, foreign) => {
  const loaded = run(`
    require('redux-named-routes${entry}');
    console.log(JSON.stringify(Object.keys(require.cache)));`);
  expect(loaded.length).toBeGreaterThan(10);
  expect(loaded.filter((file) => foreign.test(file.slice(ROOT.length)))).toEqual([]);
});
