// `npm run test:stacks`: what needs the tarball installed beside old versions of our peers.
import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/findBrowsers.js';

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './support/installProjects.ts',
  outputDir: `../../test-results/${process.ppid}`,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium() } },
});
