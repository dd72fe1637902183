import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

test.use({ throttles: true });

for (const replace of [true, false]) {
  test(`the address bar catches up with 400 quick ${replace ? 'replaces' : 'pushes'}`, async ({
    tab,
  }) => {
    const app = await openCorePage(tab, server.url, 'browser');
    const [path, search] = await tab.evaluate(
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

    await app.expectAt('/?q=400');
    expect(await app.commits()).toHaveLength(401);
  });
}

test('it catches up with a slider that is dragged', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/login', '/users/1');
  const length = await app.length();
  const pathname = await tab.evaluate(() => {
    for (let step = 0; step < 400; step++) window.app.jump(2 + (step % 2));
    window.app.jump(1);
    return location.pathname;
  });
  expect(pathname).not.toBe('/');
  await app.expectAt('/');
  expect(await app.length()).toBe(length);
});

test('a history that throws, as Safari’s does, never reloads the page', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await tab.evaluate(() => {
    for (const name of ['pushState', 'replaceState']) {
      const write = History.prototype[name];
      History.prototype[name] = function (...args) {
        if (!window.app.isOpen) throw new DOMException('Too many calls', 'SecurityError');
        write.apply(this, args);
      };
    }
  });
  await app.push('/about', '/users/1');
  await tab.pause(600);
  expect(await tab.evaluate(() => location.href)).toBe(`${server.url}/`);

  await app.set({ isOpen: true });
  await app.expectAt('/users/1');
  await app.go(-1);
  await app.expectAt('/about');
  expect(await app.commits()).toEqual(['/', '/about', '/users/1', '/about']);
  expect(await tab.evaluate(() => Object.keys(history))).toEqual([]);
});

test('a blocked Back overwrites no entry while writes wait', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1');
  const address = await tab.evaluate(() => {
    const write = (q) => app.dispatch(lib.updateQuery({ q }, { replace: true }));
    for (let q = 1; q <= 400; q++) write(q);
    app.push('/users/2');
    app.isDirty = true;
    pressBack();
    return location.pathname + location.search;
  });
  expect(address).toContain('/users/1?q=');
  await app.expectAt('/users/2', 'blocked');
  await app.dispatch('cancelNavigation');
  await app.expectStack(['/', '/about', address, '/users/2']);
});

test('a blocked Back is undone while another script keeps the browser throttling', async ({
  tab,
}) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1');
  await app.set({ isDirty: true });
  await tab.evaluate(() => {
    function flood() {
      try {
        for (let count = 0; count < 400; count++) history.replaceState(history.state, '');
      } catch {
        // The limit is reached.
      }
    }
    flood();
    pressBack();
  });
  await app.expectAt('/users/1', 'blocked');
  await app.dispatch('cancelNavigation');
  await app.expectStack(['/', '/about', '/users/1']);
});

test('goBack is not lost while the browser is throttling', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1');
  await tab.evaluate(() => {
    const write = (q) => app.dispatch(lib.updateQuery({ q }, { replace: true }));
    for (let q = 1; q <= 400; q++) write(q);
    app.dispatch(lib.goBack());
  });
  await app.expectAt('/about');
  await app.expectStack(['/', '/about', '/users/1?q=400'], 1);
});
