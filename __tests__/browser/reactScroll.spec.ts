import { expect, test } from '@playwright/test';
import { collectErrors, serveApp } from './support/serve.js';

const PART_AT = 2000;
const app = serveApp('__tests__/browser/pages/react');

let errors;
test.beforeEach(({ page }) => void (errors = collectErrors(page)));
test.afterEach(() => expect(errors).toEqual([]));

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const click = (page, text) => page.getByText(text, { exact: true }).click();
const scrollTo = (page, top) => page.evaluate((y) => window.scrollTo(0, y), top);
const expectTop = (page, top) => expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
const arrive = (page) => page.evaluate(() => window.arrive());
const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

async function open(page, path, title, top) {
  await page.goto(app.url + path);
  await heading(page, title).waitFor();
  await scrollTo(page, top);
}

test('goes to the top on a push, and back to each saved place', async ({ page }) => {
  await open(page, '/', 'List', 1200);
  await click(page, 'tall');
  await expectTop(page, 0);
  await scrollTo(page, 700);
  // The short page would cut the position down, were it saved after the render.
  await click(page, 'short');
  await page.goBack();
  await expectTop(page, 700);
  await page.goBack();
  await expectTop(page, 1200);
  await page.goForward();
  await expectTop(page, 700);
});

test('keeps the places of this entry and the one before through a reload', async ({ page }) => {
  await open(page, '/', 'List', 1200);
  await click(page, 'tall');
  await scrollTo(page, 700);
  await page.reload();
  await expectTop(page, 700);
  await page.goBack();
  await expectTop(page, 1200);
});

test('starts at the top when the same URL is opened afresh', async ({ page }) => {
  await open(page, '/tall', 'Tall', 700);
  await open(page, '/short', 'Short', 0);
  await page.goto(`${app.url}/tall`);
  await heading(page, 'Tall').waitFor();
  await nextFrames(page);
  await expectTop(page, 0);
});

test('scrolls to an anchor and focuses it, past its twin in a hidden page', async ({ page }) => {
  await open(page, '/', 'List', 0);
  await click(page, 'part of tall');
  await expectTop(page, PART_AT);
  await expect(heading(page, 'Part')).toBeFocused();
});

test('opens a deep link at its anchor, and doesn’t jump on updateQuery', async ({ page }) => {
  await page.goto(`${app.url}/tall#part`);
  await expectTop(page, PART_AT);
  await scrollTo(page, 700);
  await click(page, 'query');
  await expect(page).toHaveURL(`${app.url}/tall?page=2#part`);
  await nextFrames(page);
  await expectTop(page, 700);
  await expect(page.getByRole('button')).toBeFocused();
});

for (const link of ['part of this', 'native anchor']) {
  test(`"${link}" jumps each time, and Back returns`, async ({ page }) => {
    await open(page, '/tall', 'Tall', 300);
    for (let round = 0; round < 2; round++) {
      await click(page, link);
      await expectTop(page, PART_AT);
      await scrollTo(page, 900);
      await click(page, link);
      await expectTop(page, PART_AT);
      await scrollTo(page, 900);
      await page.goBack();
      await expectTop(page, 300);
    }
  });
}

test('waits for a lazy view, on a push and on a reload', async ({ page }) => {
  await open(page, '/short', 'Short', 0);
  await click(page, 'part of lazy');
  await page.getByText('Loading').waitFor();
  await arrive(page);
  await expectTop(page, PART_AT);
  await expect(page.getByRole('status')).toHaveText('Lazy');

  await scrollTo(page, 700);
  await page.reload();
  await page.getByText('Loading').waitFor();
  await arrive(page);
  await expectTop(page, 700);
});

test('waits for content that a page fetches itself, unless the user acts', async ({ page }) => {
  // The wait has a limit, which a slow machine must not reach.
  await page.clock.setFixedTime(0);
  await open(page, '/late', 'Empty', 0);
  await arrive(page);
  await heading(page, 'Late').waitFor();
  await scrollTo(page, 700);

  await page.reload();
  await heading(page, 'Empty').waitFor();
  await arrive(page);
  await expectTop(page, 700);

  await page.reload();
  await heading(page, 'Empty').waitFor();
  await page.keyboard.press('Shift');
  await arrive(page);
  await heading(page, 'Late').waitFor();
  await nextFrames(page);
  await expectTop(page, 0);
});

test('a kept list has its text and both scroll positions on Back', async ({ page }) => {
  await open(page, '/', 'List', 0);
  const pane = page.getByTestId('pane');
  await page.getByLabel('Filter').fill('ada');
  await pane.evaluate((element) => element.scrollTo(0, 400));
  await scrollTo(page, 1200);
  await click(page, 'short');
  await expect(pane).toBeHidden();
  await expect(heading(page, 'Short')).toBeFocused();

  await page.goBack();
  await expect(heading(page, 'List')).toBeFocused();
  await expectTop(page, 1200);
  await expect(page.getByLabel('Filter')).toHaveValue('ada');
  expect(await pane.evaluate((element) => element.scrollTop)).toBe(400);
});
