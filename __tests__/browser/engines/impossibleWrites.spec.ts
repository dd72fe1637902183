import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { CORE_PAGE, openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

/** What a push throws, and where the store is afterwards. */
const tryPush = (tab, path, stateLength = 0) =>
  tab.evaluate(
    (to, length) => {
      try {
        app.push(to, 'x'.repeat(length));
      } catch ({ name, message }) {
        return { name, message, path: app.state().path, errors };
      }
    },
    path,
    stateLength,
  );
const refusal = (path, fix) => ({
  name: 'RoutingError',
  message: expect.stringContaining(fix),
  path,
  errors: [],
});

/** The same server under another name is another origin. */
const addBase = (tab) =>
  tab.evaluate(
    (href) => document.head.append(Object.assign(document.createElement('base'), { href })),
    server.url.replace('127.0.0.1', 'localhost'),
  );

test('a base on another origin is refused with the fix, and holds nothing up', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'default');
  await addBase(tab);
  expect(await tryPush(tab, '/about')).toEqual(refusal('/', '<base href>'));
  await tab.evaluate(() => document.querySelector('base').remove());
  await app.push('/login');
  await app.expectStack(['/', '/login']);
});

test('a hash history works beside such a base', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'hash');
  await addBase(tab);
  await app.push('/about');
  await app.expectStack(['/', '/about']);
});

test('with no caller left to throw to, the error goes into the state', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'default');
  await addBase(tab);
  await app.push('/slow');
  await app.release();
  await tab.poll(() => app.state().error?.message).toContain('<base href>');
  await app.expectAt('/');
  await app.expectStack(['/']);
});

test('a write that fails for good after it had to wait is reported once', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'default');
  await app.push('/about');
  await addBase(tab);
  await tab.evaluate(() => {
    function push() {
      app.isDirty = false;
      app.push('/login');
    }
    // The push has to wait for the undo of this Back.
    addEventListener('popstate', push, { once: true });
    app.isDirty = true;
    history.back();
  });
  await tab.poll(() => errors.length).toBeGreaterThan(0);
  await tab.pause(600);
  expect(await tab.evaluate(() => errors.splice(0))).toEqual([
    expect.stringContaining('<base href>'),
  ]);
  await tab.evaluate(() => document.querySelector('base').remove());
  await app.push('/users/1');
  await app.expectStack(['/', '/about', '/users/1']);
});

test('a write that the browser won’t take is refused, and holds nothing up', async ({
  tab,
  engine,
}) => {
  const app = await openCorePage(tab, server.url, 'default');
  // Chromium has no limit for a state, so there another script cancels the write.
  if (engine === 'chromium') {
    await tab.evaluate(() =>
      navigation.addEventListener('navigate', (event) => {
        if (event.destination.url.endsWith('/about')) event.preventDefault();
      }),
    );
  }
  const length = { chromium: 0, firefox: 2e7, webkit: 7e7 }[engine];
  expect(await tryPush(tab, '/about', length)).toEqual(refusal('/', 'state'));
  await app.push('/login');
  await app.expectStack(['/', '/login']);
});

test.describe('under file://', () => {
  let outDir;
  test.beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'redux-named-routes-'));
    // A classic script, because a file can't load modules.
    const lib = { entry: 'main.ts', formats: ['iife'], name: 'page', fileName: () => 'main.js' };
    await build({
      root: CORE_PAGE,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"production"' },
      build: { outDir, lib, minify: false },
    });
    writeFileSync(
      join(outDir, 'app.html'),
      '<meta charset="utf-8"><script src="main.js"></script>',
    );
  });
  test.afterAll(() => rmSync(outDir, { recursive: true, force: true }));

  async function open(tab, kind) {
    const url = pathToFileURL(join(outDir, 'app.html'));
    await tab.goto(url.href);
    await tab.evaluate((given) => start({ kind: given }), kind);
    return url;
  }

  test('the default history is refused with the fix', async ({ tab }) => {
    const { pathname } = await open(tab, 'default');
    expect(await tryPush(tab, '/about')).toEqual(refusal(pathname, 'createHashHistory'));
  });

  test('a hash history works, a blocked Back included', async ({ tab }) => {
    await open(tab, 'hash');
    await tab.evaluate(() => (app.push('/about'), app.push('/login'), (app.isDirty = true)));
    await tab.go(-2);
    const read = () => [location.hash, app.state().path, app.state().pending?.path];
    await tab.poll(read).toEqual(['#/login', '/login', '/']);
  });
});
