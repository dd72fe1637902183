import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

test('browser, hash and memory histories give the same states for the same actions', async ({
  tab,
}) => {
  const results = [];
  for (const kind of ['browser', 'memory', 'hash']) {
    await openCorePage(tab, server.url, kind);
    const states = await tab.evaluate(async () => {
      const { app, lib } = window;
      const seen = [];
      const record = () =>
        seen.push({ ...app.state(), location: { ...app.state().location, key: 0 } });
      const paths = [
        '/café?q=a b#é',
        '../x',
        '/users/a%252Fb',
        '/a|b^c/[d]`{e}?f=|^`\'"#`|',
        '?y',
        '#z',
      ];
      for (const [index, path] of paths.entries()) record(app.push(path, index));
      for (let left = paths.length; left > 0; left--) {
        await new Promise((resolve) => {
          const unlisten = app.routing.history.listen(() => resolve(unlisten()));
          app.dispatch(lib.goBack());
        });
        record();
      }
      return seen;
    });
    results.push(states);
  }
  expect(results[0]).toEqual(results[1]);
  expect(results[2]).toEqual(results[1]);
  expect(results[1][1].path).toBe('/x');
});

for (const kind of ['browser', 'hash', 'version 4 browser']) {
  test.describe(`${kind} history`, () => {
    test('bad state and another site are refused without a page load', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      const codes = await tab.evaluate(() =>
        [['/about', { done() {} }], ['//other.example/x']].map((args) => {
          try {
            return window.app.push(...args);
          } catch (error) {
            return error.code;
          }
        }),
      );
      expect(codes).toEqual(['INVALID_STATE', 'EXTERNAL_URL']);
      await app.push('/about');
      expect(await app.commits()).toEqual(['/', '/about']);
    });

    test('a reload keeps the deep link and its entry state', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await tab.evaluate(() => window.app.push('/users/7?a=1', { step: 1 }));
      await tab.reload();
      await app.expectAt('/users/7?a=1');
      const state = await tab.evaluate(() => window.app.state());
      expect(state).toMatchObject({ params: { id: '7' }, state: { step: 1 } });
    });

    test('four jumps add no entry, and Back works afterwards', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.push('/about', '/users/1', '/login');
      const length = await app.length();
      for (const [index, path] of [
        [1, '/'],
        [3, '/users/1'],
        [4, '/login'],
        [2, '/about'],
      ]) {
        await tab.evaluate((to) => window.app.jump(to), index);
        await app.expectAt(path);
      }
      expect(await app.length()).toBe(length);
      await app.go(-1);
      await app.expectAt('/users/1');
    });

    test('a guarded first load and a guarded Back commit only the login page', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind, '/private');
      await app.expectAt('/login');
      expect(await app.commits()).toEqual(['/login']);

      await app.set({ isOpen: true });
      await app.push('/users/1', '/private');
      await app.expectAt('/private');
      await app.push('/about');
      await app.set({ isOpen: false });
      await app.go(-1);
      await app.expectAt('/login');
      await app.go(-1);
      await app.expectAt('/users/1');
      expect((await app.commits()).slice(-3)).toEqual(['/about', '/login', '/users/1']);
    });

    test('a refused Back returns to the page, also after a reload', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.set({ isOpen: true });
      await app.push('/denied');
      await app.expectAt('/denied');
      await app.push('/about');
      await tab.reload();
      await tab.go(-1);
      await app.expectAt('/about');
      await app.go(-2);
      await app.expectAt('/');
      expect(await app.commits()).toEqual(['/about', '/']);
    });

    test('a blocked Back or Forward stays on the page and loses no entry', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.push('/users/1', '/users/2', '/users/3');
      await app.go(-1);
      await app.expectAt('/users/2');
      await app.set({ isDirty: true });

      await app.go(-2);
      await app.expectAt('/users/2', 'blocked');
      await app.dispatch('cancelNavigation');
      await app.expectAt('/users/2');
      await app.go(1);
      await app.expectAt('/users/2', 'blocked');
      await app.dispatch('proceedNavigation');
      await app.expectAt('/users/3');

      await app.set({ isDirty: false });
      for (const path of ['/users/2', '/users/1', '/']) {
        await app.go(-1);
        await app.expectAt(path);
      }
    });

    for (const [answer, path, before] of [
      ['proceedNavigation', '/about', '/'],
      ['push', '/login', '/users/1'],
    ]) {
      test(`${answer} waits for a blocked Back that is still being undone`, async ({ tab }) => {
        const app = await openCorePage(tab, server.url, kind);
        await app.push('/about', '/users/1');
        await tab.evaluate((name) => {
          const { app, lib } = window;
          const act = () => {
            app.isDirty = false;
            app.dispatch(name === 'push' ? lib.pushPath('/login') : lib[name]());
          };
          app.isDirty = true;
          addEventListener('popstate', act, { once: true });
          history.back();
        }, answer);
        await app.expectAt(path);
        await tab.pause(300);
        await app.go(-1);
        await app.expectAt(before);
      });
    }

    test('a hash edited by hand meets the blocker, and later entries still do', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind, '/about');
      const edited = kind === 'hash' ? '/users/1' : '/about#/users/1';
      await app.set({ isDirty: true });
      await tab.evaluate(() => (location.hash = '/users/1'));
      await app.expectAt('/about', 'blocked');
      await app.dispatch('proceedNavigation');
      await app.expectAt(edited);

      await app.set({ isDirty: false });
      await tab.evaluate(() => (location.hash = '/login'));
      await app.push('/users/2');
      await app.set({ isDirty: true });
      await app.go(-2);
      await app.expectAt('/users/2', 'blocked');
      await app.dispatch('proceedNavigation');
      await app.expectAt(edited);
    });
  });
}

test('a URL that begins with two slashes never leads off the site', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await tab.evaluate(() => history.replaceState(null, '', `${location.origin}//other.example/x`));
  await tab.evaluate(() => window.app.stop());
  await tab.evaluate(() => window.start({ kind: 'browser' }));
  await app.push('?a=1');
  await app.expectAt('/other.example/x?a=1');
});

test("a host's pushState out of the basename meets no guard", async ({ tab }) => {
  await openCorePage(tab, server.url, 'browser', '/shop/login', { basename: '/shop' });
  await tab.evaluate(() => {
    app.routing.on(routes, { guard: ({ to }) => to.name === 'login' || lib.replacePath('/login') });
    history.pushState({}, '', '/news');
    app.dispatch(lib.reloadRouteData());
  });
  const read = () => [location.pathname, app.state().name];
  await tab.poll(read).toEqual(['/news', null]);
  await tab.go(-1);
  await tab.poll(read).toEqual(['/shop/login', 'login']);
  await tab.evaluate(() => void (app.isDirty = true));
  await tab.go(1);
  await tab.poll(read).toEqual(['/news', null]);
  expect(await tab.evaluate(() => app.commits())).toEqual(['/login', '/news', '/login', '/news']);
});
