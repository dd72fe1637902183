import { expect } from '@playwright/test';
import { test } from '../support/engines';
import { servePage } from '../support/serve';

const PART_AT = 2000;
const app = servePage('react');

test.afterEach(async ({ tab }) => expect(await tab.evaluate(() => errors)).toEqual([]));

const expectText = (tab, text) =>
  tab.poll(() => document.querySelector('main').innerText).toContain(text);
const expectFocus = (tab, text) => tab.poll(() => document.activeElement.textContent).toBe(text);
const scrollTo = (tab, top) => tab.evaluate((y) => scrollTo({ top: y, behavior: 'instant' }), top);
const expectTop = (tab, top) => tab.poll(() => scrollY).toBe(top);
const arrive = (tab) => tab.evaluate(() => window.arrive());

async function open(tab, path, title, top) {
  await tab.goto(app.url + path);
  await expectText(tab, title);
  await scrollTo(tab, top);
}

test('goes to the top on a push, and back to each saved place', async ({ tab }) => {
  await open(tab, '/', 'List', 1200);
  await tab.click('tall');
  await expectTop(tab, 0);
  await scrollTo(tab, 700);
  // The short page would cut the position down, were it saved after the render.
  await tab.click('short');
  await tab.go(-1);
  await expectTop(tab, 700);
  await tab.go(-1);
  await expectTop(tab, 1200);
  await tab.go(1);
  await expectTop(tab, 700);
});

test('keeps the places of this entry and the one before through a reload', async ({ tab }) => {
  await open(tab, '/', 'List', 1200);
  await tab.click('tall');
  await scrollTo(tab, 700);
  await tab.reload();
  await expectTop(tab, 700);
  await tab.go(-1);
  await expectTop(tab, 1200);
});

test('starts at the top when the same URL is opened afresh', async ({ tab }) => {
  await open(tab, '/tall', 'Tall', 700);
  await open(tab, '/short', 'Short', 0);
  await tab.goto(`${app.url}/tall`);
  await expectText(tab, 'Tall');
  await tab.nextFrames();
  await expectTop(tab, 0);
});

test('scrolls to an anchor and focuses it, past its twin in a hidden page', async ({ tab }) => {
  await open(tab, '/', 'List', 0);
  await tab.click('part of tall');
  await expectTop(tab, PART_AT);
  await expectFocus(tab, 'Part');
});

test('opens a deep link at its anchor, and doesn’t jump on updateQuery', async ({ tab }) => {
  await tab.goto(`${app.url}/tall#part`);
  await expectTop(tab, PART_AT);
  await scrollTo(tab, 700);
  await tab.click('query');
  await tab.poll(() => location.href).toBe(`${app.url}/tall?page=2#part`);
  await tab.nextFrames();
  await expectTop(tab, 700);
  await expectFocus(tab, 'query');
});

for (const link of ['part of this', 'native anchor']) {
  test(`"${link}" jumps each time, and Back returns`, async ({ tab }) => {
    await open(tab, '/tall', 'Tall', 300);
    for (let round = 0; round < 2; round++) {
      await tab.click(link);
      await expectTop(tab, PART_AT);
      await scrollTo(tab, 900);
      await tab.click(link);
      await expectTop(tab, PART_AT);
      await scrollTo(tab, 900);
      await tab.go(-1);
      await expectTop(tab, 300);
    }
  });
}

test('waits for a lazy view, on a push and on a reload', async ({ tab }) => {
  await open(tab, '/short', 'Short', 0);
  await tab.click('part of lazy');
  await expectText(tab, 'Loading');
  await arrive(tab);
  await expectTop(tab, PART_AT);
  await tab.poll(() => document.querySelector('[role=status]').textContent).toBe('Lazy');

  await scrollTo(tab, 700);
  await tab.reload();
  await expectText(tab, 'Loading');
  await arrive(tab);
  await expectTop(tab, 700);
});

test('waits for content that a page fetches itself, unless the user acts', async ({ tab }) => {
  await open(tab, '/late', 'Empty', 0);
  await arrive(tab);
  await expectText(tab, 'Late');
  await scrollTo(tab, 700);

  await tab.reload();
  await expectText(tab, 'Empty');
  await arrive(tab);
  await expectTop(tab, 700);

  await tab.reload();
  await expectText(tab, 'Empty');
  await tab.press('a');
  await arrive(tab);
  await expectText(tab, 'Late');
  await tab.nextFrames();
  await expectTop(tab, 0);
});

test('a kept list has its text and both scroll positions on Back', async ({ tab }) => {
  await open(tab, '/', 'List', 0);
  await tab.evaluate(() => document.querySelector('input').focus());
  for (const key of 'ada') await tab.press(key);
  // Firefox brings the caret into view a frame later, which would undo the scroll below.
  await tab.nextFrames();
  await tab.evaluate(() => document.querySelector('#kept').scrollTo(0, 400));
  await scrollTo(tab, 1200);
  await tab.click('short');
  await tab.poll(() => document.querySelector('#kept').offsetHeight).toBe(0);
  await expectFocus(tab, 'Short');

  await tab.go(-1);
  await expectFocus(tab, 'List');
  await expectTop(tab, 1200);
  expect(await tab.evaluate(() => document.querySelector('input').value)).toBe('ada');
  expect(await tab.evaluate(() => document.querySelector('#kept').scrollTop)).toBe(400);
});

test('Back returns from a hash that a script set', async ({ tab }) => {
  await open(tab, '/tall', 'Tall', 300);
  await tab.nextFrames();
  await tab.evaluate(() => (location.hash = 'part'));
  await expectTop(tab, PART_AT);
  await tab.go(-1);
  await expectTop(tab, 300);
});

test('Back returns from a plain anchor that had to wait for a guard', async ({ tab }) => {
  await open(tab, '/tall', 'Tall', 300);
  await tab.evaluate(() => void (window.verdict = new Promise((pass) => (window.pass = pass))));
  await tab.click('native anchor');
  await expectTop(tab, PART_AT);
  await tab.nextFrames();
  await tab.evaluate(() => window.pass(true));
  await expectFocus(tab, 'Part');
  await tab.go(-1);
  await expectTop(tab, 300);
});

test('comes back from the bfcache where it was left', async ({ tab }) => {
  await open(tab, '/', 'List', 0);
  await tab.click('tall');
  await scrollTo(tab, 700);
  await tab.evaluate(() => (window.wasCached = true));
  await tab.changeDocument(() => location.assign('/elsewhere.html'));
  await tab.changeDocument(() => history.back());
  expect(await tab.evaluate(() => window.wasCached)).toBe(true);
  await tab.pause(200);
  await expectTop(tab, 700);
});

test('Back and a reload return to where a page from time travel was left', async ({ tab }) => {
  await open(tab, '/tall', 'Tall', 0);
  await tab.evaluate(() => void (window.snapshot = store.getState()));
  await tab.click('short');
  await tab.evaluate(() => void store.dispatch({ type: 'load', snapshot }));
  await expectText(tab, 'Tall');
  await scrollTo(tab, 700);
  await tab.click('short');
  await expectTop(tab, 0);
  await tab.go(-1);
  await expectTop(tab, 700);
  await tab.reload();
  await expectTop(tab, 700);
});

test('stays put when another script tidies the address, and on Back to it', async ({ tab }) => {
  await open(tab, '/tall?utm=1', 'Tall', 700);
  await tab.evaluate(() => history.replaceState({}, '', '/tall'));
  await tab.nextFrames();
  await expectTop(tab, 700);
  await tab.click('short');
  await expectTop(tab, 0);
  await tab.go(-1);
  await expectTop(tab, 700);
});

test('under smooth scrolling, only a move within the page glides', async ({ tab }) => {
  await open(tab, '/', 'List', 4000);
  const follow = (text) =>
    tab.evaluate(async (wanted) => {
      document.documentElement.style.scrollBehavior = 'smooth';
      [...document.links].find((link) => link.textContent === wanted).click();
      await new Promise((resolve) => setTimeout(resolve));
      return scrollY;
    }, text);
  expect(await follow('part of tall')).toBe(PART_AT);

  await tab.click('tall');
  await expectTop(tab, 0);
  expect(await follow('part of this')).toBeLessThan(PART_AT);
  await expectTop(tab, PART_AT);
});

test('a dialog with its own URL leaves the page under it in place, and returns the focus', async ({
  tab,
}) => {
  await open(tab, '/album', 'Album', 700);
  async function openDialog() {
    await tab.click('photo');
    await expectFocus(tab, 'close');
    await expectTop(tab, 700);
  }
  for (const close of [() => tab.go(-2), () => tab.click('close')]) {
    await openDialog();
    await tab.click('next');
    await close();
    await expectFocus(tab, 'photo');
    await expectTop(tab, 700);
  }
  await openDialog();
  await tab.click('leave');
  await expectFocus(tab, 'Tall');
  await expectTop(tab, 0);
});
