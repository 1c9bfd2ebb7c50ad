import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './scripts/check/chromium.ts';

const PORT = Number(process.env.STEMMA_TEST_PORT ?? 4319);

// Under a sub-path, so that every test also shows that the site works there.
const url = `http://127.0.0.1:${PORT}/some/path/`;

// Set by e2e/serve.ts, before the workers read this file.
const features = process.env.STEMMA_TEST_FEATURES ?? [];

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/serve.ts',
  outputDir: `test-results/${PORT}`,
  fullyParallel: true,
  forbidOnly: process.env.CI !== undefined,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { ...LAUNCH_OPTIONS, args: LAUNCH_OPTIONS.args.concat(features) },
  },
});
