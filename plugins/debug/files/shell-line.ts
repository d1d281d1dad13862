import type { Piece } from './variables';

export type Dialect = 'posix' | 'powershell' | 'cmd';

export const dialectOf = (shell: string): Dialect =>
  /(pwsh|powershell)(\.exe)?$/i.test(shell)
    ? 'powershell'
    : /cmd(\.exe)?$/i.test(shell)
      ? 'cmd'
      : 'posix';

export const SHELL_ARGUMENTS: Record<Dialect, string[]> = {
  posix: ['-c'],
  powershell: ['-Command'],
  cmd: ['/d', '/c'],
};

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

  constructor(private readonly dialect: Dialect) {}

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
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      const isQuote = character === '"' || (character === "'" && this.dialect !== 'cmd');
      if (character === escape && this.quote !== "'") at++;
      else if (isQuote && (this.quote === '' || this.quote === character))
        this.quote = this.quote === '' ? character : '';
    }
    this.script += text;
    this.echo += text;
  }

  private addName(value: string): void {
    const { dialect, quote } = this;
    this.echo += quote === '' ? shown(value) : value;
    // These need no care, and may be needed as they are: for a shell's own command, or in another shell's line.
    if (/^[\w./-]+$/.test(value)) return void (this.script += value);
    const name = `TASK_WORD_${Object.keys(this.env).length + 1}`;
    this.env[name] = value;
    if (dialect === 'posix') this.script += `${quote}"$${name}"${quote}`;
    else if (dialect === 'cmd') this.script += quote === '' ? `"%${name}%"` : `%${name}%`;
    else
      this.script +=
        quote === "'"
          ? value.replace(/['‘’‚‛]/g, '$&$&')
          : `${this.script === '' ? '& ' : ''}\${env:${name}}`;
  }
}
