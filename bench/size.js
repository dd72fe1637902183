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

const bundles = [
  { name: 'defineRoutes and buildUrl', source: urls, target: 3500 },
  { name: 'with createRouting, the actions and a selector', source: core, target: 10_000 },
  { name: 'with the provider, Link, useParams and the views', source: react, target: 13_000 },
];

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
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

for (const { name, source, target } of bundles) {
  const bytes = await measure(source);
  console.log(name, bytes, target);
}
