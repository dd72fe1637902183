import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { openScript } from './openScript';

/** One of the projects that the global set-up has installed. */
export function getProject(name) {
  const cwd = join(process.env.STACKS_FOLDER, name);
  return {
    cwd,
    require: createRequire(join(cwd, 'package.json')),
    write: (file, text) => writeFileSync(join(cwd, file), text),
    node(args, env) {
      const options = { cwd, env: { ...process.env, FORCE_COLOR: '0', ...env }, encoding: 'utf8' };
      const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
      return { status, output: stdout + stderr };
    },
  };
}

/** Runs a bundle of one of the apps in ../apps: a click to a slow page, and Back. */
export async function clickThroughBundle(page, script) {
  const problems = await openScript(page, script);
  await page.getByText('Open').click();
  await expect(page.locator('#root')).toHaveText('User 7: Ada');
  await expect(page).toHaveURL('http://localhost/users/7');
  await page.goBack();
  await expect(page.locator('#root')).toHaveText('Open');
  expect(problems).toEqual([]);
}
