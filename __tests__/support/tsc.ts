import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

const STAND_INS = { '@mui/material/Button': [join(__dirname, 'muiButton.d.ts')] };

/**
 * Checks files against the built package, which they import by name, and gives tsc's exit status
 * and output. `typescript` is the name that the compiler is installed under. `read` names a
 * file that it writes, whose text is then given as `emitted`.
 */
export function compile(files, { typescript = 'typescript', read, ...options } = {}) {
  // The folder decides which packages the files can import.
  const folder = mkdtempSync(join(ROOT, IS_MATRIX ? '__tests__/matrix' : '', '.tmp-'));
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
    paths: { ...(!IS_MATRIX && STAND_INS), ...options.paths },
  };
  try {
    const all = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const result = runCompiler(typescript, folder);
    return read && !result.status
      ? { ...result, emitted: readFileSync(join(folder, read), 'utf8') }
      : result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
