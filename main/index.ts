import { app } from 'electron';
import { createRequire } from 'node:module';
import fs from 'node:fs';
import path from 'node:path';
import { ownArguments, parseCommandLine } from './cli/command-line';
import { complain, reportFailure } from './cli/output';
import { distFolder } from './installation';
import { start } from './start/start';

/** Electron opens the display as soon as this script yields, so the work is waited for without yielding. */
function runWindowless(own: readonly string[]): number {
  // Any other start does without this module.
  const { spawnSync } = createRequire(__filename)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const args = [path.join(distFolder, 'windowless.js'), ...own];
  const { status, error } = spawnSync(process.execPath, args, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    stdio: 'inherit',
  });
  if (error) throw error;
  return status ?? 1;
}

function main(): void {
  // Electron would take a user's .asar file for a folder. The app itself is in no archive.
  process.noAsar = true;
  const args = ownArguments(process.argv, Boolean(process.defaultApp));
  const line = parseCommandLine(args, process.cwd());
  if (line.help || line.version || line.newPlugin || line.checkPlugin)
    return app.exit(runWindowless(args));
  if (line.userDataFolder) {
    fs.mkdirSync(line.userDataFolder, { recursive: true });
    app.setPath('userData', line.userDataFolder);
  }

  if (app.requestSingleInstanceLock({ request: JSON.stringify(line.request) }))
    return void start(line).catch(fail);
  complain('Mullion is already running with this user data folder, and takes over from here.');
  app.exit(0);
}

function fail(error: unknown): void {
  app.exit(reportFailure(error));
}

try {
  main();
} catch (error) {
  fail(error);
}
