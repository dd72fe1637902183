// Only Playwright's own driver shows this prompt: WebDriver accepts it unseen.
import { expect, test } from '@playwright/test';
import { serveCorePage } from './support/corePage';

const server = serveCorePage();

test('a reload prompts only when a blocker says so', async ({ page }) => {
  await page.addInitScript(`sessionStorage.setup = '{ "kind": "browser" }'`);
  await page.goto(server.url);
  const prompts = [];
  page.on('dialog', (dialog) => (prompts.push(dialog.type()), dialog.accept()));
  // Browsers prompt only after a gesture.
  await page.click('#anchor');
  await page.reload();
  expect(prompts).toEqual([]);

  await page.click('#anchor');
  await page.evaluate(() => (window.app.isDirty = true));
  await page.reload();
  expect(prompts).toEqual(['beforeunload']);
});
