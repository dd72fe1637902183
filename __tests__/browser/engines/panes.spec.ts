import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const app = servePage('panes');

test.afterEach(async ({ tab }) => expect(await tab.evaluate(() => errors)).toEqual([]));

const readTops = (selectors) =>
  Object.fromEntries(selectors.map((each) => [each, document.querySelector(each)?.scrollTop]));
const expectTops = (tab, tops) => tab.poll(readTops, Object.keys(tops)).toEqual(tops);
const expectText = (tab, text) =>
  tab.poll(() => document.querySelector('main').textContent).toBe(text);
const remount = (tab) => tab.evaluate(() => window.remount());

async function scroll(tab, tops) {
  await tab
    .poll((all) => all.every((each) => document.querySelector(each)), Object.keys(tops))
    .toBe(true);
  await tab.evaluate((all) => {
    for (const [selector, top] of Object.entries(all))
      document.querySelector(selector).scrollTo(0, top);
  }, tops);
  await tab.nextFrames();
}

test('each pane starts at the top, and is restored on Back and after a reload', async ({ tab }) => {
  await tab.goto(app.url);
  await scroll(tab, { main: 1500, aside: 200 });
  await tab.click('two');
  await expectTops(tab, { main: 0, aside: 0 });
  await scroll(tab, { main: 700, aside: 90 });
  await tab.reload();
  await expectTops(tab, { main: 700, aside: 90 });
  await tab.go(-1);
  await expectTops(tab, { main: 1500, aside: 200 });
  expect(await tab.evaluate(() => history.scrollRestoration)).toBe('auto');
});

for (const link of ['part', 'native anchor']) {
  test(`"${link}" scrolls only the pane that holds the anchor, and Back returns`, async ({
    tab,
  }) => {
    await tab.goto(app.url);
    await scroll(tab, { main: 300, aside: 200 });
    await tab.click(link);
    await tab.nextFrames();
    await expectTops(tab, { main: 2000, aside: 200 });
    await tab.go(-1);
    await expectTops(tab, { main: 300, aside: 200 });
  });
}

test('a pane that mounts late is restored, and so is one that takes its place', async ({ tab }) => {
  await tab.goto(`${app.url}/late`);
  await expectText(tab, 'Empty');
  await remount(tab);
  await scroll(tab, { '.late': 600 });
  await tab.click('two');
  await expectText(tab, 'Two');
  await tab.go(-1);
  await expectText(tab, 'Empty');
  await tab.press('a');
  await remount(tab);
  await expectTops(tab, { '.late': 600 });

  await scroll(tab, { '.late': 800 });
  await remount(tab);
  await tab.nextFrames();
  await expectTops(tab, { '.late': 800 });
});

test('a page that renders its own ScrollRestoration is restored on Back', async ({ tab }) => {
  await tab.goto(`${app.url}/own`);
  await scroll(tab, { '.own': 600 });
  await tab.click('two');
  await expectText(tab, 'Two');
  await tab.click('own');
  await expectTops(tab, { '.own': 0 });
  await tab.go(-2);
  await expectTops(tab, { '.own': 600 });
});
