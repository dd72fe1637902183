// Builds dist/esm and dist/cjs, each with its own declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

const entries = ['index', 'react/index', 'react-router/index', 'eslint/index'];
// By path, because the aliased TypeScript versions compete for `.bin/tsc`.
const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
// Swapped in at the end, so that a running example never sees half a build.
const out = mkdtempSync('.dist-');

try {
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', `${out}/esm`], { stdio: 'inherit' });
  cpSync(`${out}/esm`, `${out}/cjs`, { recursive: true });
  writeFileSync(`${out}/cjs/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');

  for (const format of ['esm', 'cjs']) {
    await build({
      input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
      external: /^[^./]/,
      // Neutral leaves `process.env.NODE_ENV` for the app's bundler to settle.
      platform: 'neutral',
      // Inlining a constant leaves a bare import behind, which bundlers warn of.
      optimization: { inlineConst: false },
      transform: { target: 'es2022' },
      output: {
        format,
        dir: `${out}/${format}`,
        preserveModules: true,
        preserveModulesRoot: 'src',
        exports: 'named',
      },
    });
  }
  rmSync('dist', { recursive: true, force: true });
  chmodSync(out, 0o755);
  renameSync(out, 'dist');
} finally {
  rmSync(out, { recursive: true, force: true });
}
