import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const app = servePage('radix');
const WEBDRIVER_KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014' };

test.afterEach(async ({ tab }) => expect(await tab.evaluate(() => errors)).toEqual([]));

const press = (tab, engine, key) => tab.press(engine === 'webkit' ? WEBDRIVER_KEYS[key] : key);
const expectText = (tab, text) => tab.poll(() => document.body.innerText).toContain(text);
const expectFocus = (tab, text) => tab.poll(() => document.activeElement.textContent).toBe(text);
const expectAddress = (tab, path) => tab.poll(() => location.href).toBe(app.url + path);

/** Waits out any animation, during which the page takes no input. */
async function expectTop(tab, top) {
  await tab.nextFrames();
  await tab.poll(() => [scrollY, document.getAnimations().length]).toEqual([top, 0]);
}

async function open(tab, path, text) {
  await tab.goto(app.url + path);
  await expectText(tab, text);
  await tab.evaluate(() => scrollTo(0, 700));
}

test('the arrow keys go on working after Enter on a tab', async ({ tab, engine }) => {
  await open(tab, '/settings/profile', 'Your profile');
  await tab.evaluate(() => document.querySelector('[role=tab]').focus());
  for (const name of ['billing', 'team']) {
    await press(tab, engine, 'ArrowRight');
    await expectFocus(tab, name);
    await press(tab, engine, 'Enter');
    await expectText(tab, `Your ${name}`);
    await expectTop(tab, 700);
    await expectFocus(tab, name);
  }
  await tab.click('settings');
  await expectFocus(tab, 'Settings');
  await expectTop(tab, 0);
});

for (const search of ['', '?transition']) {
  test(`a dialog keeps /photos${search} in place, and returns the focus`, async ({
    tab,
    engine,
  }) => {
    await open(tab, `/photos${search}`, 'Photos');
    const closers = [
      () => press(tab, engine, 'Escape'),
      () => tab.click('close'),
      () => tab.go(-1),
    ];
    async function openDialog() {
      await tab.click('open');
      await expectFocus(tab, 'close');
      await expectAddress(tab, '/photo/7');
      await expectTop(tab, 700);
    }
    for (const close of closers) {
      await openDialog();
      await close();
      await expectAddress(tab, `/photos${search}`);
      await expectFocus(tab, 'open');
      await expectTop(tab, 700);
    }
    await openDialog();
    await tab.click('leave');
    await expectFocus(tab, 'Settings');
    await expectTop(tab, 0);
  });
}

test('the dialog’s mask is its link’s href, and a reload opens the full page', async ({ tab }) => {
  await open(tab, '/photos', 'Photos');
  expect(await tab.evaluate(() => document.querySelector('main a').pathname)).toBe('/photo/7');
  await tab.click('open');
  await expectText(tab, 'Peek at 7');
  await tab.reload();
  await expectText(tab, 'Photo 7');
});

test('false leaves the scroll and the focus alone, but not on Back', async ({ tab }) => {
  await open(tab, '/photos', 'Photos');
  await tab.click('quietly');
  await expectText(tab, 'Your profile');
  await expectTop(tab, 700);
  await expectFocus(tab, 'quietly');
  await tab.evaluate(() => scrollTo(0, 200));
  await tab.go(-1);
  await expectTop(tab, 700);
  await tab.poll(() => document.activeElement.tagName).toBe('MAIN');
});

test('true treats a change of query as a new page', async ({ tab }) => {
  await open(tab, '/photos', 'Photos');
  await tab.click('page 2');
  await tab.poll(() => document.activeElement.tagName).toBe('MAIN');
  await tab.evaluate(() => scrollTo(0, 700));
  await tab.evaluate(() => void store.dispatch(updateQuery({ page: 3 }, { scroll: true })));
  await expectAddress(tab, '/photos?page=3');
  await expectTop(tab, 0);
});

test('a debounced box shows each key, and adds one entry', async ({ tab }) => {
  await open(tab, '/photos', 'Photos');
  const entries = await tab.evaluate(() => {
    window.debounce = 600_000;
    document.querySelector('input').focus();
    return history.length;
  });
  for (const key of 'ad') await tab.press(key);
  await tab.poll(() => [document.activeElement.value, location.search]).toEqual(['ad', '']);
  await tab.evaluate(() => void (window.debounce = 10));
  await tab.press('a');
  await expectAddress(tab, '/photos?q=ada');
  expect(await tab.evaluate(() => history.length)).toBe(entries + 1);
});
