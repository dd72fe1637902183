// The `test` of the scenarios in ../engines, which run in Chromium, Firefox and WebKit.
import { test as base, expect } from '@playwright/test';
import { launchChromium, launchFirefox } from './drivers/puppeteer';
import { launchWebKit } from './drivers/webKit';

const launchers = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

/** What a scenario can do with a tab, built on the little that every driver has. */
function createTab(driver) {
  /** Calls a function in the page. Arguments and the result travel as JSON. */
  async function evaluate(work, ...args) {
    const outcome = await driver.run(`(async () => (${work})(...${JSON.stringify(args)}))().then(
      (value) => JSON.stringify({ value }),
      (error) => JSON.stringify({ error: String(error) }),
    )`);
    const { value, error } = JSON.parse(outcome);
    if (error) throw new Error(error);
    return value;
  }

  /** Reads until the matcher passes. A read fails while the tab is between documents. */
  const poll = (read, ...args) =>
    expect.poll(() => evaluate(read, ...args).catch(String), {
      intervals: [20, 50, 100],
      timeout: 30_000,
    });

  /** Runs `leave` in the page, and waits for another document, be it new or from the bfcache. */
  async function changeDocument(leave, ...args) {
    const mark = Math.random();
    // Later, because a driver loses its answer with the document.
    await driver.run(
      `void (window.mark = ${mark}, setTimeout(${leave}, 50, ...${JSON.stringify(args)}))`,
    );
    await poll((old) => window.mark !== old && document.readyState, mark).toBe('complete');
  }

  return {
    evaluate,
    poll,
    changeDocument,
    goto: driver.goto,
    press: driver.press,
    reload: () => changeDocument(() => location.reload()),
    /** Moves within the document, and waits until the browser has. */
    go: (delta) =>
      evaluate(
        (by) =>
          new Promise((resolve) => {
            addEventListener('popstate', () => resolve(), { once: true });
            history.go(by);
          }),
        delta,
      ),
    /** A real click on the link or button with this text, which must be in view. */
    async click(text) {
      const point = await evaluate((wanted) => {
        const { x, y, width, height } = [...document.querySelectorAll('a, button')]
          .find((element) => element.textContent.trim() === wanted)
          .getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      }, text);
      await driver.click(...point);
    },
    /** Gives something that must not happen the time to happen. */
    pause: (ms) => evaluate((time) => new Promise((resolve) => setTimeout(resolve, time)), ms),
    nextFrames: () =>
      evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      ),
  };
}

export const test = base.extend({
  engine: ['chromium', { option: true, scope: 'worker' }],
  /** Automation turns off the limit on history calls, except in WebKit. */
  throttles: [false, { option: true, scope: 'worker' }],
  launched: [
    async ({ engine, throttles }, use) => {
      const launched = await launchers[engine]({ throttles });
      await use(launched);
      await launched.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async tab({ launched }, use) {
    const driver = await launched.openTab();
    await use(createTab(driver));
    await driver.close();
  },
});
