import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Linter } from 'eslint';
import { ESLint as ESLint8, Linter as Linter8 } from 'eslint-8';
import { Linter as Linter9 } from 'eslint-9';
import plugin, * as namespace from 'redux-named-routes/eslint';

const breaksEveryRule = `
  const routes = defineRoutes({ signIn: '/login', users: base + '/users' });
  const { signIn } = routes;
  pushPath('/login');
`;

describe.each([
  ['ESLint 8', () => new Linter8({ configType: 'flat' })],
  ['ESLint 9', () => new Linter9()],
  ['ESLint 10', () => new Linter()],
])('%s', (_version, createLinter) => {
  const brokenRules = (config: Linter.Config[]) =>
    createLinter()
      .verify(breaksEveryRule, config)
      .map(({ ruleId, severity }) => [ruleId, severity]);

  test('the recommended config makes every rule an error', () => {
    expect(brokenRules([plugin.configs.recommended])).toEqual([
      ['redux-named-routes/routes-match-object-path', 2],
      ['redux-named-routes/no-interpolated-routes', 2],
      ['redux-named-routes/no-destructured-routes', 2],
      ['redux-named-routes/no-hardcoded-routes', 2],
    ]);
  });

  test('the plugin can be registered beside its recommended config', () => {
    const config = [{ plugins: { 'redux-named-routes': plugin } }, plugin.configs.recommended];
    expect(brokenRules(config)).toHaveLength(4);
  });

  test('the module itself is a plugin, as `require` returns it', () => {
    expect(
      brokenRules([
        { plugins: { named: namespace }, rules: { 'named/no-hardcoded-routes': 'warn' } },
      ]),
    ).toEqual([['named/no-hardcoded-routes', 1]]);
    expect(brokenRules([namespace.configs.recommended])).toHaveLength(4);
  });
});

test('an .eslintrc on ESLint 8 can extend the legacy config', async () => {
  const eslint = new ESLint8({
    useEslintrc: false,
    plugins: { 'redux-named-routes': namespace },
    baseConfig: {
      extends: ['plugin:redux-named-routes/recommended-legacy'],
      parserOptions: { ecmaVersion: 2020, sourceType: 'module' },
    },
  });
  const [{ messages, errorCount }] = await eslint.lintText(breaksEveryRule);
  expect(messages.map(({ ruleId }) => ruleId).sort()).toEqual(
    Object.keys(plugin.configs.recommended.rules).sort(),
  );
  expect(errorCount).toBe(4);
});

test('no other entry point imports the plugin or ESLint', () => {
  const others = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter(
    (file) => /\.tsx?$/.test(file) && !file.startsWith(`eslint${sep}`),
  );
  const importers = others.filter((file) =>
    /(from |import\()'([^']*\/)?eslint[/']/.test(readFileSync(join('src', file), 'utf8')),
  );
  expect(others).not.toEqual([]);
  expect(importers).toEqual([]);
});
