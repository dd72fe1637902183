import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

for (const kind of ['browser', 'hash', 'version 4 browser']) {
  /** Opens /users/1 under the mask /about. */
  async function openMasked(tab) {
    const app = await openCorePage(tab, server.url, kind);
    const root = server.url + (kind === 'hash' ? '/#' : '');
    const read = () => [app.state().path, app.state().mask, location.href];
    const expectMasked = (path = '/users/1') =>
      tab.poll(read).toEqual([path, '/about', `${root}/about`]);
    await app.dispatch('pushPath', '/users/1', null, { mask: '/about' });
    await expectMasked();
    return { ...app, expectMasked };
  }

  test.describe(`${kind} history`, () => {
    test('Back, Forward and updateQuery keep the pair', async ({ tab }) => {
      const app = await openMasked(tab);
      await app.dispatch('updateQuery', { a: 1 });
      await app.expectMasked('/users/1?a=1');
      await app.push('/about');
      await app.expectAt('/about');
      await app.go(-2);
      await app.expectMasked();
      await app.go(1);
      await app.expectMasked('/users/1?a=1');
      await app.go(1);
      await app.expectAt('/about');
      await app.expectStack(['/', '/about', '/about', '/about']);
    });

    test("a reload opens the mask's own page, in every entry", async ({ tab }) => {
      const app = await openMasked(tab);
      await app.dispatch('updateQuery', { a: 1 });
      await tab.reload();
      await app.expectAt('/about');
      await app.go(-1);
      await tab.poll(() => app.commits()).toEqual(['/about', '/about']);
      expect(await tab.evaluate(() => 'mask' in app.state())).toBe(false);
    });

    test('a blocked Back and time travel keep the pair, and add no entry', async ({ tab }) => {
      const app = await openMasked(tab);
      await app.set({ isDirty: true });
      await app.go(-1);
      await app.expectMasked();
      await app.set({ isDirty: false });
      await app.push('/login');
      await app.expectAt('/login');
      await tab.evaluate(() => app.jump(2));
      await app.expectMasked();
      await app.expectStack(['/', '/about', '/about']);
    });

    test("a script's write ends the mask only if it changes the URL", async ({ tab }) => {
      const app = await openMasked(tab);
      // Without the Navigation API, a request is what makes the routing look.
      await app.write('replaceState', '/about', {});
      await app.dispatch('reloadRouteData');
      await app.expectMasked();
      await app.write('replaceState', '/login', 'ours');
      await app.dispatch('reloadRouteData');
      await app.expectAt('/login');
    });
  });
}
