import { expect, test } from '@playwright/test';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../scripts/tarball.js';

const guide = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');
const { overrides } = JSON.parse(/```json\n(.*?)```/s.exec(guide)[1]);

for (const [title, { overrides: given, ...others }] of Object.entries({
  'ESLint 8 alone': { eslint: '8.57.0' },
  'React Router 5 alone': { 'react-router': '5.3.4' },
  'versions that no entry runs on': {
    eslint: '7.32.0',
    react: '16.14.0',
    'react-router': '3.2.6',
    redux: '4.0.5',
  },
  "a react-redux that Toolkit refuses, given the guide's overrides": {
    react: '16.8.3',
    'react-redux': '7.1.0',
    redux: '4.0.5',
    overrides,
  },
})) {
  test(`npm finds no conflict with ${title}`, async () => {
    const cwd = mkdtempSync(join(process.env.STACKS_FOLDER, 'install-'));
    const dependencies = { ...others, 'redux-named-routes': `file:${process.env.STACKS_TARBALL}` };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies, overrides: given }));
    // Resolving is the step that can fail, and it needs no download of packages.
    const flags = ['--package-lock-only', '--prefer-offline', '--no-audit'];
    const { stderr } = await npm(['install', ...flags], cwd);

    expect(stderr).not.toContain('ERESOLVE');
    const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
    expect(packages).toHaveProperty(['node_modules/redux-named-routes']);
  });
}
