import { app } from 'electron';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../shared/unexpected-error';
import { startApplication } from './application';
import {
  ownArguments,
  parseCommandLine,
  USAGE,
  UsageError,
  type CommandLine,
} from './cli/command-line';
import { complain, print } from './cli/output';
import { distFolder } from './installation';

/** Electron opens the display as soon as this script yields, so the work is waited for without yielding. */
function runPluginTools(line: CommandLine): number {
  const args = [
    path.join(distFolder, 'plugin-tools.js'),
    JSON.stringify({ ...line, userDataFolder: app.getPath('userData') }),
  ];
  const { status, error } = spawnSync(process.execPath, args, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    stdio: 'inherit',
  });
  if (error) throw error;
  return status ?? 1;
}

function main(): void {
  const line = parseCommandLine(
    ownArguments(process.argv, Boolean(process.defaultApp)),
    process.cwd(),
  );
  if (line.help || line.version) {
    print(line.help ? USAGE : app.getVersion());
    return app.exit(0);
  }
  if (line.userDataFolder) {
    fs.mkdirSync(line.userDataFolder, { recursive: true });
    app.setPath('userData', line.userDataFolder);
  }
  if (line.newPlugin ?? line.checkPlugin) return app.exit(runPluginTools(line));
  if (app.requestSingleInstanceLock({ request: JSON.stringify(line.request) }))
    return void startApplication(line).catch(fail);
  complain('Mullion is already running with this user data folder, and takes over from here.');
  app.exit(0);
}

function fail(error: unknown): void {
  const usage = error instanceof UsageError;
  complain(`mullion: ${messageOf(error)}${usage ? ' See --help.' : ''}`);
  app.exit(usage ? 2 : 1);
}

try {
  main();
} catch (error) {
  fail(error);
}
