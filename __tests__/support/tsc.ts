import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/**
 * Checks files against the built package, which they import by name, and gives tsc's exit status
 * and output. `typescript` is the name that the compiler is installed under. `read` names a
 * file that it writes, whose text is then given as `emitted`.
 */
export function compile(files, { typescript = 'typescript', read, ...options } = {}) {
  const folder = mkdtempSync(join(ROOT, '.tmp-'));
  const compilerOptions = {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    ...options,
  };
  try {
    const all = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const tsc = join(ROOT, 'node_modules', typescript, 'bin/tsc');
    const run = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
    const result = { status: run.status, output: run.stdout + run.stderr };
    return read && !run.status
      ? { ...result, emitted: readFileSync(join(folder, read), 'utf8') }
      : result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
