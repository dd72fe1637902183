// Builds dist/esm and dist/cjs, each with its own declarations, and what older tools need.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';
import { fingerprint, hasFingerprint } from './fingerprint.js';
import { shortenInternals } from './shortenInternals.js';
import { toolkitInterop } from './toolkitInterop.js';

const { typesVersions } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(typesVersions['*']);
const entries = ['index', ...subpaths.map((subpath) => `${subpath}/index`)];
const builds = [
  { folder: 'esm', format: 'esm', target: 'es2022', plugins: [toolkitInterop()] },
  // webpack 4 reads `main` or `module` in place of `exports`, and parses nothing newer than ES2019.
  { folder: 'cjs', format: 'cjs', target: 'es2019' },
  { folder: 'es2019', format: 'esm', target: 'es2019' },
];

const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

/** webpack 4 and Jest 27 don't read `exports`, and look for a subpath as a folder. */
function writeSubpathFolder(subpath) {
  const manifest = {
    main: `../dist/cjs/${subpath}/index.js`,
    module: `../dist/es2019/${subpath}/index.js`,
    types: `../dist/cjs/${subpath}/index.d.ts`,
    sideEffects: false,
  };
  mkdirSync(subpath, { recursive: true });
  writeFileSync(`${subpath}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

function listInputs() {
  const sources = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const settings = ['package.json', 'package-lock.json', 'tsconfig.json'];
  return [...sources, ...settings]
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .sort();
}

// Most scripts start with a build, and only the first of them has to wait for one.
const digest = fingerprint(listInputs());
const hasSubpaths = subpaths.every((subpath) => existsSync(`${subpath}/package.json`));
if (hasSubpaths && hasFingerprint('dist/.fingerprint', digest)) process.exit();

// Swapped in at the end, so that a running example never sees half a build.
const out = mkdtempSync('.dist-');
try {
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', `${out}/esm`], { stdio: 'inherit' });
  cpSync(`${out}/esm`, `${out}/cjs`, { recursive: true });
  // One `Register` for both builds, so that an app's declaration reaches ESM and CommonJS files alike.
  const register = "export type { Register } from '../../cjs/routes/register.js';\n";
  writeFileSync(`${out}/esm/routes/register.d.ts`, register);
  writeFileSync(`${out}/cjs/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');

  for (const { folder, format, target, plugins = [] } of builds) {
    await build({
      input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
      // The helpers for older syntax are rolldown's own, and go into the build.
      external: /^(?!@oxc-project\/runtime)[^./\0]/,
      plugins: [shortenInternals(), ...plugins],
      // Neutral leaves `process.env.NODE_ENV` for the app's bundler to settle.
      platform: 'neutral',
      // Inlining a constant leaves a bare import behind, which bundlers warn of.
      optimization: { inlineConst: false },
      tsconfig: false,
      transform: {
        target,
        // React 17 has no exports map, so an ES module can't find its `react/jsx-runtime`.
        jsx: { runtime: 'classic', pragma: 'createElement', pragmaFrag: 'Fragment', pure: false },
        inject: { createElement: ['react', 'createElement'], Fragment: ['react', 'Fragment'] },
      },
      output: {
        format,
        dir: `${out}/${folder}`,
        preserveModules: true,
        preserveModulesRoot: 'src',
        exports: 'named',
      },
    });
  }
  writeFileSync(`${out}/.fingerprint`, digest);
  rmSync('dist', { recursive: true, force: true });
  chmodSync(out, 0o755);
  renameSync(out, 'dist');
  subpaths.forEach(writeSubpathFolder);
} finally {
  rmSync(out, { recursive: true, force: true });
}
