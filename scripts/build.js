// Builds dist/esm and dist/cjs, each with its own declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

const entries = ['index', 'react/index', 'react-router/index', 'eslint/index'].filter((entry) =>
  existsSync(`src/${entry}.ts`),
);
// By path, because the aliased TypeScript versions compete for `.bin/tsc`.
const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

rmSync('dist', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [tsc, '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'],
  { stdio: 'inherit' },
);
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

for (const format of ['esm', 'cjs']) {
  await build({
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: /^[^./](?!rc\/)/,
    // Neutral leaves `process.env.NODE_ENV` for the app's bundler to settle.
    platform: 'neutral',
    transform: { target: 'es2022' },
    output: { format, dir: `dist/${format}`, preserveModules: true, exports: 'named' },
  });
}
