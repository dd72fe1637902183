import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { sequences } from '../model/commands';
import { serveCorePage } from './support/corePage';

const server = serveCorePage();

test('300 random sequences keep the store, the browser and the model in step', async ({ page }) => {
  test.setTimeout(600_000);
  await page.goto(server.url);
  for (const commands of fc.sample(sequences, { seed: 20261220, numRuns: 300 })) {
    const failure = await page.evaluate(
      (given) => window.runInBrowser(given).catch((error) => error.message),
      commands,
    );
    expect(failure, JSON.stringify(commands)).toBeUndefined();
  }
});
