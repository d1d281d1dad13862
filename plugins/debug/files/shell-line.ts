import { t } from 'mullion';

/** A stretch of a text. `isName`: it came from a variable for a file or the like, and must stay one word. */
export interface Piece {
  text: string;
  isName: boolean;
}

export type Dialect = 'posix' | 'powershell' | 'cmd';

export function dialectOf(shell: string): Dialect {
  if (/(pwsh|powershell)(\.exe)?$/i.test(shell)) return 'powershell';
  return /cmd(\.exe)?$/i.test(shell) ? 'cmd' : 'posix';
}

const SHELL_ARGUMENTS: Record<Dialect, string[]> = {
  posix: ['-c'],
  powershell: ['-Command'],
  cmd: ['/d', '/c'],
};

export const usualShell = (platform: string, env: Readonly<Record<string, string>>): string =>
  platform === 'win32' ? 'powershell.exe' : env.SHELL || '/bin/sh';

/** For showing a word only. */
export const shown = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/**
 * A command line in which names are never code. Each goes to the shell in an environment variable, so no character of
 * it needs quoting, and it stays one word inside quotes or outside.
 */
export class ShellLine {
  readonly env: Record<string, string> = {};
  script = '';
  /** The same for people. */
  echo = '';
  private quote = '';
  /** Those with which the last name has ended, in cmd's quotes. Before the closing quote they must be doubled. */
  private backslashes = '';

  constructor(private readonly dialect: Dialect) {}

  /** What the shell is started with. @param own the user's arguments for it, which may have its `-c` already */
  argumentsAfter(own: readonly string[] = []): string[] {
    const isComplete = own.some((each) => /^[-/]\w*c(ommand)?$/i.test(each));
    return [...own, ...(isComplete ? [] : SHELL_ARGUMENTS[this.dialect]), this.script];
  }

  /** As the shell's own text. */
  add(pieces: readonly Piece[]): void {
    if (this.script !== '') this.addText(' ');
    for (const { text, isName } of pieces) {
      if (isName) this.addName(text);
      else this.addText(text);
    }
  }

  /** As one word, whatever is in it. */
  addWord(pieces: readonly Piece[]): void {
    this.add([{ text: pieces.map(({ text }) => text).join(''), isName: true }]);
  }

  private addText(text: string): void {
    const escape = { posix: '\\', powershell: '`', cmd: '^' }[this.dialect];
    if (text.startsWith('"')) this.script += this.backslashes;
    if (text !== '') this.backslashes = '';
    const unescaped = this.dialect === 'cmd' ? '"' : "'";
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      const isQuote = character === '"' || (character === "'" && this.dialect !== 'cmd');
      if (character === escape && this.quote !== unescaped) at++;
      else if (isQuote && (this.quote === '' || this.quote === character))
        this.quote = this.quote === '' ? character : '';
    }
    this.script += text;
    this.echo += text;
  }

  private addName(value: string): void {
    const { dialect, quote } = this;
    this.echo += quote === '' ? shown(value) : value;
    this.backslashes = '';
    // These need no care, and may be needed as they are: for a shell's own command, or in another shell's line.
    if (/^[\w./-]+$/.test(value)) {
      this.script += value;
      return;
    }
    if (dialect === 'cmd') return this.addNameForCmd(value);
    const name = this.variableFor(value);
    if (dialect === 'posix') this.script += `${quote}"$${name}"${quote}`;
    else if (quote === "'") this.script += value.replace(/['‘’‚‛]/g, '$&$&');
    else this.script += `${this.script === '' ? '& ' : ''}\${env:${name}}`;
  }

  /** cmd reads a variable's value as part of the line, and then the program reads the quotes in it. */
  private addNameForCmd(value: string): void {
    if (/[\r\n]/.test(value)) throw new Error(t('cmd.exe cannot pass on a text of several lines.'));
    const trailingBackslashes = /\\*$/.exec(value)?.[0] ?? '';
    // An empty variable is no variable there.
    const word = value && `%${this.variableFor(value.replace(/(\\*)"/g, '$1$1""'))}%`;
    if (this.quote !== '') this.backslashes = trailingBackslashes;
    this.script += this.quote === '' ? `"${word}${trailingBackslashes}"` : word;
  }

  private variableFor(value: string): string {
    const name = `TASK_WORD_${Object.keys(this.env).length + 1}`;
    this.env[name] = value;
    return name;
  }
}
