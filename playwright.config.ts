import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/setup/browser.js';

const chromium = chromiumOptions();

export default defineConfig({
  testDir: 'www/tests/browser',
  testMatch: '**/*.spec.ts',
  globalSetup: './www/tests/support/browser.ts',
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Generous, as no test is about speed and a shared machine can be several times slower.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    // Set by the global set-up, before the workers read this file.
    baseURL: process.env.RASTERLAB_TEST_URL,
    // Redrawing part of a tile can shift a curve's shade by one, and tests compare screenshots exactly.
    launchOptions: { ...chromium, args: [...chromium.args, '--disable-partial-raster'] },
    screenshot: 'only-on-failure',
  },
});
