import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { installAndBuild } from './prepare.mjs';
import { root, run } from './script.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

/**
 * Builds the app, and runs a Playwright suite that starts its own displays. Gives the exit code.
 * @param {string} folder holds the suite and its configuration
 * @param {string[]} args for Playwright
 * @param {NodeJS.ProcessEnv} [env]
 */
export async function runSuite(folder, args, env = {}) {
  await installAndBuild();
  await ensureSystemPackages((await electronRuntime()).executable, {
    Xvfb: 'xvfb',
    openbox: 'openbox',
  });
  const playwright = path.join(root, 'node_modules/@playwright/test/cli.js');
  return run(process.execPath, [playwright, 'test', `--config=${folder}`, ...args], {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
}
