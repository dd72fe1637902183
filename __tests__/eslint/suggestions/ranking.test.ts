import { Linter } from 'eslint';
import fc from 'fast-check';
import { defineRoutes, matchUrl, route } from 'redux-named-routes';
import plugin from 'redux-named-routes/eslint';
import { silence } from '../../support/app';
import { createProject } from '../support/createProject.js';

const project = createProject({});
const linter = new Linter({ cwd: project.root });
const config = {
  plugins: { named: plugin },
  rules: { 'named/no-hardcoded-routes': 'error' },
  settings: { 'redux-named-routes': { registry: 'routes.js' } },
};

/** The name of the route that is suggested for each path. */
function suggestedNames(tree, paths) {
  project.write('routes.js', `export const routes = defineRoutes(${tree});`);
  const code = paths.map((path) => `pushPath('${path}');`).join('\n');
  return linter
    .verify(code, config, project.path('page.js'))
    .map(({ suggestions }) => suggestions?.[0].desc.match(/routes\.(.*)`/)[1]);
}

test("a '' child wins its parent's URL, whatever its key", () => {
  const tree = "{ teams: route('/teams', {}, { list: '' }) }";
  expect(suggestedNames(tree, ['/teams'])).toEqual(['teams.list']);
});

test('a pattern that the library refuses leaves the others to be suggested', () => {
  expect(suggestedNames("{ bad: '/a/*/b', good: '/b' }", ['/a/x/b', '/b'])).toEqual([
    undefined,
    'good',
  ]);
});

test('on random tables, the route that is suggested is the one that the library matches', () => {
  silence('warn');
  const segments = (...texts) => fc.array(fc.constantFrom(...texts), { maxLength: 3 });
  const pattern = fc
    .tuple(segments('a', 'b', 'a?', ':', ':?', ':.json'), fc.constantFrom('', '', '/*', '/'))
    .map(([texts, end]) => texts.map((t, i) => `/${t.replace(':', `:p${i}`)}`).join('') + end);
  const path = segments('a', 'b', 'c', 'c.json').map((texts) => `/${texts.join('/')}`);
  let suggested = 0;
  const property = fc.property(
    fc.array(fc.tuple(pattern, fc.boolean()), { minLength: 1, maxLength: 6 }),
    fc.array(path, { minLength: 10, maxLength: 10 }),
    (table, paths) => {
      const values = table.map(([text, hasChild], i) =>
        hasChild ? `r${i}: route('${text}', {}, { child: '' })` : `r${i}: '${text}'`,
      );
      const tree = `{ ${values} }`;
      const routes = defineRoutes(new Function('route', `return ${tree}`)(route));
      suggestedNames(tree, paths).forEach((name, i) => {
        if (name === undefined) return;
        suggested++;
        expect(name).toBe(matchUrl(routes, paths[i]).name);
      });
    },
  );
  fc.assert(property, { seed: 20261220, numRuns: 100 });
  expect(suggested).toBeGreaterThan(200);
});
