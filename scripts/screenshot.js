// Takes the README's picture of examples/basic. Run `npm run build` first.
import { chromium } from '@playwright/test';
import { createServer } from 'vite';
import { findChromium } from './findChromium.js';

const server = await createServer({ root: 'examples/basic', server: { port: 0 } });
await server.listen();
const browser = await chromium.launch({ executablePath: findChromium() });

try {
  const page = await browser.newPage({
    viewport: { width: 1240, height: 720 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole('link', { name: 'Grace Hopper' }).click();
  await page.getByRole('link', { name: 'Edit note' }).click();
  await page.getByRole('link', { name: 'Users' }).click();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByRole('link', { name: 'Lynn Conway' }).click();
  await page.getByRole('heading', { name: 'Lynn Conway' }).waitFor();

  // Two steps into the past, on the second page of the list.
  const slider = page.getByRole('slider');
  await slider.fill(String((await slider.inputValue()) - 2));
  await slider.blur();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  await server.close();
}
