import { Linter } from 'eslint';
import plugin from 'redux-named-routes/eslint';
import { createProject } from '../support/createProject.js';

const endpoints = "export const routes = { list: '/api/users', show: (id) => `/api/users/${id}` };";
const project = createProject({
  'src/app/routes.js': "export const routes = defineRoutes({ users: { index: '/users' } });",
  'src/app/index.js': "export * from './routes.js';",
  'src/named.js': "export { routes } from './app';",
  'src/passed.js': "import { routes } from './named'; export { routes };",
  'src/api/routes.js': endpoints,
  'src/api/index.js': "export * from './routes'; export * from './index';",
});

function brokenRules(code, file = 'src/page.js', settings = { registry: 'src/app/routes.js' }) {
  const config = [plugin.configs.recommended, { settings: { 'redux-named-routes': settings } }];
  return new Linter({ cwd: project.root })
    .verify(code, config, project.path(file))
    .map(({ ruleId }) => ruleId.split('/')[1]);
}

const uses = 'const { users } = routes; navigate(`${routes.users}/new`);';
const importing = (source) => `import { routes } from '${source}'; ${uses}`;

test('another object called routes is left alone once the registry is set', () => {
  const all = [
    'routes-match-object-path',
    'no-interpolated-routes',
    'no-destructured-routes',
    'no-hardcoded-routes',
  ];
  expect(brokenRules(endpoints + uses, 'src/api/routes.js')).toEqual([]);
  expect(brokenRules(endpoints + uses, 'src/api/routes.js', { components: [] })).toEqual(all);
  expect(brokenRules(endpoints + uses, 'src/app/routes.js')).toEqual(all);
});

test('a tree that is given to defineRoutes is checked in any file', () => {
  expect(brokenRules("const routes = { signIn: '/login' }; defineRoutes(routes);")).toEqual([
    'routes-match-object-path',
  ]);
});

test.each(['./api/routes', './api', '@/api/routes', 'api-client', './missing'])(
  'the routes of %s are left alone',
  (source) => expect(brokenRules(importing(source))).toEqual([]),
);

test.each([
  './app/routes.js',
  './app',
  './named',
  './passed.js',
  '@/app/routes',
  '~app/routes',
  'app/routes',
])('the routes of %s are the registry', (source) => {
  expect(brokenRules(importing(source))).toEqual(['no-destructured-routes', 'no-hardcoded-routes']);
});
