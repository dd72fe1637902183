import { expect, test } from '@playwright/test';
import { build as transpile } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build as buildWithVite, createServer } from 'vite';
import { collectErrors } from '../browser/support/collectErrors';
import { openScript } from './support/openScript';
import { getProject } from './support/project';

const guide = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');

/** A setting as the guide spells it. Each call gives a new object, as Vite writes to its own. */
const readSetting = (name) =>
  new Function(`return { ${new RegExp(`^${name}: .+$`, 'm').exec(guide)[0]} }`)();

/** The old toolchains are installed once, in this project. */
const requireTool = (name) => getProject('react-17').require(name);

async function withWebpack(name, cwd) {
  const output = { path: cwd, filename: `${name}-alias.out.js` };
  const config = { mode: 'development', devtool: false, context: cwd, entry: './alias/main.js' };
  const stats = await promisify(requireTool(name))({
    ...config,
    output,
    ...readSetting('resolve'),
  });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  expect([...errors, ...warnings]).toEqual([]);
  return readFileSync(join(cwd, output.filename), 'utf8');
}

async function withVite(cwd) {
  const rolldownOptions = { input: join(cwd, 'alias/main.js'), output: { format: 'iife' } };
  const build = { write: false, minify: false, rolldownOptions };
  const { output } = await buildWithVite({
    root: cwd,
    configFile: false,
    logLevel: 'error',
    ...readSetting('resolve'),
    build,
  });
  return output[0].code;
}

const bundlers = {
  'webpack 4': (cwd) => withWebpack('webpack-4', cwd),
  'webpack 5': (cwd) => withWebpack('webpack', cwd),
  Vite: withVite,
};

/** Uses the app as it was, then adds a guard and meets it. */
async function clickThrough(page) {
  const root = page.locator('#root');
  await page.getByText('Open').click();
  await expect(root).toHaveText('User 7: Ada');
  await expect(page).toHaveURL(/\/users\/7\?name=Ada$/);
  await page.goBack();
  await expect(root).toHaveText('Open');
  await page.goForward();
  await expect(root).toHaveText('User 7: Ada');

  await page.evaluate('void addGuard()');
  await page.getByText('User 7').click();
  await expect(root).toHaveText('Log in');
  await expect(page).toHaveURL(/\/login$/);
  expect(await page.title()).toBe('');
}

const ALL_TOOLS = [...Object.keys(bundlers), 'Jest'];

for (const [project, stack, tools] of [
  ['react-router-4', 'React 16.8, react-redux 6 and React Router 4.3', ALL_TOOLS],
  ['react-16', 'React 16.8 and React Router 5.0', ['Vite']],
  ['react-17', 'React 17 and React Router 5.3', ALL_TOOLS],
]) {
  test.describe(`the alias for connected-react-router on ${stack}`, () => {
    for (const [name, bundle] of Object.entries(bundlers)) {
      if (!tools.includes(name)) continue;
      test(`works in ${name}`, async ({ page }) => {
        const problems = await openScript(page, await bundle(getProject(project).cwd));
        await clickThrough(page);
        expect(problems).toEqual([]);
      });
    }

    if (!tools.includes('Jest')) return;
    test('works in Jest 27', async () => {
      const { cwd, node } = getProject(project);
      // In place of the app's Babel. The imports stay for Jest to resolve.
      const rootDir = join(cwd, 'alias-commonjs');
      await transpile({
        entryPoints: [join(cwd, 'alias/*.js')],
        outdir: rootDir,
        format: 'cjs',
        supported: { 'dynamic-import': false },
      });
      const config = {
        rootDir,
        testRegex: 'inJest',
        testEnvironment: 'jsdom',
        transform: {},
        ...readSetting('moduleNameMapper'),
      };
      const jest = getProject('react-17').require.resolve('jest/bin/jest');
      const { status, output } = node([jest, '--config', JSON.stringify(config)]);
      expect(output).toContain('1 passed, 1 total');
      expect(status).toBe(0);
    });
  });
}

test("the alias works in Vite's dev server, which bundles each dependency ahead", async ({
  page,
}) => {
  const { cwd, write } = getProject('react-17');
  write(
    'index.html',
    '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/alias/main.js"></script>',
  );
  const server = await createServer({
    root: cwd,
    configFile: false,
    logLevel: 'error',
    server: { port: 0, watch: null },
    ...readSetting('resolve'),
  });
  try {
    const problems = collectErrors(page);
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    await clickThrough(page);
    expect(problems).toEqual([]);
  } finally {
    await server.close();
  }
});

// The first row shows that the app is one that compiled before, and goes on doing so.
for (const [whose, files, setting] of [
  ['its own, beside getRouting', ['oldTypes.d.ts'], {}],
  ['ours', [], readSetting('"paths"')],
]) {
  test(`an app that uses connected-react-router's types compiles against ${whose}`, () => {
    const { node, write } = getProject('react-16');
    const oldTypes = getProject('react-admin').require.resolve('connected-react-router/index.d.ts');
    write('oldTypes.d.ts', readFileSync(oldTypes));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      jsx: 'react',
      target: 'es2020',
      moduleResolution: 'node',
      types: [],
      ...setting,
    };
    const config = { compilerOptions, files: ['alias/types.tsx', ...files] };
    write('tsconfig.alias.json', JSON.stringify(config));
    const result = node(['node_modules/typescript/bin/tsc', '-p', 'tsconfig.alias.json']);
    expect(result).toEqual({ status: 0, output: '' });
  });
}
