// Packs the library, and installs the tarball in a project as a user would.
import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INSTALLED = 'node_modules/redux-named-routes';

/** Without the settings of this project, which `npm run` passes down. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^npm_config_(local_prefix|omit_lockfile)/i.test(key),
  ),
);

export const npm = (args, cwd) => promisify(execFile)('npm', args, { cwd, env: userEnv });

/** Builds and packs the library into `folder`, and gives the tarball's path. */
export async function pack(folder) {
  const { stdout } = await npm(['pack', '--silent', '--pack-destination', folder], ROOT);
  return join(folder, stdout.trim().split('\n').at(-1));
}

/** Our own entry would pin one build's checksum, and would hide a change in our peer ranges. */
function toPortableLock(text) {
  const lock = JSON.parse(text);
  for (const [path, entry] of Object.entries(lock.packages)) {
    if (`${path}/`.startsWith(`${INSTALLED}/`)) delete lock.packages[path];
    // A download address would tie the file to one registry.
    if (!entry.link) delete entry.resolved;
  }
  return `${JSON.stringify(lock, null, 2)}\n`;
}

/**
 * Runs a plain `npm install` in a project that depends on `file:redux-named-routes.tgz`. Its lock
 * file stays as it was, or is written if there is none.
 */
export async function install(tarball, project) {
  const lockFile = join(project, 'package-lock.json');
  const lock = existsSync(lockFile) && readFileSync(lockFile, 'utf8');
  copyFileSync(tarball, join(project, 'redux-named-routes.tgz'));
  // npm would keep an earlier build, as its version is the same.
  rmSync(join(project, INSTALLED), { recursive: true, force: true });
  await npm(['install'], project);
  writeFileSync(lockFile, lock || toPortableLock(readFileSync(lockFile, 'utf8')));
}
