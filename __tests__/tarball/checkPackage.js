// Installs the package outside the checkout, from a tarball and from git (the last commit), and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { npm, pack, userEnv } from '../../scripts/tarball.js';

const APP = `
const routes = lib.defineRoutes({ users: { show: '/users/:id' } });
const routing = lib.createRouting({ routes });
const store = toolkit.configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});
routing.start(store);
store.dispatch(lib.pushPath(routes.users.show, 42));
console.log(store.getState().routing.name, store.getState().routing.path);`;

const programs = {
  'app.mjs': `import * as lib from 'redux-named-routes'; import * as toolkit from '@reduxjs/toolkit';`,
  'app.cjs': `const lib = require('redux-named-routes'), toolkit = require('@reduxjs/toolkit');`,
};

/** What apps export. With `declaration` on, each type in it must be one that they can import. */
const EXPORTS = `
import * as lib from 'redux-named-routes';
const query = { page: lib.param.int(1) };
export const subtree = { edit: lib.route('edit', { meta: { title: 'Edit' } }) };
export const routes = lib.defineRoutes({ users: { index: lib.route('/users', { query }, subtree) } });
export const routing = lib.createRouting({ routes });
export const on = routing.on.withTypes<{ routing: lib.RoutingState }>();
export const added = routing.addRoutes(routes.users.concatRoutes({ show: ':id' }));
export const actions = [lib.pushPath(routes.users), lib.updateQuery({}), lib.goBack()];
export const loader = lib.defineLoader(routes.users, async () => 1);
export const isUsers = lib.isNavigationTo(routes.users);
export const match = lib.matchUrl(routes, '/');
export const select = (state: { routing: lib.RoutingState }) =>
  [lib.selectQuery(state, routes.users), lib.selectPending(state), state.routing.action] as const;`;

const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, env: userEnv, stdio: 'inherit' });
const temporary = mkdtempSync(join(tmpdir(), 'redux-named-routes-'));

try {
  const tarball = await pack(temporary);
  const here = fileURLToPath(new URL('.', import.meta.url));
  run('npx', ['--no', '--', 'publint', 'run', '--strict', tarball], here);
  run('npx', ['--no', '--', 'attw', tarball], here);

  const sources = { tarball, git: `git+${pathToFileURL(process.cwd())}` };
  for (const [name, source] of Object.entries(sources)) {
    const cwd = join(temporary, name);
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    const { stderr } = await npm(['install', '--no-audit', '--no-fund', source], cwd);
    assert.doesNotMatch(
      stderr,
      /install.scripts|allow.?scripts/i,
      'npm must not warn of our scripts',
    );
    assert.ok(!existsSync(join(cwd, 'node_modules/react')), 'React must not be needed');

    for (const [file, imports] of Object.entries(programs)) {
      writeFileSync(join(cwd, file), imports + APP);
      const output = execFileSync(process.execPath, [file], { cwd, encoding: 'utf8' });
      assert.equal(output, 'users.show /users/42\n');
      console.log(`Installed from ${name}, ${file} navigates.`);
    }
    writeFileSync(join(cwd, 'exports.mts'), EXPORTS);
    const flags = ['--strict', '--declaration', '--module', 'nodenext'];
    run(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), ...flags, 'exports.mts'],
      cwd,
    );
  }
} finally {
  rmSync(temporary, { recursive: true, force: true });
}
