import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { clickThroughBundle, getProject } from './support/project';

/** Bundles with no loader, and gives the problems, the script and the names of its modules. */
async function bundle(webpack, name, config) {
  const { cwd, require } = getProject('react-17');
  const output = { path: cwd, filename: `${webpack}-${name}.out.js` };
  const stats = await promisify(require(webpack))({
    mode: 'development',
    devtool: false,
    context: cwd,
    output,
    ...config,
  });
  const { errors, warnings, modules } = stats.toJson({ modulesSpace: Infinity });
  return {
    problems: [...errors, ...warnings].map((problem) => (problem.message ?? problem).slice(0, 300)),
    script: readFileSync(join(cwd, output.filename), 'utf8'),
    modules: modules.map((module) => module.name).join('\n'),
  };
}

for (const [webpack, major, build] of [
  ['webpack-4', 4, 'es2019'],
  ['webpack', 5, 'esm'],
]) {
  test.describe(`webpack ${major} with React 17`, () => {
    test('builds a React Router 5 app that runs', async ({ page }) => {
      expect(parseInt(getProject('react-17').require(webpack).version)).toBe(major);
      const { problems, script, modules } = await bundle(webpack, 'app', {
        entry: './reactRouter5.js',
      });
      expect(problems).toEqual([]);
      // That file is for Node. In a bundle it would keep all of Toolkit.
      expect(modules).not.toContain('esm/toolkit.js');
      await clickThroughBundle(page, script);
    });

    for (const [subpath, { expected, ...config }] of Object.entries({
      // This entry needs React 18, and webpack 5 sees that 17 lacks the newer hooks.
      react: { expected: /^export 'use\w+' .* was not found in 'react' / },
      'react-router': { resolve: { alias: { 'react-router': 'react-router-6' } } },
      // The plugin loads the app's own packages at run time, which no bundler can follow.
      eslint: { target: 'node', externals: /^node:/, expected: /^module.createRequire failed/ },
    })) {
      test(`finds and parses /${subpath}`, async () => {
        const entry = `./import-${subpath}.js`;
        const source = `import * as all from 'redux-named-routes/${subpath}'; console.log(all);`;
        getProject('react-17').write(entry, source);
        const { problems, modules } = await bundle(webpack, subpath, { entry, ...config });
        expect(problems.filter((problem) => !expected?.test(problem))).toEqual([]);
        expect(modules).toContain(`redux-named-routes/dist/${build}/${subpath}/index.js`);
      });
    }
  });
}

test('Jest 27 finds and runs every entry', () => {
  const { status, output } = getProject('react-17').node(['node_modules/jest/bin/jest.js']);
  expect(output).toContain('6 passed, 6 total');
  expect(status).toBe(0);
});
