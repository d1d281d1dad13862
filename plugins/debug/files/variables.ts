// The `${…}` of launch.json and tasks.json.
import { Errors, Paths, t } from 'mullion';
import type { Piece } from './shell-line';
import { argumentLine, splitArguments } from './argument-line';
import { variableIn } from './environment';
import { isFields, type Fields } from './json-file';
import { folderNamed, type NamedFolder } from './named-folders';
import { isOnDisk, notOnDisk } from './whole-path';

export interface VariableContext {
  folder: string;
  /** All of the page's. */
  folders?: readonly NamedFolder[];
  platform: string;
  home: string;
  env: Record<string, string>;
  /** The active editor's. */
  file?: string;
  line?: number;
  column?: number;
  selectedText?: string;
  /** For `input:`, `command:` and `config:`. */
  ask(kind: string, name: string): Promise<string>;
}

const PICK_ARGS = '${command:pickArgs}';

/** These take the name of a folder, as in `${workspaceFolder:api}`. */
const OF_A_FOLDER =
  /^(workspaceFolder|workspaceRoot|workspaceFolderBasename|workspaceRootFolderName|cwd|relativeFile|relativeFileDirname):(.*)/s;

/** It goes up with `..` where it must. A path on another drive stays whole. */
function relativePath(folder: string, path: string, separator: string): string {
  const steps: string[] = [];
  for (let at = folder; ; at = Paths.dirname(at)) {
    if (Paths.contains(at, path))
      return [...steps, Paths.relative(at, path)].filter(Boolean).join(separator);
    if (at === Paths.dirname(at)) return path;
    steps.push('..');
  }
}

function namesIn({
  folder,
  folders = [],
  platform,
  home,
  file,
  line,
  column,
  selectedText,
}: VariableContext): Record<string, string | undefined> {
  const separator = platform === 'win32' ? '\\' : '/';
  const ofFile = (make: (path: string) => string): string | undefined =>
    file !== undefined && isOnDisk(file) ? make(file) : undefined;
  const [fileFolder = folder] = [folder, ...folders.map(({ path }) => path)]
    .filter((each) => Paths.contains(each, file ?? ''))
    .sort((a, b) => b.length - a.length);
  const extension = /(?<=.)\.[^.]*$/s;
  return {
    workspaceFolder: folder,
    workspaceRoot: folder,
    fileWorkspaceFolder: fileFolder,
    fileWorkspaceFolderBasename: Paths.basename(fileFolder),
    cwd: folder,
    userHome: home,
    pathSeparator: separator,
    '/': separator,
    file: ofFile((path) => path),
    selectedText,
    lineNumber: line?.toString(),
    columnNumber: column?.toString(),
    workspaceFolderBasename: Paths.basename(folder),
    workspaceRootFolderName: Paths.basename(folder),
    relativeFile: ofFile((path) => relativePath(folder, path, separator)),
    relativeFileDirname: ofFile(
      (path) => relativePath(folder, Paths.dirname(path), separator) || '.',
    ),
    fileBasename: ofFile((path) => Paths.basename(path)),
    fileBasenameNoExtension: ofFile((path) => Paths.basename(path).replace(extension, '')),
    fileExtname: ofFile((path) => extension.exec(Paths.basename(path))?.[0] ?? ''),
    fileDirname: ofFile((path) => Paths.dirname(path)),
    fileDirnameBasename: ofFile((path) => Paths.basename(Paths.dirname(path))),
  };
}

/** Each question is asked once. A variable that it does not know stays as it is, since it may be the shell's. */
export class Variables {
  private readonly names: Record<string, string | undefined>;
  private readonly answers = new Map<string, Promise<string>>();

  constructor(private readonly context: VariableContext) {
    this.names = namesIn(context);
  }

  async pieces(template: string): Promise<Piece[]> {
    const pieces: Piece[] = [];
    for (const [index, text] of template.split(/\$\{([^{}]+)\}/).entries())
      pieces.push(index % 2 === 0 ? { text, isName: false } : await this.valueOf(text));
    return pieces;
  }

  async text(template: string): Promise<string> {
    return (await this.pieces(template)).map(({ text }) => text).join('');
  }

  /** In all texts, at any depth. */
  async everywhere<T>(value: T): Promise<T> {
    if (typeof value === 'string') return (await this.text(value)) as T;
    if (!Array.isArray(value) && !isFields(value)) return value;
    const entries: [string, unknown][] = [];
    for (const [key, inner] of Object.entries(value))
      entries.push([key, await this.everywhere<unknown>(inner)]);
    return (
      Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries)
    ) as T;
  }

  /** As `everywhere`, but `args` as one string is a command line, and so are the arguments that the user types. */
  async inConfiguration<T extends Fields>(configuration: T): Promise<T> {
    const { args } = configuration;
    const { platform } = this.context;
    const filled = await this.everywhere(configuration);
    if (typeof args === 'string')
      return { ...filled, args: argumentLine(await this.pieces(args), platform) };
    if (!Array.isArray(args)) return filled;
    const words = (filled.args as unknown[]).flatMap((each, index) =>
      args[index] === PICK_ARGS ? splitArguments(String(each), platform) : [each],
    );
    return { ...filled, args: words };
  }

  private async valueOf(variable: string): Promise<Piece> {
    const [, ofFolder, folderName] = OF_A_FOLDER.exec(variable) ?? [];
    if (ofFolder !== undefined && folderName !== undefined)
      return this.nameOf(variable, this.namesFor(variable, folderName)[ofFolder]);
    if (Object.hasOwn(this.names, variable)) return this.nameOf(variable, this.names[variable]);
    const [, kind = variable, name = ''] = /^(env|input|command|config):(.*)/s.exec(variable) ?? [];
    const { env, platform } = this.context;
    if (kind === 'env') return { text: variableIn(env, name, platform) ?? '', isName: false };
    if (name === '') return { text: `\${${variable}}`, isName: false };
    const answer = this.answers.get(variable) ?? this.context.ask(kind, name);
    this.answers.set(variable, answer);
    return { text: await answer, isName: kind !== 'input' && `\${${variable}}` !== PICK_ARGS };
  }

  private namesFor(variable: string, folderName: string): Record<string, string | undefined> {
    const { context } = this;
    try {
      return namesIn({ ...context, folder: folderNamed(context.folders ?? [], folderName) });
    } catch (error) {
      const values = { variable: `\${${variable}}`, reason: Errors.messageOf(error) };
      throw new Error(t('{variable} has no value. {reason}', values), { cause: error });
    }
  }

  private nameOf(variable: string, text: string | undefined): Piece {
    if (text !== undefined) return { text, isName: true };
    const { file } = this.context;
    if (file !== undefined && !isOnDisk(file)) throw notOnDisk(file);
    throw new Error(
      t('{variable} needs a file in the active editor.', { variable: `\${${variable}}` }),
    );
  }
}
