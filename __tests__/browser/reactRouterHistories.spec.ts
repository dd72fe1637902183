import { expect, test } from '@playwright/test';
import { collectErrors, serveApp } from './support/serve';

const served = serveApp('__tests__/browser/pages/reactRouter');

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const read = (page) =>
  page.evaluate(() => {
    const { path, pending } = app.store.getState().routing;
    const url =
      location.search === '?hash'
        ? location.hash.slice(1) || '/'
        : location.pathname + location.hash;
    return { path, url, page: document.querySelector('h1')?.textContent, pending: pending?.status };
  });

async function expectAt(page, path, pending) {
  const name = /\w+/.exec(path.split('#')[0])?.[0] ?? 'home';
  await expect.poll(() => read(page)).toEqual({ path, url: path, page: name, pending });
}

/** Resolves when the browser has moved `count` times: a move that is held is followed by its undoing. */
const moving = (page, count, script) =>
  page.evaluate(
    ([left, source]) =>
      new Promise((resolve) => {
        addEventListener('popstate', () => --left || resolve());
        new Function(source)();
      }),
    [count, script],
  );

for (const [kind, start] of [
  ['createBrowserRouter', '/'],
  ['createHashRouter', '/?hash'],
]) {
  test.describe(kind, () => {
    test.beforeEach(async ({ page }) => {
      await page.goto(served.url + start);
      await expectAt(page, '/');
      await page.evaluate(() => app.store.dispatch(app.pushPath('/one')));
      await expectAt(page, '/one');
      await page.getByText('Two').click();
      await expectAt(page, '/two');
    });

    test('commits pushPath, a Link, Back and Forward once each, and survives a reload', async ({
      page,
    }) => {
      await page.goBack();
      await expectAt(page, '/one');
      await page.goForward();
      await expectAt(page, '/two');
      expect(await page.evaluate(() => app.commits)).toEqual(['/', '/one', '/two', '/one', '/two']);
      await page.reload();
      await expectAt(page, '/two');
      await page.goBack();
      await expectAt(page, '/one');
    });

    test('refuses Back before the loader, and loses no entry', async ({ page }) => {
      await moving(page, 2, 'app.verdict = false; history.back()');
      await expectAt(page, '/two');
      expect(await page.evaluate(() => app.loads)).toEqual(['home', 'one', 'two']);
      await moving(page, 1, 'app.verdict = true; history.back()');
      await expectAt(page, '/one');
    });

    test('holds Back while a guard is out', async ({ page }) => {
      await moving(page, 2, 'app.verdict = new Promise((r) => (app.answer = r)); history.back()');
      await expectAt(page, '/two', 'loading');
      await page.evaluate(() => app.answer(true));
      await expectAt(page, '/one');
      await page.goForward();
      await expectAt(page, '/two');
    });

    test('lets Back through for a guard that answers before the browser is back', async ({
      page,
    }) => {
      await moving(page, 3, 'app.verdict = Promise.resolve(true); history.back()');
      await expectAt(page, '/one');
    });

    test('redirects Back', async ({ page }) => {
      await moving(page, 2, "app.verdict = app.replacePath('/login'); history.back()");
      await expectAt(page, '/login');
      await page.goBack();
      await expectAt(page, '/two');
    });

    test('blocks a jump of two entries until proceedNavigation', async ({ page }) => {
      await moving(page, 2, 'app.isBlocking = true; history.go(-2)');
      await expectAt(page, '/two', 'blocked');
      await page.evaluate(() => app.store.dispatch(app.proceedNavigation()));
      await expectAt(page, '/');
    });

    test('follows time travel without a new entry', async ({ page }) => {
      const snapshot = await page.evaluate(() => app.store.getState());
      await page.getByText('One').first().click();
      await expectAt(page, '/one');
      const length = await page.evaluate(() => history.length);
      await page.evaluate((snapshot) => app.store.dispatch({ type: 'load', snapshot }), snapshot);
      await expectAt(page, '/two');
      expect(await page.evaluate(() => history.length)).toBe(length);
    });

    if (kind === 'createHashRouter') {
      test('guards a hash that is edited by hand, before the loader', async ({ page }) => {
        await moving(page, 2, "app.verdict = false; location.hash = '/one'");
        await expectAt(page, '/two');
        await moving(page, 1, "location.hash = '/login'");
        await expectAt(page, '/login');
        expect(await page.evaluate(() => app.loads)).toEqual(['home', 'one', 'two', 'login']);
        await page.goBack();
        await expectAt(page, '/two');
      });
    } else {
      test('follows a plain link to an anchor', async ({ page }) => {
        await page.getByText('End').click();
        await expectAt(page, '/two#end');
        await expect(page.locator('#end:target')).toBeInViewport();
        await page.goBack();
        await expectAt(page, '/two');
      });
    }
  });
}
