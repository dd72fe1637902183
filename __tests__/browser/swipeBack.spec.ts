import { expect, test } from '@playwright/test';
import { servePage } from './support/serve';

const app = servePage('radix');

for (const guard of ['no async guard', 'an async guard']) {
  test(`a swipe back with ${guard} isn’t animated again, but the next link is`, async ({
    page,
  }) => {
    await page.goto(`${app.url}/photos?transition`);
    // No driver can swipe, so the events of a real Back say that the browser has animated it.
    await page.evaluate((isAsync) => {
      if (isAsync)
        Object.defineProperty(window, 'verdict', {
          get: () => new Promise((pass) => setTimeout(pass, 20, true)),
        });
      Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', {
        get: () => window.isSwipe,
      });
      const start = document.startViewTransition.bind(document);
      window.animations = 0;
      document.startViewTransition = (options) => (window.animations++, start(options));
    }, guard === 'an async guard');

    async function countAfter(move, text) {
      await move();
      await expect(page.locator('main')).toContainText(text);
      // Two frames give a late transition the time to start.
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      await page.waitForFunction(() => !document.getAnimations().length);
      return page.evaluate(() => window.animations);
    }
    const follow = () =>
      countAfter(() => page.getByText('settings', { exact: true }).first().click(), 'Settings');
    const goBack = (isSwipe) =>
      countAfter(
        () => page.evaluate((is) => ((window.isSwipe = is), history.back()), isSwipe),
        'Photos',
      );

    expect(await follow()).toBe(1);
    expect(await goBack(true)).toBe(1);
    expect(await follow()).toBe(2);
    expect(await goBack(false)).toBe(3);
  });
}
