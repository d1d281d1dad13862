import { defineConfig } from '@playwright/test';

const isLinux = process.platform === 'linux';

export default defineConfig({
  testDir: 'test/e2e',
  // These drive the real pointer and keyboard of an X server.
  testIgnore: isLinux ? [] : ['**/*.x11.spec.ts'],
  globalSetup: './test/e2e/support/find-electron.mjs',
  outputDir: 'test-results/e2e',
  // On Linux each worker has a display of its own. Elsewhere they would fight for the focus.
  workers: isLinux ? 2 : 1,
  fullyParallel: true,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: [['dot'], ['json', { outputFile: 'test-results/e2e.json' }]],
});
