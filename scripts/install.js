// Installs each private package that is named from its lock file, unless that has been done.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fingerprint, hasFingerprint } from './fingerprint.js';
import { userEnv } from './tarball.js';

const INPUTS = ['package.json', 'package-lock.json', '.npmrc'];

for (const cwd of process.argv.slice(2)) {
  const digest = fingerprint(INPUTS.map((name) => relative('.', join(cwd, name))));
  const record = join(cwd, 'node_modules/.fingerprint');
  if (hasFingerprint(record, digest)) continue;

  console.log(`Installing ${cwd}`);
  const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  execFileSync('npm', ['ci', ...flags, '--loglevel=error'], {
    cwd,
    env: userEnv,
    stdio: 'inherit',
  });
  writeFileSync(record, digest);
}
