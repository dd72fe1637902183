// Minified and gzipped sizes of what an app imports, with history counted.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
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

/** CI fails above a `cap`. */
const bundles = [
  { name: 'defineRoutes and buildUrl', source: urls, cap: 4900 },
  { name: 'with createRouting, the actions and a selector', source: core, cap: 24_500 },
  { name: 'with the provider, Link, useParams and the views', source: react, cap: 28_000 },
];

/** Exports that must stay out of the bundles above. Each is found by the name of its module. */
const separate = {
  '': [
    'navigate',
    'notFound',
    'defineLoader',
    'isNavigationTo',
    'translateRoutes',
    'param',
    'queryLoader',
    'goBackTo',
    'redirectDocument',
  ],
  '/react': [
    'createLink',
    'lazyView',
    'lazySection',
    'keepAlive',
    'useQueryParam',
    'ScrollRestoration',
  ],
  '/react-router-5': ['toHistory4'],
};

const reactRouter = (names) => `export { ${names}, Outlet, Link, useParams } from 'react-router';`;
const others = {
  'history alone': "export { createBrowserHistory, createMemoryHistory } from 'history';",
  'React Router, declarative': reactRouter('BrowserRouter, Routes, Route'),
  'React Router, data mode': reactRouter('createBrowserRouter, RouterProvider'),
  'TanStack Router': `export { createRouter, createRootRoute, createRoute, RouterProvider,
    Outlet, Link, useParams } from '@tanstack/react-router';`,
};

/** `peer` is a package that the source needs besides React and Redux, and that isn't counted. */
async function measure(source, peer) {
  const { output } = await build({
    input: 'app',
    plugins: [
      {
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? source : null),
      },
    ],
    external: [/^(react|react-dom|redux|react-redux|@reduxjs\/toolkit)($|\/)/, peer ?? []].flat(),
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { minify: true },
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  });
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((file) => modules[file].renderedLength);
  return {
    bytes: gzipSync(code, { level: 9 }).length,
    has: (name) => files.some((file) => basename(file) === `${name}.js`),
  };
}

const print = (name, bytes, rest = '') =>
  console.log(name.padEnd(52) + `${bytes}`.padStart(6) + rest);

for (const { name, source, cap } of bundles) {
  const { bytes } = await measure(source);
  print(name, bytes, `  cap ${cap}: ${bytes <= cap ? 'met' : 'MISSED'}`);
  if (bytes > cap) process.exitCode = 1;
}
for (const [name, source] of Object.entries(others)) print(name, (await measure(source)).bytes);

const dropIn = "export * from 'redux-named-routes/connected-react-router';";
print('all of /connected-react-router', (await measure(dropIn, /^react-router$/)).bytes);

const without = await measure(react);
for (const [entry, names] of Object.entries(separate)) {
  for (const name of names) {
    const added = await measure(react + from(entry, name));
    assert.ok(added.has(name), `${name} has no module of its name`);
    assert.ok(!without.has(name), `${name} is bundled although nothing imports it`);
    print(`${name} adds`, added.bytes - without.bytes);
  }
}
