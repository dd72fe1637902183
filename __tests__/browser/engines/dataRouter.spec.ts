import { expect } from '@playwright/test';
import { expectAt } from '../support/dataRouterPage';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const served = servePage('reactRouter');

test.afterEach(async ({ tab }) => expect(await tab.evaluate(() => errors)).toEqual([]));

/** Resolves when the browser has moved `count` times: a move that is held is followed by its undoing. */
const moving = (tab, count, script) =>
  tab.evaluate(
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
    test.beforeEach(async ({ tab }) => {
      await tab.goto(served.url + start);
      await expectAt(tab, '/');
      await tab.evaluate(() => void app.store.dispatch(app.pushPath('/one')));
      await expectAt(tab, '/one');
      await tab.click('Two');
      await expectAt(tab, '/two');
    });

    test('commits pushPath, a Link, Back and Forward once each, and survives a reload', async ({
      tab,
    }) => {
      await tab.go(-1);
      await expectAt(tab, '/one');
      await tab.go(1);
      await expectAt(tab, '/two');
      expect(await tab.evaluate(() => app.commits)).toEqual(['/', '/one', '/two', '/one', '/two']);
      await tab.reload();
      await expectAt(tab, '/two');
      await tab.go(-1);
      await expectAt(tab, '/one');
    });

    test('refuses Back before the loader, and loses no entry', async ({ tab }) => {
      await moving(tab, 2, 'app.verdict = false; history.back()');
      await expectAt(tab, '/two');
      expect(await tab.evaluate(() => app.loads)).toEqual(['home', 'one', 'two']);
      await moving(tab, 1, 'app.verdict = true; history.back()');
      await expectAt(tab, '/one');
    });

    test('holds Back while a guard is out', async ({ tab }) => {
      await moving(tab, 2, 'app.verdict = new Promise((r) => (app.answer = r)); history.back()');
      await expectAt(tab, '/two', 'loading');
      await tab.evaluate(() => app.answer(true));
      await expectAt(tab, '/one');
      await tab.go(1);
      await expectAt(tab, '/two');
    });

    test('lets Back through for a guard that answers before the browser is back', async ({
      tab,
    }) => {
      await moving(tab, 3, 'app.verdict = Promise.resolve(true); history.back()');
      await expectAt(tab, '/one');
    });

    test('redirects Back', async ({ tab }) => {
      await moving(tab, 2, "app.verdict = app.replacePath('/login'); history.back()");
      await expectAt(tab, '/login');
      await tab.go(-1);
      await expectAt(tab, '/two');
    });

    test('blocks a jump of two entries until proceedNavigation', async ({ tab }) => {
      await moving(tab, 2, 'app.isBlocking = true; history.go(-2)');
      await expectAt(tab, '/two', 'blocked');
      await tab.evaluate(() => app.store.dispatch(app.proceedNavigation()));
      await expectAt(tab, '/');
    });

    test('follows time travel without a new entry', async ({ tab }) => {
      const snapshot = await tab.evaluate(() => app.store.getState());
      await tab.click('One');
      await expectAt(tab, '/one');
      const length = await tab.evaluate(() => history.length);
      await tab.evaluate((snapshot) => app.store.dispatch({ type: 'load', snapshot }), snapshot);
      await expectAt(tab, '/two');
      expect(await tab.evaluate(() => history.length)).toBe(length);
    });

    const write = (tab, method, path) =>
      tab.evaluate(
        (name, url) => history[name]({}, '', url),
        method,
        (start === '/' ? '' : '#') + path,
      );
    const push = (tab, path) =>
      tab.evaluate((to) => void app.store.dispatch(app.pushPath(to)), path);

    async function blockMove(tab, delta, path) {
      await tab.evaluate(() => (app.isBlocking = true));
      await tab.go(delta);
      await expectAt(tab, path, 'blocked');
      await tab.evaluate(() => (app.isBlocking = false));
    }
    const proceed = (tab) => tab.evaluate(() => void app.store.dispatch(app.proceedNavigation()));

    test('follows a script that strips a code', async ({ tab }) => {
      await push(tab, '/two?code=1&tab=a');
      await expectAt(tab, '/two?code=1&tab=a');
      await write(tab, 'replaceState', '/two?tab=a');
      if (await tab.evaluate(() => !!window.navigation)) await expectAt(tab, '/two?tab=a');
      await tab.evaluate(() => void app.store.dispatch(app.updateQuery({ page: 2 })));
      await expectAt(tab, '/two?tab=a&page=2');
      await tab.go(-1);
      await expectAt(tab, '/two?tab=a');
    });

    test('undoes a script’s push to a page that a guard refuses', async ({ tab }) => {
      await tab.evaluate(() => (app.verdict = false));
      await write(tab, 'pushState', '/one');
      // Without the Navigation API, only a request makes the routing look.
      await proceed(tab);
      await expectAt(tab, '/two');
      expect(await tab.evaluate(() => app.loads.filter((name) => name === 'one'))).toEqual(['one']);
    });

    test('blocks a jump across a script’s entries, and then makes it', async ({ tab }) => {
      await write(tab, 'replaceState', '/two?tidy');
      await write(tab, 'pushState', '/two?modal');
      await push(tab, '/login');
      await expectAt(tab, '/login');
      for (const delta of [-1, -2, -3]) await blockMove(tab, delta, '/login');
      await proceed(tab);
      await expectAt(tab, '/one');
      for (const path of ['/two?tidy', '/two?modal', '/login']) {
        await tab.go(1);
        await expectAt(tab, path);
      }
    });

    test('blocks a jump across an iframe’s entries, and then makes it', async ({ tab }) => {
      await tab.evaluate(async () => {
        const frame = Object.assign(document.createElement('iframe'), { src: '/elsewhere.html' });
        await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
      });
      await push(tab, '/');
      await expectAt(tab, '/');
      const length = await tab.evaluate(() => history.length);
      await tab.evaluate(() =>
        ['?1', '?2'].forEach((url) => frames[0].history.pushState(null, '', url)),
      );
      await tab.poll(() => history.length).toBe(length + 2);
      await push(tab, '/login');
      await expectAt(tab, '/login');
      await blockMove(tab, -4, '/login');
      await proceed(tab);
      await expectAt(tab, '/two');
      expect(await tab.evaluate(() => history.length)).toBe(length + 3);
    });

    test('keeps the order of goBack and a push in one tick', async ({ tab }) => {
      await tab.evaluate(() => [app.goBack(), app.pushPath('/login')].forEach(app.store.dispatch));
      await expectAt(tab, '/login');
      await tab.go(-1);
      await expectAt(tab, '/one');
    });

    if (kind === 'createHashRouter') {
      test('guards a hash that is edited by hand, before the loader', async ({ tab }) => {
        await moving(tab, 2, "app.verdict = false; location.hash = '/one'");
        await expectAt(tab, '/two');
        await moving(tab, 1, "location.hash = '/login'");
        await expectAt(tab, '/login');
        expect(await tab.evaluate(() => app.loads)).toEqual(['home', 'one', 'two', 'login']);
        await tab.go(-1);
        await expectAt(tab, '/two');
      });
    } else {
      test('follows a plain link to an anchor', async ({ tab }) => {
        await tab.click('End');
        await expectAt(tab, '/two#end');
        await tab.poll(() => scrollY).toBeGreaterThan(2000);
        await tab.go(-1);
        await expectAt(tab, '/two');
      });
    }
  });
}
