// Edits a copy of each example while Vite's development server is serving it.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { collectErrors } from './support/collectErrors.js';
import { spawnServer } from './support/spawnServer.js';

let root;
let server;
let errors;

test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(async ({ page }) => {
  const isSameDocument = await page.evaluate(() => window.isFirstDocument);
  await page.close();
  await server?.close();
  rmSync(root, { recursive: true, force: true });
  expect({ errors, isSameDocument }).toEqual({ errors: [], isSameDocument: true });
});

function replaceInFile(file, before, after) {
  const code = readFileSync(join(root, file), 'utf8');
  expect(code).toContain(before);
  writeFileSync(join(root, file), code.replace(before, after));
}

async function startVite() {
  const vite = await createServer({ root, logLevel: 'error', server: { port: 0 } });
  await vite.listen();
  return { url: vite.resolvedUrls.local[0].slice(0, -1), close: () => vite.close() };
}

async function open(page, example, path) {
  // Beside the example, so that the copy finds the same packages.
  root = resolve(mkdtempSync('examples/.tmp-'));
  cpSync(`examples/${example}`, root, { recursive: true });
  // A cache of its own, since other tests may be serving the example.
  replaceInFile('vite.config.js', '../../node_modules', 'node_modules');
  server = await (example === 'ssr' ? spawnServer(join(root, 'server.js')) : startVite());
  await Promise.all([waitForVite(page, 'connected'), page.goto(server.url + path)]);
  await expect(heading(page)).toBeVisible();
  await page.evaluate(() => (window.isFirstDocument = true));
}

const waitForVite = (page, text) =>
  page.waitForEvent('console', (message) => message.text().startsWith(`[vite] ${text}`));

/** Resolves once the browser has taken the `accepted` module's new version. */
async function edit(page, file, before, after, accepted = 'hooks.ts') {
  const updated = waitForVite(page, `hot updated: /src/${accepted}`);
  replaceInFile(`src/${file}`, before, after);
  await updated;
}

const heading = (page) => page.getByRole('heading', { level: 1 });
const link = (page, name) => page.getByRole('link', { name, exact: true }).first();
const button = (page, name) => page.getByRole('button', { name });

test.describe('examples/basic', () => {
  test('an edit to a loader reloads the page’s data, and the cache’s', async ({ page }) => {
    await open(page, 'basic', '/users/1');
    await link(page, 'Users').click();
    await link(page, 'Grace Hopper').click();
    await expect(heading(page)).toHaveText('Grace Hopper');
    await edit(page, 'loaders.ts', '? user :', '? { ...user, name: `Dr ${user.name}` } :');
    await expect(heading(page)).toHaveText('Dr Grace Hopper');
    await edit(page, 'loaders.ts', 'Dr ', 'Prof ');
    await expect(heading(page)).toHaveText('Prof Grace Hopper');
    await page.evaluate(() => history.go(-2));
    await expect(heading(page)).toHaveText('Prof Ada Lovelace');
  });

  test('an edit to a guard replaces it, and checks the page that is showing', async ({ page }) => {
    await open(page, 'basic', '/users/3/edit');
    await expect(heading(page)).toHaveText('Sign in');
    await edit(page, 'hooks.ts', 'return isSignedIn', 'return !isSignedIn');
    // The old guard would refuse this, if it were still there.
    await link(page, 'Admin').click();
    await expect(heading(page)).toHaveText('Admin');
    await edit(page, 'hooks.ts', 'return !isSignedIn', 'return isSignedIn');
    await expect(heading(page)).toHaveText('Sign in');
  });

  test('an edit to a lazy section’s guard replaces it, and keeps its slice', async ({ page }) => {
    await open(page, 'basic', '/admin');
    await button(page, 'Use the sample account').click();
    await button(page, 'Unlock the log').click();
    await edit(page, 'admin/section.ts', 'admin.selectors', '!admin.selectors', 'shell/App.tsx');
    await button(page, 'Lock the log').click();
    await link(page, 'Log').click();
    await expect(page.getByText('No note has been edited yet.')).toBeVisible();
  });
});

test('examples/react-router: an edit to a guard replaces it', async ({ page }) => {
  await open(page, 'react-router', '/notes/1');
  await page.getByLabel('Lock editing').check();
  await edit(page, 'hooks.ts', '!getState().isLocked', 'getState().isLocked');
  await button(page, 'Edit').click();
  await expect(page.getByLabel('Title')).toBeVisible();
});

test('examples/ssr: an edit to a loader reaches the page and the server', async ({ page }) => {
  await open(page, 'ssr', '/languages');
  // React marks the elements that it has hydrated.
  await page.waitForFunction(() => Object.keys(document.querySelector('h1')).length > 0);
  await link(page, 'Lisp').click();
  await expect(heading(page)).toHaveText('Lisp');
  await edit(page, 'loaders.ts', '{ ...language,', "{ ...language, name: 'LISP 1.5',");
  await expect(heading(page)).toHaveText('LISP 1.5');
  const response = await page.request.get(page.url());
  expect(await response.text()).toContain('<title>LISP 1.5');
});
