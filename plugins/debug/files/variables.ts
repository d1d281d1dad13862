// The `${…}` of launch.json and tasks.json.
import { Paths } from 'mullion';
import type { Piece } from './shell-line';
import { argumentLine, splitArguments } from './argument-line';
import { variableIn } from './environment';
import { isFields, type Fields } from './json-file';

export interface VariableContext {
  folder: string;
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

function namesIn({
  folder,
  platform,
  home,
  file,
  line,
  column,
  selectedText,
}: VariableContext): Record<string, string | undefined> {
  const separator = platform === 'win32' ? '\\' : '/';
  const ofFile = (make: (path: string) => string): string | undefined =>
    file === undefined ? undefined : make(file);
  const extension = /(?<=.)\.[^.]*$/s;
  return {
    workspaceFolder: folder,
    workspaceRoot: folder,
    fileWorkspaceFolder: folder,
    cwd: folder,
    userHome: home,
    pathSeparator: separator,
    '/': separator,
    file,
    selectedText,
    lineNumber: line?.toString(),
    columnNumber: column?.toString(),
    workspaceFolderBasename: Paths.basename(folder),
    workspaceRootFolderName: Paths.basename(folder),
    relativeFile: ofFile((path) => Paths.relative(folder, path)),
    relativeFileDirname: ofFile((path) => Paths.relative(folder, Paths.dirname(path)) || '.'),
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
    const [, kind = variable, name = ''] =
      /^(env|input|command|config|workspaceFolder):(.*)/s.exec(variable) ?? [];
    const { env, platform } = this.context;
    if (kind === 'env') return { text: variableIn(env, name, platform) ?? '', isName: false };
    if (Object.hasOwn(this.names, kind)) {
      const text = this.names[kind];
      if (text === undefined) throw new Error(`\${${variable}} needs a file in the active editor.`);
      return { text, isName: true };
    }
    if (name === '') return { text: `\${${variable}}`, isName: false };
    const answer = this.answers.get(variable) ?? this.context.ask(kind, name);
    this.answers.set(variable, answer);
    return { text: await answer, isName: kind !== 'input' && `\${${variable}}` !== PICK_ARGS };
  }
}
