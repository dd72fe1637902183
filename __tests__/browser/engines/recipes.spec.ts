// The recipes that need a real dialog or a real reload, built from the text of docs/recipes.md.
import { basename, dirname, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { readRecipes } from '../../recipes/support/readRecipes.js';
import { test } from '../support/engines';
import { serveApp } from '../support/serve';

const ROOT = resolve('__tests__/browser/pages/recipes');
const FOLDER = resolve(ROOT, 'fromDocs');
const recipes = readRecipes();

/** The chunk is missing until this many documents have been served. */
let server;
test.beforeEach(() => (server = { documents: 0, missingUntil: 0 }));

const fromDocs = {
  name: 'recipes',
  enforce: 'pre',
  resolveId(id, importer = '') {
    const isRecipe = id.startsWith(dirname(importer) === FOLDER ? './' : 'recipes/');
    return isRecipe ? resolve(FOLDER, `${basename(id)}.tsx`) : null;
  },
  load: (id) => (dirname(id) === FOLDER ? recipes[basename(id, '.tsx')] : null),
  configurePreviewServer({ middlewares }) {
    middlewares.use(({ url, headers }, response, next) => {
      if (headers.accept?.startsWith('text/html')) server.documents++;
      if (!url.startsWith('/assets/admin') || server.documents >= server.missingUntil) next();
      else response.writeHead(404, { 'cache-control': 'no-store' }).end();
    });
  },
};
const app = serveApp(ROOT, { plugins: [fromDocs] });

const expectText = (tab, text) => tab.poll(() => document.body.innerText).toContain(text);
const expectAddress = (tab, path) => tab.poll(() => location.href).toBe(app.url + path);

async function open(tab, path, text) {
  await tab.goto(app.url + path);
  await expectText(tab, text);
}

test('the dialog closes to its opener, and a reload opens the full page', async ({
  tab,
  engine,
}) => {
  await open(tab, '/search?q=a', 'Issue 7');
  async function openDialog() {
    await tab.click('Issue 7');
    await tab.poll(() => !!document.querySelector('dialog:modal')).toBe(true);
    await expectAddress(tab, '/issues/7');
  }
  const escape = () => tab.press(engine === 'webkit' ? '\uE00C' : 'Escape');
  for (const close of [escape, () => tab.click('Close'), () => tab.go(-1)]) {
    await openDialog();
    await close();
    await expectAddress(tab, '/search?q=a');
    await tab.poll(() => document.activeElement.textContent).toBe('Issue 7');
  }
  expect(await tab.evaluate(() => errors)).toEqual([]);
  await openDialog();
  await tab.reload();
  await expectText(tab, 'All of issue 7');
});

test('after a deploy, one fresh document opens the page that was asked for', async ({ tab }) => {
  server.missingUntil = 2;
  await open(tab, '/settings', 'Your name');
  await tab.click('Admin');
  await expectText(tab, 'Sent 0');
  await expectAddress(tab, '/admin?tab=2');
  expect(server.documents).toBe(2);
});

for (const [way, path] of [
  ['a click', '/settings'],
  ['a deep link', '/admin?tab=2'],
]) {
  test(`a chunk that stays missing costs ${way} one reload`, async ({ tab }) => {
    server.missingUntil = Infinity;
    // Not `goto`, which may fail if the document is replaced as it loads.
    await tab.evaluate((url) => void setTimeout(() => location.assign(url), 50), app.url + path);
    if (path === '/settings') {
      await expectText(tab, 'Your name');
      await tab.click('Admin');
    }
    await expect.poll(() => server.documents).toBe(2);
    await tab.poll(() => performance.getEntriesByType('navigation')[0].type).toBe('reload');
    await expectText(tab, 'This page could not be loaded.');
    await tab.pause(500);
    expect(server.documents).toBe(2);
  });
}
