import { existsSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'redux-named-routes/eslint';
import tseslint from 'typescript-eslint';
import { createProject } from '../support/createProject.js';

const typedRegistry = `
  import { defineRoutes as define } from 'redux-named-routes';
  enum Paths { Login = '/login' }
  export const routes = define(Paths) satisfies object;
`;
const project = createProject({ 'routes.ts': typedRegistry, 'installed/routes.ts': typedRegistry });
symlinkSync(resolve('node_modules'), project.path('installed/node_modules'), 'junction');

const linter = new Linter({ cwd: project.root });

function lint(settings: unknown, code = "pushPath('/login');", config: Linter.Config = {}) {
  const configs = [
    plugin.configs.recommended,
    { settings: { 'redux-named-routes': settings } },
    config,
  ];
  return linter.verify(code, configs, project.path('page.js'));
}

function suggested(...args: Parameters<typeof lint>) {
  return lint(...args).flatMap(({ suggestions = [] }) => suggestions.map(({ desc }) => desc));
}

function problem(settings: unknown) {
  const [report, ...others] = lint(settings);
  expect(others).toEqual([]);
  expect(report?.messageId).toBe('unreadableRegistry');
  return report?.message;
}

test('an edit to the registry is seen by the next lint in the same process', () => {
  project.write('edited.js', "export const routes = defineRoutes({ login: '/login' });");
  expect(suggested({ registry: 'edited.js' })).toEqual(['Use `routes.login`.']);
  project.write('edited.js', "export const routes = defineRoutes({ enter: '/login' });");
  expect(suggested({ registry: 'edited.js' })).toEqual(['Use `routes.enter`.']);
});

test('the registry is never run', () => {
  project.write(
    'effects.js',
    `import { writeFileSync } from 'node:fs';
     writeFileSync(${JSON.stringify(project.path('ran'))}, '');
     export const routes = defineRoutes({ login: '/login' });`,
  );
  expect(suggested({ registry: 'effects.js' })).toEqual(['Use `routes.login`.']);
  expect(existsSync(project.path('ran'))).toBe(false);
});

test("a TypeScript registry is read with the linted file's parser", () => {
  const config = { languageOptions: { parser: tseslint.parser } };
  expect(suggested({ registry: 'routes.ts' }, undefined, config)).toEqual(['Use `routes.Login`.']);
});

test('type-aware parser options are not applied to the registry', () => {
  project.write('page.js', "pushPath('/login');");
  project.write(
    'tsconfig.json',
    '{ "compilerOptions": { "allowJs": true, "noLib": true, "types": [] }, "files": ["page.js"] }',
  );
  const parserOptions = { project: './tsconfig.json', tsconfigRootDir: project.root };
  const config = { languageOptions: { parser: tseslint.parser, parserOptions } };
  expect(suggested({ registry: 'routes.ts' }, undefined, config)).toEqual(['Use `routes.Login`.']);
}, 30_000);

test("a JavaScript file gets suggestions from a TypeScript registry through the project's parser", () => {
  expect(suggested({ registry: 'installed/routes.ts' })).toEqual(['Use `routes.Login`.']);
});

test('a plain object of patterns is used as strings', () => {
  project.write('plain.js', "export const routes = { login: '/login', users: '/users/:id' };");
  const replacements = [
    "pushPath('/login', state);",
    'pushPath(`/users/${id}`);',
    "pushPath('/login#top');",
    '<Route path="/users/:id" />;',
  ].map((code) => {
    const imports =
      "import { buildUrl } from 'redux-named-routes'; import { routes } from './plain';";
    const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };
    const [report] = lint({ registry: 'plain.js' }, imports + code, { languageOptions });
    return report?.suggestions?.[0]?.fix.text;
  });
  expect(replacements).toEqual([
    'routes.login',
    'routes.users, id',
    "buildUrl(routes.login, {}, { hash: 'top' })",
    '{routes.users}',
  ]);
});

test('a route whose schemas are in another file is suggested only without params', () => {
  project.write(
    'shared.js',
    `import { options } from './options.js';
     export const routes = defineRoutes({ login: route('/login', options), users: route('/users/:id', options) });`,
  );
  const code = "pushPath('/login'); pushPath('/users/1');";
  expect(suggested({ registry: 'shared.js' }, code)).toEqual(['Use `routes.login`.']);
});

describe('a registry that cannot be used is explained in the report', () => {
  test('a missing file', () => {
    expect(problem({ registry: 'gone.js' })).toContain(
      `${project.path('gone.js')} can't be read (ENOENT). settings['redux-named-routes'].registry`,
    );
  });

  test('a syntax error', () => {
    project.write('broken.js', 'export const routes = defineRoutes({');
    expect(problem({ registry: 'broken.js' })).toMatch(
      /broken\.js can't be parsed \(Unexpected token/,
    );
  });

  test('types, with no parser for them', () => {
    expect(problem({ registry: 'routes.ts' })).toContain('install typescript-eslint');
  });

  test('a file that exports no registry', () => {
    project.write(
      'barrel.js',
      "export { routes } from './edited.js'; export const a = { b: '/b' };",
    );
    expect(problem({ registry: 'barrel.js' })).toContain('barrel.js exports no routes');
  });

  test.each([
    ['routes.ts'],
    [null],
    [{ file: 'routes.ts' }],
    [{ registry: 'a.js', importFrom: 1 }],
  ])('the settings %j', (settings) => {
    expect(problem(settings)).toContain(`but is ${JSON.stringify(settings)}.`);
  });

  test('but not in a file with no hardcoded path', () => {
    expect(lint({ registry: 'gone.js' }, 'pushPath(routes.login);')).toEqual([]);
  });
});
