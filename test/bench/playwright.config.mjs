import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.bench.ts',
  globalSetup: '../e2e/support/find-electron.mjs',
  outputDir: '../../test-results/bench',
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 60_000 },
  reporter: 'dot',
});
