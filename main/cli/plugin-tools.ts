// The entry of --new-plugin and --check-plugin. It runs as plain Node, with the command line as JSON.
import { formatProblem } from '../../shared/manifest';
import { messageOf } from '../../shared/unexpected-error';
import { codeCacheIn, distFolder, pluginSources } from '../installation';
import { checkPlugin } from './check-plugin';
import type { CommandLine } from './command-line';
import { createPlugin } from './new-plugin';
import { complain, print } from './output';

async function run(line: CommandLine): Promise<number> {
  const { newPlugin, checkPlugin: checked = '', userDataFolder = '' } = line;
  if (newPlugin) {
    await createPlugin(newPlugin, distFolder);
    print(`Made a plugin in ${newPlugin}. Try it with --plugins ${JSON.stringify(newPlugin)}`);
    return 0;
  }
  const problems = await checkPlugin(checked, pluginSources(line, userDataFolder), codeCacheIn);
  for (const problem of problems) complain(formatProblem(problem));
  if (problems.length === 0) print(`${checked}: no problems.`);
  return problems.length === 0 ? 0 : 1;
}

run(JSON.parse(process.argv[2] ?? '') as CommandLine).then(
  (code) => process.exit(code),
  (error: unknown) => {
    complain(`mullion: ${messageOf(error)}`);
    process.exit(1);
  },
);
