// `npm run screenshot` takes the README's picture of examples/basic.
import { chromium } from '@playwright/test';
import { createServer } from 'vite';
import { findChromium } from '../../scripts/findBrowsers.js';

const server = await createServer({ root: 'examples/basic', server: { port: 0 } });
await server.listen();
const browser = await chromium.launch({ executablePath: findChromium() });

try {
  const page = await browser.newPage({
    viewport: { width: 1240, height: 720 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole('link', { name: 'Grace Hopper', exact: true }).click();
  await page.getByRole('link', { name: 'Edit note' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await page.getByRole('link', { name: 'Users' }).click();
  await page.getByRole('checkbox', { name: 'Languages' }).check();
  await page.getByText('9 found').waitFor();
  await page.getByRole('link', { name: 'Kathleen Booth', exact: true }).click();
  await page.getByRole('heading', { name: 'Kathleen Booth' }).waitFor();

  // Two steps into the past, on the filtered list.
  const slider = page.getByRole('slider');
  await slider.fill(String((await slider.inputValue()) - 2));
  await page.getByText('9 found').waitFor();
  await slider.blur();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/screenshot.png', animations: 'disabled' });
} finally {
  await browser.close();
  await server.close();
}
