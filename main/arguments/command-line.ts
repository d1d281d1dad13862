import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Product } from '../../shared/manifests/product';
import type { FileLocation, OpenRequest } from '../../shared/ipc/app';
import { Paths } from '../../shared/base/paths';
import { isWorkspaceFile } from '../../shared/stored/stored-state';
import { suggestion } from '../../shared/base/suggestion';
import { canonicalTag, SYSTEM_LOCALE } from '../../shared/l10n/tags';
import { onDisk } from '../files/disk';
import { spellingsOfArgument } from '../files/spellings';

/** The flags that do a job without a window, each with what it takes. */
const TASKS = {
  '--new-plugin': 'a folder',
  '--check-plugin': 'a folder',
  '--pack-plugin': 'a folder',
  '--extract-messages': 'a folder',
  '--install-plugin': "a file, a folder or a package's name",
  '--uninstall-plugin': "a plugin's id",
  '--update-plugins': undefined,
  '--list-plugins': undefined,
  '--list-commands': undefined,
  '--new-product': 'a folder',
  '--package-product': 'a folder',
  '--new-update-key': 'a file',
  '--check-for-updates': undefined,
  // For the app itself, which must know its product before it may wait for anything.
  '--describe-product': 'a folder',
};

export interface CliTask {
  flag: keyof typeof TASKS;
  value: string;
}

/** A command to run without a window. */
export interface CommandRun {
  commandId: string;
  /** The word that named it, if `--run` did not. */
  subcommand?: string;
  /** In their order. A subcommand's flag may have no value. */
  texts: [name: string, value: string | undefined][];
  /** Of `--args`. */
  json?: string;
}

export interface CommandLine {
  request: OpenRequest;
  pluginFolders: string[];
  userDataFolder?: string;
  product?: string;
  locale?: string;
  safeMode: boolean;
  task?: CliTask;
  run?: CommandRun;
  mcp?: boolean;
  /** The MCP server has started this process for one call. */
  answersCaller?: boolean;
  wait?: boolean;
  /** The flags that are left for Chromium. */
  otherFlags: string[];
  output?: string;
  unpacked?: boolean;
  updateKey?: string;
  version: boolean;
  help: boolean;
}

/** Such a start needs the whole workbench, but no display. */
export const runsWithoutWindow = ({ run, answersCaller }: CommandLine): boolean =>
  Boolean(run ?? answersCaller);

/** The flags with which another process of the app gets the same product, language, plugins, user data and trust. */
export function settingFlagsOf(line: CommandLine): string[] {
  const { otherFlags, product, userDataFolder, pluginFolders, safeMode, request, locale } = line;
  return [
    ...otherFlags,
    ...(product ? [`--product=${product}`] : []),
    ...(locale ? [`--locale=${locale}`] : []),
    ...(userDataFolder ? [`--user-data-dir=${userDataFolder}`] : []),
    ...pluginFolders.map((folder) => `--plugins=${folder}`),
    ...(safeMode ? ['--safe-mode'] : []),
    ...(request.isTrusted ? ['--trust-folder'] : []),
  ];
}

export const USAGE = 'USAGE';

export class UsageError extends Error {
  readonly code = USAGE;
}

/** After a subcommand these keep their meaning. Any other flag there is one of its parameters. */
const KEPT_AFTER_SUBCOMMAND =
  /^--(plugins|user-data-dir|product|trust-folder|safe-mode|help|args?|no-sandbox|no-zygote|password-store|ozone-platform|log-level|enable-logging|disable-(gpu|dev-shm-usage|setuid-sandbox))?$/;

/** Whether a subcommand's parameter of this name can only be given with `--arg`. */
export const isTakenFlag = (name: string): boolean => KEPT_AFTER_SUBCOMMAND.test(`--${name}`);

/** The folder of `--product`, which must be known before the rest can be read: the product has the subcommands. */
export function productFolderIn(args: readonly string[], cwd: string): string | undefined {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const at = flags.findLastIndex((arg) => /^--product(=|$)/.test(arg));
  const own = flags.slice(at, flags[at]?.includes('=') ? at + 1 : at + 2);
  return at < 0 ? undefined : parseCommandLine(own, cwd).product;
}

const OWN_FOLLOW = '--own-arguments';

/** Chromium reads no flag after `--`. It would take a subcommand's `--type` or `--lang` for its own. */
export const hiddenFromChromium = (args: readonly string[]): string[] => [
  '--',
  OWN_FOLLOW,
  ...args,
];

/** The arguments without the executable and, where Electron was given one, the app's folder. */
export function ownArguments(argv: readonly string[], appIsAnArgument: boolean): string[] {
  const args = argv.slice(1);
  const hidden = args.indexOf('--') + 1;
  if (hidden > 0 && args[hidden] === OWN_FOLLOW) return args.slice(hidden + 1);
  if (!appIsAnArgument) return args;
  // `-r FILE` is Electron's own, and comes before the app's folder.
  const app = args.findIndex((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-r');
  return args.filter((arg, index) => index > app || arg.startsWith('--'));
}

/** Whatever has the product's scheme counts as a link, so that no web page can have it opened as a path. */
export const isLink = (text: string, { urlScheme }: Pick<Product, 'urlScheme'>): boolean =>
  urlScheme !== undefined && text.toLowerCase().startsWith(`${urlScheme}:`);

/** @throws UsageError */
export function parseCommandLine(
  args: readonly string[],
  cwd: string,
  { subcommands = {}, urlScheme }: Partial<Pick<Product, 'subcommands' | 'urlScheme'>> = {},
): CommandLine {
  const request: OpenRequest = { folders: [], files: [] };
  const line: CommandLine = {
    request,
    pluginFolders: [],
    otherFlags: [],
    safeMode: false,
    version: false,
    help: false,
  };
  const queue = [...args];
  const given: Pick<CommandRun, 'texts' | 'json'> = { texts: [] };
  let named: Omit<CommandRun, 'texts'> | undefined;
  const addPath = (text: string): void => {
    if (isLink(text, { urlScheme })) {
      request.links = [...(request.links ?? []), text];
      return;
    }
    if (Paths.schemeOf(text) !== undefined) {
      request.files.push({ path: Paths.join(text) });
      return;
    }
    for (const location of locationsOf(path.resolve(cwd, withoutFileScheme(text)))) {
      if (opensAsPage(location)) request.folders.push(location.path);
      else request.files.push(location);
    }
  };

  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    if (!arg.startsWith('-')) {
      const isFirst = !named && request.folders.length + request.files.length === 0;
      const commandId = isFirst && Object.hasOwn(subcommands, arg) ? subcommands[arg] : undefined;
      if (commandId) named = { commandId, subcommand: arg };
      else if (arg !== '') {
        if (isFirst) refuseMistyped(arg, Object.keys(subcommands), cwd);
        addPath(arg);
      }
      continue;
    }
    const [, flag = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    const next = (): string | undefined => (queue[0]?.startsWith('--') ? undefined : queue.shift());
    const value = (what: string, text = attached ?? next()): string => {
      if (!text) throw new UsageError(`${flag} needs ${what}.`);
      return text;
    };
    const folder = (): string => path.resolve(cwd, value('a folder'));
    if (named?.subcommand && flag.startsWith('--') && !KEPT_AFTER_SUBCOMMAND.test(flag))
      given.texts.push([flag.slice(2), attached ?? next()]);
    else if (flag === '--') queue.splice(0).forEach(addPath);
    else if (flag === '--plugins') line.pluginFolders.push(folder());
    else if (flag === '--user-data-dir') line.userDataFolder = folder();
    else if (flag === '--perspective') request.perspective = value("a perspective's id");
    else if (flag === '--product') line.product = folder();
    else if (flag === '--locale') line.locale = localeOf(value('the tag of a language'));
    else if (flag === '--out') line.output = folder();
    else if (flag === '--unpacked') line.unpacked = true;
    else if (flag === '--update-key') line.updateKey = path.resolve(cwd, value('a file'));
    else if (flag === '--run') {
      if (named) throw new UsageError('Only one command can be run at a time.');
      named = { commandId: value("a command's id") };
    } else if (flag === '--arg') given.texts.push(nameAndValue(value('NAME=VALUE')));
    else if (flag === '--args') given.json = value('a JSON object');
    else if (flag === '--mcp') {
      line.mcp = true;
      if (attached) addPath(attached);
    } else if (flag === '--answer-caller') line.answersCaller = true;
    else if (flag === '--wait') {
      line.wait = true;
      if (attached) addPath(attached);
    } else if (flag === '--diff') {
      const left = value('two files');
      const right = value('two files', next() ?? '');
      request.diffs = [
        ...(request.diffs ?? []),
        { left: sideOf(left, cwd), right: sideOf(right, cwd) },
      ];
    } else if (Object.hasOwn(TASKS, flag)) {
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
    else line.otherFlags.push(arg);
  }
  if (named) line.run = { ...named, ...given };
  else if (given.texts.length > 0 || given.json !== undefined)
    throw new UsageError('--arg and --args belong to --run.');
  if (!line.help) checkCombination(line);
  return line;
}

function localeOf(text: string): string {
  const tag = text === SYSTEM_LOCALE ? text : canonicalTag(text);
  if (tag) return tag;
  throw new UsageError(
    `--locale needs the tag of a language, such as de or zh-CN, and "${text}" is none.`,
  );
}

/** A desktop may name a file by its address, if the app also takes links. */
function withoutFileScheme(text: string): string {
  try {
    return text.startsWith('file://') ? fileURLToPath(text) : text;
  } catch {
    throw new UsageError(`${text} is not the address of a file on this computer.`);
  }
}

/** A product with subcommands does not take a bare word for the name of a new file. */
function refuseMistyped(word: string, subcommands: readonly string[], cwd: string): void {
  if (subcommands.length === 0 || !/^[\w-]+$/.test(word) || statOf(path.resolve(cwd, word))) return;
  throw new UsageError(
    `"${word}" is no subcommand, file or folder.${suggestion(word, subcommands)}`,
  );
}

/** Git names a side that does not exist `/dev/null`, or on Windows `nul`. */
function sideOf(text: string, cwd: string): string {
  if (Paths.schemeOf(text) !== undefined) return Paths.join(text);
  const file = path.resolve(cwd, text);
  if (/^(\/dev\/null|nul)$/i.test(text) || statOf(file)?.isDirectory() === false) return file;
  throw new UsageError(`--diff needs two files, and ${file} is none.`);
}

function nameAndValue(text: string): [string, string] {
  const sign = text.indexOf('=');
  if (sign < 1) throw new UsageError(`--arg needs NAME=VALUE, such as --arg table=orders.`);
  return [text.slice(0, sign), text.slice(sign + 1)];
}

function checkCombination({
  request,
  task,
  run,
  mcp,
  wait,
  updateKey,
  unpacked,
}: CommandLine): void {
  if (updateKey && (task?.flag !== '--package-product' || unpacked))
    throw new UsageError('--update-key belongs to --package-product, without --unpacked.');
  const runner = run && (run.subcommand ?? '--run');
  const [first, second] = [task?.flag, runner, mcp && '--mcp', wait && '--wait'].filter(Boolean);
  if (second) throw new UsageError(`${second} cannot be given together with ${first}.`);
  if (first && request.links)
    throw new UsageError(`A link cannot be given together with ${first}.`);
  if (wait && request.files.length === 0 && !request.diffs)
    throw new UsageError('--wait needs a file.');
  if (!run && !mcp) return;
  if (request.diffs) throw new UsageError(`--diff cannot be given together with ${first}.`);
  if (request.folders.length > 1) throw new UsageError(`${first} takes at most one folder.`);
  const [file] = request.files;
  const hint = run && !run.subcommand ? ' Give an argument as --arg NAME=VALUE.' : '';
  if (file) throw new UsageError(`${first} takes a folder, and ${file.path} is none.${hint}`);
}

function taskOf(flag: CliTask['flag'], valueOf: (what: string) => string, cwd: string): CliTask {
  const what = TASKS[flag];
  const value = what === undefined ? '' : valueOf(what);
  const looksLikePath =
    /^[.~\\/]|\.(tgz|tar\.gz|vsix)$/i.test(value) || statOf(path.resolve(cwd, value));
  const isPath =
    what === 'a folder' || what === 'a file' || (flag === '--install-plugin' && looksLikePath);
  return { flag, value: isPath ? path.resolve(cwd, value) : value };
}

/** A workspace file that is named with a line opens as a text. */
function opensAsPage({ path: file, line }: FileLocation): boolean {
  const stats = statOf(file);
  return Boolean(stats && (stats.isDirectory() || (isWorkspaceFile(file) && line === undefined)));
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
