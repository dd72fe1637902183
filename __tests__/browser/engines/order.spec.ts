// Engines order moves, writes and timers differently. The outcome must not depend on that.
import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

async function open(tab) {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1', '/users/2');
  return app;
}

const inOneTick = (tab, requests) =>
  tab.evaluate((all) => all.forEach(([name, to]) => app.dispatch(lib[name](to))), requests);

for (const [requests, stack, index = stack.length - 1] of [
  [
    [['goBack'], ['pushPath', '/login']],
    ['/', '/about', '/users/1', '/login'],
  ],
  [[['goBack'], ['replacePath', '/login']], ['/', '/about', '/login', '/users/2'], 2],
  [
    [['goBack'], ['pushPath', '/users/2']],
    ['/', '/about', '/users/1', '/users/2'],
  ],
  [[['goBack'], ['goBack']], ['/', '/about', '/users/1', '/users/2'], 1],
  [[['go', -2], ['goForward']], ['/', '/about', '/users/1', '/users/2'], 2],
  [
    [['goForward'], ['pushPath', '/login']],
    ['/', '/about', '/users/1', '/users/2', '/login'],
  ],
  [[['go', -2], ['pushPath', '/login'], ['goBack']], ['/', '/about', '/login'], 1],
]) {
  test(`${requests.map((request) => request.join(' ')).join(', ')} keep their order`, async ({
    tab,
  }) => {
    const app = await open(tab);
    await inOneTick(tab, requests);
    await tab.pause(300);
    await app.expectAt(stack[index]);
    await app.expectStack(stack, index);
  });
}

test('goBack doesn’t overtake a later push that has to load', async ({ tab }) => {
  const app = await open(tab);
  await inOneTick(tab, [['goBack'], ['pushPath', '/slow']]);
  await tab.poll(() => location.pathname).toBe('/users/1');
  await app.release();
  await app.expectAt('/slow');
  await app.expectStack(['/', '/about', '/users/1', '/slow']);
});

test('goBack stands when a later push is refused', async ({ tab }) => {
  const app = await open(tab);
  await inOneTick(tab, [['goBack'], ['pushPath', '/denied']]);
  await app.expectAt('/users/1');
  await app.expectStack(['/', '/about', '/users/1', '/users/2'], 2);
});

test('a blocked Back is undone once, though the main thread is busy', async ({ tab }) => {
  const app = await open(tab);
  await app.go(-1);
  await app.expectAt('/users/1');
  await tab.evaluate(() => {
    window.moves = [];
    addEventListener('popstate', () => moves.push(location.pathname));
    function work() {
      for (const end = performance.now() + 1500; performance.now() < end;);
      app.dispatch(lib.cancelNavigation());
    }
    addEventListener('popstate', work, { once: true });
    app.isDirty = true;
    history.back();
  });
  await tab.poll(() => moves.length).toBeGreaterThan(1);
  await tab.pause(1500);
  expect(await tab.evaluate(() => moves)).toEqual(['/about', '/users/1']);
  await app.expectAt('/users/1');
  await app.expectStack(['/', '/about', '/users/1', '/users/2'], 2);
});

test('a second Back during the undo of the first loses no entry', async ({ tab }) => {
  const app = await open(tab);
  await tab.evaluate(() => {
    addEventListener('popstate', () => history.back(), { once: true });
    app.isDirty = true;
    history.back();
  });
  await tab.pause(300);
  await app.expectAt('/users/2', 'blocked');
  await tab.pause(300);
  await app.expectAt('/users/2', 'blocked');
  await app.expectStack(['/', '/about', '/users/1', '/users/2']);
});

test('Back from the bfcache ends a navigation whose guard left the document', async ({ tab }) => {
  const app = await open(tab);
  await app.set({ wasCached: true });
  await tab.changeDocument(() => app.push('/away'));
  expect(await tab.evaluate(() => location.pathname)).toBe('/elsewhere.html');
  await tab.changeDocument(() => history.back());
  expect(await tab.evaluate(() => app.wasCached)).toBe(true);
  await app.expectAt('/users/2');

  await app.push('/login');
  await app.set({ isDirty: true });
  await app.go(-2);
  await app.expectAt('/login', 'blocked');
  await app.expectStack(['/', '/about', '/users/1', '/users/2', '/login']);
});

test('after a jump from another document, the store has the entry that shows', async ({
  tab,
  engine,
}) => {
  await open(tab);
  await tab.changeDocument(() => location.assign('/elsewhere.html?next'));
  await tab.changeDocument(() => history.go(-3));
  // From its bfcache, Firefox shows the entry that was left, whichever was asked for.
  const path = engine === 'firefox' ? await tab.evaluate(() => location.pathname) : '/about';
  await tab.poll(() => [location.pathname, app.state().path]).toEqual([path, path]);
});
