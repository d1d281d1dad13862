// The entry of the flags that need no window. It runs as plain Node.
import os from 'node:os';
import path from 'node:path';
import { parseCommandLine, USAGE } from './command-line';
import { createPlugin } from './new-plugin';
import { checkPlugin } from './check-plugin';
import { complain, print, reportFailure } from './output';
import { formatProblem } from '../../shared/manifest';
import { VERSION, distFolder } from '../installation';
import { pluginSources, codeCacheIn, newCompiler } from '../plugins/plugin-places';

/** Where Electron would put it. */
function usualUserData(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin')
    return path.join(os.homedir(), 'Library/Application Support/Mullion');
  return path.join(
    (process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) ||
      path.join(os.homedir(), '.config'),
    'Mullion',
  );
}

async function run(): Promise<number> {
  process.noAsar = true;
  const line = parseCommandLine(process.argv.slice(2), process.cwd());
  const { newPlugin, checkPlugin: checked, userDataFolder = usualUserData() } = line;
  if (line.help || line.version || (newPlugin ?? checked) === undefined) {
    print(line.version && !line.help ? VERSION : USAGE);
    return 0;
  }
  if (newPlugin) {
    await createPlugin(newPlugin, distFolder);
    print(`Made a plugin in ${newPlugin}. Try it with --plugins ${JSON.stringify(newPlugin)}`);
    return 0;
  }
  const { problems, notes } = await checkPlugin(
    checked ?? '',
    pluginSources(line, userDataFolder),
    (folder) => codeCacheIn(folder, newCompiler()),
  );
  for (const problem of problems) complain(formatProblem(problem));
  for (const note of notes) print(note);
  if (problems.length === 0) print(`${checked}: no problems.`);
  return problems.length === 0 ? 0 : 1;
}

run().then(
  (code) => process.exit(code),
  (error: unknown) => process.exit(reportFailure(error)),
);
