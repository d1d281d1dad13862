import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.soak.ts',
  globalSetup: '../e2e/support/find-electron.mjs',
  outputDir: '../../test-results/soak',
  workers: process.platform === 'linux' ? 2 : 1,
  fullyParallel: true,
  timeout: 1_800_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
