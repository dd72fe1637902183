import { expect } from '@playwright/test';
import { openCorePage, serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();

const sendAway = (tab) =>
  tab.evaluate(() => {
    const guard = async () => lib.redirectDocument('/elsewhere.html?login');
    app.routing.on(routes.about, { guard });
  });

async function expectLeftFrom(tab, path) {
  await tab.poll(() => location.pathname + location.search).toBe('/elsewhere.html?login');
  await tab.changeDocument(() => history.back());
  await tab.poll(() => [location.pathname, window.app?.state().path]).toEqual([path, path]);
}

test('redirectDocument from a guard leaves, and Back returns to the page before', async ({
  tab,
}) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/users/1');
  await sendAway(tab);
  await app.push('/about');
  await expectLeftFrom(tab, '/users/1');
});

test('it takes the place of a page that is showing, so that Back is no trap', async ({
  tab,
  engine,
}) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/users/1', '/about');
  await sendAway(tab);
  // From its bfcache, Firefox shows the entry that was replaced, even with no router on the page.
  await expectLeftFrom(tab, engine === 'firefox' ? '/about' : '/users/1');
  expect(await tab.evaluate(() => app.state().name)).toBe(engine === 'firefox' ? null : 'user');
});

test('it isn’t called off by the undoing of a refused Back', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/about', '/users/1');
  await sendAway(tab);
  await app.dispatch('goBack');
  await expectLeftFrom(tab, '/users/1');
});

test('it can be dispatched, with a whole URL', async ({ tab }) => {
  const app = await openCorePage(tab, server.url, 'browser');
  await app.push('/users/1');
  await app.dispatch('redirectDocument', `${server.url}/elsewhere.html?login`);
  await expectLeftFrom(tab, '/users/1');
});
