import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install, pack } from '../../../scripts/tarball.js';

const fromStacks = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Installs each project outside the checkout, where nothing of ours can be found by accident.
 * To renew a lock file, delete it and run `node scripts/installTarball.js <project>`.
 */
export default async function installProjects() {
  const folder = mkdtempSync(join(tmpdir(), 'redux-named-routes-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const projects = readdirSync(fromStacks('projects')).map((name) => `projects/${name}`);

  async function copyAndInstall(source) {
    const project = join(folder, basename(source));
    const filter = (path) => basename(path) !== 'node_modules';
    cpSync(fromStacks(source), project, { recursive: true, filter });
    if (projects.includes(source)) cpSync(fromStacks('apps'), project, { recursive: true });
    await install(process.env.STACKS_TARBALL, project);
  }

  try {
    process.env.STACKS_FOLDER = folder;
    process.env.STACKS_TARBALL = await pack(folder);
    const sources = ['../../examples/react-router-5', ...projects];
    const results = await Promise.allSettled(sources.map(copyAndInstall));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
