import { app } from 'electron';
import fs from 'node:fs';
import { formatProblem } from '../shared/manifest';
import { messageOf } from '../shared/unexpected-error';
import { startApplication } from './application';
import { checkPlugin } from './cli/check-plugin';
import {
  ownArguments,
  parseCommandLine,
  USAGE,
  UsageError,
  type CommandLine,
} from './cli/command-line';
import { createPlugin } from './cli/new-plugin';
import { codeCacheIn, distFolder, pluginSources } from './installation';

const print = (text: string): void => void fs.writeSync(1, `${text}\n`);
const complain = (text: string): void => void fs.writeSync(2, `${text}\n`);

/** The work that needs no window, if the command line asks for any. It gives the exit code. */
function windowlessTask(line: CommandLine): (() => Promise<number>) | undefined {
  const { newPlugin, checkPlugin: checked } = line;
  if (newPlugin) {
    return async () => {
      await createPlugin(newPlugin, distFolder);
      print(`Made a plugin in ${newPlugin}. Try it with --plugins ${JSON.stringify(newPlugin)}`);
      return 0;
    };
  }
  if (!checked) return undefined;
  return async () => {
    const problems = await checkPlugin(
      checked,
      pluginSources(line, app.getPath('userData')),
      codeCacheIn,
    );
    for (const problem of problems) complain(formatProblem(problem));
    if (problems.length === 0) print(`${checked}: no problems.`);
    return problems.length === 0 ? 0 : 1;
  };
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
  const task = windowlessTask(line);
  if (task) task().then((code) => app.exit(code), fail);
  else if (app.requestSingleInstanceLock({ request: JSON.stringify(line.request) }))
    startApplication(line).catch(fail);
  else {
    complain('Mullion is already running with this user data folder, and takes over from here.');
    app.exit(0);
  }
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
