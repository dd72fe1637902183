import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const served = servePage('reactRouterSetups');

const expectAt = (tab, url, page, path = url) =>
  tab.poll(() => read()).toEqual([url, path, page, null]);

test.afterEach(async ({ tab }) => expect(await tab.evaluate(() => errors)).toEqual([]));

test.describe('on a page that is showing', () => {
  test.beforeEach(async ({ tab }) => {
    await tab.goto(`${served.url}/`);
    await tab.evaluate(() => start());
    await expectAt(tab, '/', 'home');
  });

  test('a post to a route with a base runs its action, and adds one entry', async ({ tab }) => {
    await tab.click('Save');
    await expectAt(tab, '/settings/profile', 'profile');
    expect(await tab.evaluate(() => app.posted)).toEqual(['draft']);
    await tab.go(-1);
    await expectAt(tab, '/', 'home');
  });

  test('a post and a navigation in one click both happen', async ({ tab }) => {
    await tab.click('Save and leave');
    await expectAt(tab, '/two', 'two');
    await tab.poll(() => app.posted).toEqual(['draft']);
    await tab.go(-1);
    await expectAt(tab, '/', 'home');
  });

  test('a link to a route with a base keeps its scroll and its transition', async ({ tab }) => {
    await tab.evaluate(() => {
      const { startViewTransition } = document;
      app.transitions = 0;
      document.startViewTransition = (update) => {
        app.transitions++;
        return startViewTransition.call(document, update);
      };
      scrollTo(0, 500);
    });
    await tab.click('Settings');
    await expectAt(tab, '/settings/profile', 'profile');
    expect(await tab.evaluate(() => [scrollY, app.transitions])).toEqual([500, 1]);
  });

  test('the scroll option overrules the router’s ScrollRestoration', async ({ tab }) => {
    await tab.evaluate(() => {
      scrollTo(0, 500);
      app.send(lib.pushPath('/settings', undefined, { scroll: false }));
    });
    await expectAt(tab, '/settings/profile', 'profile');
    expect(await tab.evaluate(() => scrollY)).toBe(500);
    await tab.evaluate(() => app.send(lib.updateQuery({ page: 2 }, { scroll: true })));
    await tab.poll(() => scrollY).toBe(0);
  });

  test('the router’s mask lasts through Back, time travel and a reload', async ({ tab }) => {
    const expectMasked = () => expectAt(tab, '/two', 'one', '/one?peek');
    await tab.click('Peek');
    await expectMasked();
    const snapshot = await tab.evaluate(() => app.store.getState());
    await tab.evaluate(() => app.send(lib.pushPath('/login')));
    await expectAt(tab, '/login', 'login');
    await tab.go(-1);
    await expectMasked();
    await tab.go(1);
    await expectAt(tab, '/login', 'login');
    await tab.evaluate((snapshot) => app.send({ type: 'load', snapshot }), snapshot);
    await expectMasked();
    expect(await tab.evaluate(() => app.rendered)).not.toContain('two');
    await tab.reload();
    await tab.evaluate(() => start());
    await expectMasked();
  });

  test('goBackTo steps back over the entries in between', async ({ tab }) => {
    for (const name of ['one', 'two', 'login']) {
      await tab.evaluate((path) => app.send(lib.pushPath(path)), `/${name}`);
      await expectAt(tab, `/${name}`, name);
    }
    await tab.evaluate(() => app.send(lib.goBackTo('/one')));
    await expectAt(tab, '/one', 'one');
    await tab.go(2);
    await expectAt(tab, '/login', 'login');
  });
});

for (const [name, hydrationData, meanwhile] of [
  ['a child’s HydrateFallback', undefined, 'skeleton'],
  ['hydrationData and loader.hydrate', { loaderData: { 'settings.profile': 1 } }, 'profile'],
]) {
  test.describe(`a guarded first page with ${name}`, () => {
    const PATH = '/settings/profile';
    test.beforeEach(async ({ tab }) => {
      await tab.goto(served.url + PATH);
      await tab.evaluate(
        (options) => {
          app.verdict = new Promise((resolve) => (app.answer = resolve));
          app.profile = new Promise((resolve) => (app.load = resolve));
          start(options);
        },
        { hydrationData },
      );
      await tab.poll(() => read()).toEqual([PATH, PATH, 'wait', PATH]);
    });

    test('renders nothing of itself if the guard redirects', async ({ tab }) => {
      await tab.evaluate(() => app.answer(lib.replacePath('/login')));
      await expectAt(tab, '/login', 'login');
      expect(await tab.evaluate(() => app.rendered)).toEqual(['login']);
    });

    test('renders ahead of its loader once the guard has passed', async ({ tab }) => {
      await tab.evaluate(() => app.answer(true));
      await tab.poll(() => read()).toEqual([PATH, PATH, meanwhile, PATH]);
      await tab.evaluate(() => app.load(2));
      await expectAt(tab, PATH, 'profile');
    });
  });
}

test('a memory router leaves the window to a browser router at the same URL', async ({ tab }) => {
  await tab.goto(`${served.url}/`);
  await tab.evaluate(() => {
    app.outer = RR.createBrowserRouter([{ path: '*', element: null }]);
    start({ create: 'createMemoryRouter' });
    app.send(lib.pushPath('/one'));
  });
  await expectAt(tab, '/', 'one', '/one');
  await tab.evaluate(() => app.outer.navigate('/login'));
  await tab.nextFrames();
  await expectAt(tab, '/login', 'one', '/one');
  await tab.evaluate(() => app.send(lib.goBack()));
  await expectAt(tab, '/login', 'home', '/');
});

test('goBackTo reaches a page whose entry the browser has dropped', async ({ tab }) => {
  await tab.goto(`${served.url}/one`);
  await tab.evaluate(() => start());
  await expectAt(tab, '/one', 'one');
  // Chromium and Firefox keep 50 entries.
  await tab.evaluate(async () => {
    for (let page = 1; page <= 60; page++) await app.store.dispatch(lib.navigate(`/two?${page}`));
    app.send(lib.goBackTo('/one'));
  });
  await expectAt(tab, '/one', 'one');
});
