import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/findChromium.js';

export default defineConfig({
  testDir: '__tests__/browser',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.ppid}`,
  forbidOnly: !!process.env.CI,
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium() } },
});
