import { expect, test } from '@playwright/test';
import { getProject } from './support/project';

const settings = { 'redux-named-routes': { registry: 'store.js' } };
const configs = {
  'eslint.config.js': `import namedRoutes from 'redux-named-routes/eslint';
    export default [namedRoutes.configs.recommended, ${JSON.stringify({ settings })}];`,
  '.eslintrc.json': JSON.stringify({
    root: true,
    extends: ['plugin:redux-named-routes/recommended-legacy'],
    parserOptions: { ecmaVersion: 2022, sourceType: 'module' },
    settings,
  }),
};

for (const [file, config] of Object.entries(configs)) {
  test(`ESLint 8.57 runs the plugin from ${file}`, () => {
    const project = getProject('react-16');
    project.write(file, config);
    project.write('old.js', `import { push } from 'connected-react-router';\npush('/users/7');`);
    const args = ['node_modules/eslint/bin/eslint.js', '--format', 'json', 'old.js'];
    const { output } = project.node(args, { ESLINT_USE_FLAT_CONFIG: `${file.endsWith('.js')}` });

    expect(output).toMatch(/^\[/);
    const [{ messages }] = JSON.parse(output);
    expect(messages).toMatchObject([{ ruleId: 'redux-named-routes/no-hardcoded-routes', line: 2 }]);
    expect(messages[0].suggestions[0].fix.text).toContain('routes.user');
  });
}
