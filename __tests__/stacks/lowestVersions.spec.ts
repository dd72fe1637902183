import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { clickThroughBundle, getProject } from './support/project';

test('the lowest Redux and Toolkit that are installed are those of our peer ranges', () => {
  const { require } = getProject('react-16');
  const { peerDependencies } = require('redux-named-routes/package.json');
  for (const name of ['redux', '@reduxjs/toolkit']) {
    const { version } = require(`${name}/package.json`);
    expect(peerDependencies[name].split(' ')[0]).toBe(`^${version}`);
  }
});

for (const [project, app, title] of [
  ['react-16', 'reactRouter5.js', '/react-router-5 on React 16.8, react-redux 7.1 and Router 5.0'],
  ['react-18', 'views.js', '/react on React 18.0 and react-redux 8.0'],
  ['react-18', 'reactRouter.js', '/react-router on React 18.0, react-redux 8.0 and Router 6.4'],
]) {
  test(title, async ({ page }) => {
    const { outputFiles, warnings } = await build({
      absWorkingDir: getProject(project).cwd,
      entryPoints: [app],
      bundle: true,
      define: { global: 'window' },
      write: false,
    });
    expect(warnings).toEqual([]);
    await clickThroughBundle(page, outputFiles[0].text);
  });
}

test('Node runs the ES modules on React 16.8 and Toolkit 1.6', () => {
  // react-redux 7.1 warns of its own layout effect on a server.
  const result = getProject('react-16').node(['server.js'], { NODE_ENV: 'production' });
  expect(result).toEqual({ status: 0, output: 'User 7: Ada\n' });
});

test('TypeScript 5.4 accepts our types beside those of Redux 4, history 4 and Router 5', () => {
  const flags = `--strict --declaration --outDir out --jsx react --target es2020
      --types node --module esnext --moduleResolution node --listFiles`.split(/\s+/);
  const tsc = 'node_modules/typescript/bin/tsc';
  const { output } = getProject('react-16').node([tsc, ...flags, 'types.tsx']);
  expect(output).toContain('react-router-5/types.d.ts');
  // Declarations are checked too, and the old packages have errors of their own.
  const errors = output.split('\n').filter((line) => /error TS/.test(line));
  expect(errors.filter((line) => !/^node_modules\/(?!redux-named-routes)/.test(line))).toEqual([]);
});
