// Minified and gzipped sizes of what an app imports, with history and redux-first-history counted.
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';

const from = (entry, names) => `export { ${names} } from 'redux-named-routes${entry}';`;
const urls = from('', 'defineRoutes, buildUrl');
const core =
  urls +
  from('', 'createRouting, pushPath, replacePath, updateQuery, goBack, goForward, go, selectPath');
const react =
  core +
  from('/react', 'RoutingProvider, Link, useParams, defineViews, layout, RouteViews, Outlet');

/** CI fails above a `budget`. It stands above its `target` only until the target is reached. */
const bundles = [
  { name: 'defineRoutes and buildUrl', source: urls, target: 3500, budget: 4400 },
  {
    name: 'with createRouting, the actions and a selector',
    source: core,
    target: 10_000,
    budget: 15_200,
  },
  {
    name: 'with the provider, Link, useParams and the views',
    source: react,
    target: 13_000,
    budget: 17_800,
  },
];

const reactRouter = (names) => `export { ${names}, Outlet, Link, useParams } from 'react-router';`;
const others = {
  'history and redux-first-history alone': `
    export { createBrowserHistory, createMemoryHistory } from 'history';
    export { createReduxHistoryContext } from 'redux-first-history';`,
  'React Router, declarative': reactRouter('BrowserRouter, Routes, Route'),
  'React Router, data mode': reactRouter('createBrowserRouter, RouterProvider'),
};

async function measure(source) {
  const { output } = await build({
    input: 'app',
    plugins: [
      {
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? source : null),
      },
    ],
    external: /^(react|react-dom|redux|react-redux|@reduxjs\/toolkit)($|\/)/,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { minify: true },
    write: false,
    logLevel: 'silent',
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

const print = (name, bytes, rest = '') =>
  console.log(name.padEnd(52) + `${bytes}`.padStart(6) + rest);

for (const { name, source, target, budget } of bundles) {
  const bytes = await measure(source);
  const judge = (limit) => `${limit}: ${bytes <= limit ? 'met' : 'MISSED'}`;
  print(name, bytes, `  target ${judge(target)}, budget ${judge(budget)}`);
  if (bytes > budget) process.exitCode = 1;
}
for (const [name, source] of Object.entries(others)) print(name, await measure(source));
