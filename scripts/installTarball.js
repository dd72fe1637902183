// Installs the current build in each project that is named, and writes its lock file if it has none.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, pack } from './tarball.js';

const folder = mkdtempSync(join(tmpdir(), 'redux-named-routes-'));
try {
  const tarball = await pack(folder);
  for (const project of process.argv.slice(2)) {
    console.log(`Installing the tarball in ${project}`);
    await install(tarball, project);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
