import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Linter } from 'eslint';
import plugin, * as namespace from 'redux-named-routes/eslint';

const breaksEveryRule = `
  const routes = defineRoutes({ signIn: '/login', users: base + '/users' });
  const { signIn } = routes;
  pushPath('/login');
`;

describe.each(ESLINT_MAJORS)('ESLint %i', (major) => {
  const eslint = jest.requireActual(major === 10 ? 'eslint' : `eslint-${major}`);
  const createLinter = () => new eslint.Linter({ configType: 'flat' });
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

if (ESLINT_MAJORS.includes(8)) {
  test('an .eslintrc on ESLint 8 can extend the legacy config', async () => {
    const { ESLint } = jest.requireActual('eslint-8');
    const eslint = new ESLint({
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
}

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
