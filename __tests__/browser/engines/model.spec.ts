import { expect } from '@playwright/test';
import fc from 'fast-check';
import { browserSequences } from '../../model/commands';
import { serveCorePage } from '../support/corePage';
import { test } from '../support/engines';

const server = serveCorePage();
const RUNS = { chromium: 300, firefox: 200, webkit: 100 };
const seed = Number(process.env.MODEL_SEED ?? 20261220);

test('random sequences keep the store, the browser and the model in step', async ({
  tab,
  engine,
}) => {
  const numRuns = Number(process.env.MODEL_RUNS ?? RUNS[engine]);
  test.setTimeout(60_000 + numRuns * 4000);
  for (const [run, commands] of fc.sample(browserSequences, { seed, numRuns }).entries()) {
    // WebKit's throttle can't be turned off, but each document has an allowance of its own.
    if (run % (engine === 'webkit' ? 3 : 50) === 0) await tab.goto(`${server.url}/?${run}`);
    const failure = await tab.evaluate(
      (given) =>
        Promise.race([
          runInBrowser(given).catch((error) => error.message),
          new Promise((resolve) => setTimeout(resolve, 45_000, `It hangs at ${location.href}`)),
        ]),
      commands,
    );
    expect(failure, JSON.stringify(commands)).toBeUndefined();
  }
});
