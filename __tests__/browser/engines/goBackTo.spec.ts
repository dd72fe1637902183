import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

for (const kind of ['browser', 'hash', 'version 4 browser']) {
  test.describe(`${kind} history`, () => {
    test('opening and closing ten times leaves one Back to the page before', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.push('/about?page=2');
      for (let id = 0; id < 10; id++) {
        await app.dispatch('pushPath', `/users/${id}`, null, { mask: '/login' });
        await app.dispatch('goBackTo', '/about');
        await app.expectAt('/about?page=2');
      }
      await app.go(-1);
      await app.expectAt('/');
      await app.expectStack(['/', '/about?page=2', '/login'], 0);
    });

    test('requests in one tick keep their order, ahead of the browser', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await tab.evaluate(() => {
        ['/about', '/users/1', '/users/2'].forEach((path) => app.push(path));
        app.dispatch(lib.goBackTo('/about'));
        ['/login', '/users/3', '/users/4'].forEach((path) => app.push(path));
        app.dispatch(lib.goBackTo('/login'));
        app.push('/users/5');
      });
      await app.expectAt('/users/5');
      await app.expectStack(['/', '/about', '/login', '/users/5']);
    });

    test('after a reload it replaces the entry', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.push('/about', '/users/1');
      await tab.reload();
      await app.dispatch('goBackTo', '/about');
      await app.expectAt('/about');
      await app.expectStack(['/', '/about', '/about']);
    });

    test('a blocker holds it, and a guard redirects it', async ({ tab }) => {
      const app = await openCorePage(tab, server.url, kind);
      await app.set({ isOpen: true });
      await app.push('/private');
      await app.expectAt('/private');
      await app.push('/about', '/users/1');
      await app.set({ isDirty: true, isOpen: false });
      await app.dispatch('goBackTo', '/private');
      await app.expectAt('/users/1', 'blocked');
      await app.dispatch('proceedNavigation');
      await app.expectAt('/login');
      await app.expectStack(['/', '/login', '/about', '/users/1'], 1);
    });
  });
}

test("it passes a plain anchor's entry", async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1');
  await tab.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve());
        location.hash = 'part';
      }),
  );
  await app.expectAt('/users/1#part');
  await app.dispatch('goBackTo', '/about');
  await app.expectAt('/about');
  await app.expectStack(['/', '/about', '/users/1', '/users/1#part'], 1);
});
