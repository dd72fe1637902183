import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/findBrowsers.js';

export default defineConfig({
  outputDir: `../../test-results/${process.ppid}`,
  forbidOnly: !!process.env.CI,
  // Much of the time is spent waiting for a throttle to end.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium() } },
  // The scenarios in engines/ run in all three. The other specs need Playwright's `page`.
  projects: [
    { name: 'chromium', testMatch: '**/*.spec.ts' },
    { name: 'firefox', testMatch: '**/engines/*.spec.ts', use: { engine: 'firefox' } },
    { name: 'webkit', testMatch: '**/engines/*.spec.ts', use: { engine: 'webkit' } },
  ],
});
