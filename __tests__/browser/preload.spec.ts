import { expect, test } from '@playwright/test';
import { servePage } from './support/serve';

const app = servePage('preload');

// Six links of 100 pixels are in view.
test.use({ viewport: { width: 600, height: 550 }, hasTouch: true });
test.afterEach(async ({ page }) => expect(await page.evaluate(() => errors)).toEqual([]));

const link = (page, id) => page.getByText(`Item ${id}`, { exact: true });
/** Sorted, because a browser tells of the links in view in any order. */
const readLoads = (page) => page.evaluate(() => loads.map(({ id }) => id).sort((a, b) => a - b));
const expectLoads = (page, ids) => expect.poll(() => readLoads(page)).toEqual(ids);
const answerAll = (page, data) =>
  page.evaluate((text) => loads.forEach(({ answer }) => answer(text)), data);
const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

test.describe('intent', () => {
  // The clock stands still, so that a slow machine can't make a crossing last 50 ms.
  test.beforeEach(async ({ page }) => {
    await page.clock.install({ time: 0 });
    await page.goto(`${app.url}/intent`);
    await expect(link(page, 0)).toBeVisible();
    await page.clock.pauseAt(3_600_000);
  });

  test('a mouse loads the link that it rests on, and not those that it crosses', async ({
    page,
  }) => {
    for (const y of [50, 150, 250]) {
      await page.mouse.move(50, y);
      await page.clock.runFor(40);
    }
    expect(await readLoads(page)).toEqual([]);
    await page.clock.runFor(10);
    await expectLoads(page, [2]);
    await answerAll(page, 'early');
    await page.mouse.click(50, 250);
    await expect(page.locator('output')).toHaveText('early');
    expect(await readLoads(page)).toEqual([2]);
  });

  test('a link that the mouse has left loads afresh', async ({ page }) => {
    await page.mouse.move(50, 50);
    await page.clock.runFor(50);
    await answerAll(page, 'before the save');
    await page.mouse.move(400, 50);
    await page.mouse.click(50, 50);
    await expectLoads(page, [0, 0]);
    await answerAll(page, 'after the save');
    await expect(page.locator('output')).toHaveText('after the save');
  });

  test('the keyboard loads at once', async ({ page }) => {
    await page.keyboard.press('Tab');
    await expectLoads(page, [0]);
  });

  test('a touch loads at once, and its click takes the result', async ({ page }) => {
    // Only a load that has begun while the finger is down gets an answer.
    await page.evaluate(() =>
      addEventListener('touchend', () => loads.forEach(({ answer }) => answer('early')), true),
    );
    await page.touchscreen.tap(50, 150);
    await expect(page.locator('output')).toHaveText('early');
    await page.clock.runFor(1000);
    expect(await readLoads(page)).toEqual([1]);
  });
});

test.describe('viewport', () => {
  test('loads the links in view, four at a time, and more after a scroll', async ({ page }) => {
    await page.goto(`${app.url}/viewport`);
    await expect.poll(() => readLoads(page)).toHaveLength(4);
    await nextFrames(page);
    expect(await readLoads(page)).toHaveLength(4);
    await answerAll(page, 'early');
    await expectLoads(page, [0, 1, 2, 3, 4, 5]);
    await answerAll(page, 'early');
    await page.evaluate(() => scrollTo(0, 200));
    await expectLoads(page, [0, 1, 2, 3, 4, 5, 6, 7]);
    await link(page, 4).click();
    await expect(page.locator('output')).toHaveText('early');
  });

  test('loads nothing under Save-Data', async ({ page, context }) => {
    const session = await context.newCDPSession(page);
    await session.send('Emulation.setDataSaverOverride', { dataSaverEnabled: true });
    await page.goto(`${app.url}/viewport`);
    await expect(link(page, 0)).toBeVisible();
    await nextFrames(page);
    expect(await page.evaluate(() => [navigator.connection.saveData, loads])).toEqual([true, []]);
  });
});
