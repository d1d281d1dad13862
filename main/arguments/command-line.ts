import fs from 'node:fs';
import path from 'node:path';
import type { FileLocation, OpenRequest } from '../../shared/ipc/app';
import { onDisk } from '../files/disk';
import { spellingsOfArgument } from '../files/spellings';
import { isMullion, type Product } from '../../shared/manifests/product';

const RUNNING = `
  --user-data-dir DIR      Keep preferences, layouts and installed plugins in the folder DIR.
  --perspective ID         Open the window in the perspective ID.
  --trust-folder           Trust the folders named on this command line until the app quits.
  --version                Print the version number and exit.
  --help                   Print this help text and exit.
  --                       Treat all further arguments as paths, even if they begin with "-".`;

const PLUGINS = `

  --plugins DIR            Also load the plugin in DIR, or the plugins in its subfolders.
                           This option may be repeated.
  --safe-mode              Load only the plugins that are bundled with the app.
  --new-plugin DIR         Create a working plugin in the folder DIR.
  --check-plugin DIR       Validate and compile the plugin in DIR. The exit code is 0 if the
                           plugin has no errors, and 1 otherwise.
  --pack-plugin DIR        Pack the plugin in DIR into a .tgz file in the current folder.
                           Add --out FOLDER to write the file to another folder.
  --install-plugin SPEC    Install a plugin. SPEC is a .tgz file, a folder, or the name of a
                           package in your npm registry.
  --uninstall-plugin ID    Remove the installed plugin ID.
  --update-plugins         Update the plugins that were installed from an npm registry.
  --list-plugins           Print the id, version and origin of each plugin.`;

const PRODUCTS = `

  --new-product DIR        Create a working product in the folder DIR.
  --product DIR            Run the product in DIR from its source, without packaging it.
  --package-product DIR    Build the installers of the product in DIR, in DIR/release.
                           Add --out FOLDER to write the installers to another folder.
  --unpacked               With --package-product, build only the app's folder instead of
                           the installers, and print the path of the executable.`;

export const usageOf = (product: Product): string =>
  `Usage: ${product.executable} [folder] [file[:line[:column]]]... [options]
${RUNNING}${product.userPlugins ? PLUGINS : ''}${isMullion(product) ? PRODUCTS : ''}

Any other flag is passed to Chromium. Write the value of such a flag as --flag=value.`;

/** The flags that do a job without a window, each with what it takes. */
const TASKS = {
  '--new-plugin': 'a folder',
  '--check-plugin': 'a folder',
  '--pack-plugin': 'a folder',
  '--install-plugin': "a file, a folder or a package's name",
  '--uninstall-plugin': "a plugin's id",
  '--update-plugins': undefined,
  '--list-plugins': undefined,
  '--new-product': 'a folder',
  '--package-product': 'a folder',
  // For the app itself, which must know its product before it may wait for anything.
  '--describe-product': 'a folder',
};

export interface CliTask {
  flag: keyof typeof TASKS;
  value: string;
}

export interface CommandLine {
  request: OpenRequest;
  pluginFolders: string[];
  userDataFolder?: string;
  product?: string;
  safeMode: boolean;
  task?: CliTask;
  output?: string;
  unpacked?: boolean;
  version: boolean;
  help: boolean;
}

export class UsageError extends Error {}

/** The arguments without the executable and, where Electron was given one, the app's folder. */
export function ownArguments(argv: readonly string[], appIsAnArgument: boolean): string[] {
  const args = argv.slice(1);
  if (!appIsAnArgument) return args;
  // `-r FILE` is Electron's own, and comes before the app's folder.
  const app = args.findIndex((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-r');
  return args.filter((arg, index) => index > app || arg.startsWith('--'));
}

/** @throws UsageError */
export function parseCommandLine(args: readonly string[], cwd: string): CommandLine {
  const request: OpenRequest = { folders: [], files: [] };
  const line: CommandLine = {
    request,
    pluginFolders: [],
    safeMode: false,
    version: false,
    help: false,
  };
  const queue = [...args];
  const addPath = (text: string): void => {
    for (const location of locationsOf(path.resolve(cwd, text))) {
      if (statOf(location.path)?.isDirectory()) request.folders.push(location.path);
      else request.files.push(location);
    }
  };

  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    if (!arg.startsWith('-')) {
      if (arg !== '') addPath(arg);
      continue;
    }
    const [, flag = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    const value = (what: string): string => {
      const given = attached ?? (queue[0]?.startsWith('--') ? undefined : queue.shift());
      if (!given) throw new UsageError(`${flag} needs ${what}.`);
      return given;
    };
    const folder = (): string => path.resolve(cwd, value('a folder'));
    if (flag === '--') queue.splice(0).forEach(addPath);
    else if (flag === '--plugins') line.pluginFolders.push(folder());
    else if (flag === '--user-data-dir') line.userDataFolder = folder();
    else if (flag === '--perspective') request.perspective = value("a perspective's id");
    else if (flag === '--product') line.product = folder();
    else if (flag === '--out') line.output = folder();
    else if (flag === '--unpacked') line.unpacked = true;
    else if (Object.hasOwn(TASKS, flag)) {
      if (line.task)
        throw new UsageError(`${flag} cannot be given together with ${line.task.flag}.`);
      line.task = taskOf(flag as CliTask['flag'], value, cwd);
    } else if (flag === '--trust-folder') {
      if (attached !== undefined)
        throw new UsageError(`${flag} takes no value. Put a space before the folder.`);
      request.isTrusted = true;
    } else if (flag === '--safe-mode') line.safeMode = true;
    else if (flag === '--version') line.version = true;
    else if (flag === '--help' || flag === '-h') line.help = true;
  }
  return line;
}

function taskOf(flag: CliTask['flag'], valueOf: (what: string) => string, cwd: string): CliTask {
  const what = TASKS[flag];
  const value = what === undefined ? '' : valueOf(what);
  const looksLikePath = /^[.~\\/]|\.(tgz|tar\.gz)$/.test(value) || statOf(path.resolve(cwd, value));
  const isPath = what === 'a folder' || (flag === '--install-plugin' && looksLikePath);
  return { flag, value: isPath ? path.resolve(cwd, value) : value };
}

/** A file that really has a name such as `notes:12` is taken by that name. */
function locationsOf(text: string): FileLocation[] {
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(text) ?? [];
  const whole = spellingsOfArgument(text);
  if (file === undefined || whole.some(statOf)) return whole.map((each) => ({ path: each }));
  // The name may itself end in such a number.
  const numbered =
    column === undefined ? [] : spellingsOfArgument(`${file}:${line}`).filter(statOf);
  if (numbered.length > 0) return numbered.map((each) => ({ path: each, line: Number(column) }));
  return spellingsOfArgument(file).map((each) => ({
    path: each,
    line: Number(line),
    column: column === undefined ? undefined : Number(column),
  }));
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(onDisk(file));
  } catch {
    return undefined;
  }
}
