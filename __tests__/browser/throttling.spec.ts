import { expect, test } from '@playwright/test';
import { findChromium } from '../../scripts/findChromium.js';
import { openCorePage, serveCorePage } from './support/corePage';

const server = serveCorePage();
const PATIENCE = { timeout: 30_000 };

test.use({
  launchOptions: {
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  },
});

for (const replace of [true, false]) {
  test(`the address bar catches up with 400 quick ${replace ? 'replaces' : 'pushes'}`, async ({
    page,
  }) => {
    const app = await openCorePage(page, server.url, 'browser');
    const [path, search] = await page.evaluate(
      (options) => {
        const { app, lib } = window;
        for (let q = 1; q <= 400; q++) app.dispatch(lib.updateQuery({ q }, options));
        return [app.state().path, location.search];
      },
      { replace },
    );
    expect(path).toBe('/?q=400');
    // Or the protection is off, and this test shows nothing.
    expect(search).not.toBe('?q=400');

    await app.expectAt('/?q=400', null, PATIENCE);
    expect(await app.commits()).toHaveLength(401);
  });
}

test('it catches up with a slider that is dragged', async ({ page }) => {
  const app = await openCorePage(page, server.url, 'browser');
  await app.push('/about', '/login', '/users/1');
  const length = await app.length();
  const pathname = await page.evaluate(() => {
    for (let step = 0; step < 400; step++) window.app.jump(2 + (step % 2));
    window.app.jump(1);
    return location.pathname;
  });
  expect(pathname).not.toBe('/');
  await app.expectAt('/', null, PATIENCE);
  expect(await app.length()).toBe(length);
});

test('a history that throws, as Safari’s does, never reloads the page', async ({ page }) => {
  const app = await openCorePage(page, server.url, 'browser');
  await page.evaluate(() => {
    for (const name of ['pushState', 'replaceState']) {
      const write = History.prototype[name];
      History.prototype[name] = function (...args) {
        if (!window.app.isOpen) throw new DOMException('Too many calls', 'SecurityError');
        write.apply(this, args);
      };
    }
  });
  await app.push('/about', '/users/1');
  await page.waitForTimeout(600);
  expect(page.url()).toBe(`${server.url}/`);

  await app.set({ isOpen: true });
  await app.expectAt('/users/1');
  await app.go(-1);
  await app.expectAt('/about');
  expect(await app.commits()).toEqual(['/', '/about', '/users/1', '/about']);
  expect(await page.evaluate(() => Object.keys(history))).toEqual([]);
});
