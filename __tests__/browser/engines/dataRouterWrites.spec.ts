import { expect } from '@playwright/test';
import { expectAt } from '../support/dataRouterPage';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const served = servePage('reactRouter');

test.use({ throttles: true });

test.beforeEach(async ({ tab }) => {
  await tab.goto(`${served.url}/`);
  await expectAt(tab, '/');
  await tab.click('Two');
  await expectAt(tab, '/two');
});

test('a data router’s link waits while the browser throttles', async ({ tab }) => {
  await tab.evaluate(() => {
    try {
      for (let count = 0; count < 400; count++) history.replaceState(history.state, '');
    } catch {
      // The limit is reached.
    }
    document.querySelector('a[href="/one"]').click();
  });
  await tab.poll(() => app.loads.at(-1)).toBe('one');
  await expectAt(tab, '/two', 'loading');

  await expectAt(tab, '/one');
  await tab.go(-1);
  await expectAt(tab, '/two');
  expect(await tab.evaluate(() => [app.commits, errors, Object.keys(history)])).toEqual([
    ['/', '/two', '/one', '/two'],
    [],
    [],
  ]);
});

test('a data router’s write to another origin is reported once, and holds nothing up', async ({
  tab,
}) => {
  await tab.evaluate(
    (href) => {
      document.head.append(Object.assign(document.createElement('base'), { href }));
      app.store.dispatch(app.pushPath('/one'));
    },
    // The same server under another name is another origin.
    served.url.replace('127.0.0.1', 'localhost'),
  );
  await tab.poll(() => errors.length).toBeGreaterThan(0);
  await tab.pause(600);
  await expectAt(tab, '/two');
  expect(await tab.evaluate(() => errors.splice(0))).toEqual([
    expect.stringContaining('<base href>'),
  ]);

  await tab.evaluate(() => document.querySelector('base').remove());
  await tab.click('One');
  await expectAt(tab, '/one');
  await tab.go(-1);
  await expectAt(tab, '/two');
});
