// A configuration's `args` as one string, which is a piece of a command line: PowerShell's on Windows, and else sh's.
import { t } from 'mullion';
import type { Piece } from './shell-line';

const escapeOf = (platform: string): string => (platform === 'win32' ? '`' : '\\');

/** A stretch in single quotes, one in double quotes, an escaped character, or any other. A quote may be left open. */
const tokensOf = (line: string, platform: string): string[] =>
  line.match(
    platform === 'win32'
      ? /'(?:''|[^'])*'?|"(?:`.|[^"])*"?|`.|./gs
      : /'[^']*'?|"(?:\\.|[^"])*"?|\\.|./gs,
  ) ?? [];

/** Undefined for a quote that is not closed. */
function unquoted(token: string, platform: string): string | undefined {
  const isWindows = platform === 'win32';
  if (token.startsWith("'"))
    return (isWindows ? /^'((?:''|[^'])*)'$/ : /^'([^']*)'$/)
      .exec(token)?.[1]
      ?.replaceAll("''", "'");
  if (token.startsWith('"'))
    return isWindows
      ? /^"((?:`.|[^"`])*)"$/s.exec(token)?.[1]?.replace(/`(.)/gs, '$1')
      : /^"((?:\\.|[^"\\])*)"$/s.exec(token)?.[1]?.replace(/\\([$`"\\])/g, '$1');
  return token.length > 1 && token.startsWith(escapeOf(platform)) ? token.slice(1) : token;
}

/** Reads quotes and escapes as the shell does, and expands nothing. */
export function splitArguments(line: string, platform: string): string[] {
  const words: (string | undefined)[] = [undefined];
  for (const token of tokensOf(line, platform)) {
    const text = unquoted(token, platform);
    if (text === undefined)
      throw new Error(t('A quote is not closed in the arguments: {line}', { line }));
    if (/^[ \t\r\n]$/.test(token)) words.push(undefined);
    else words[words.length - 1] = (words.at(-1) ?? '') + text;
  }
  return words.filter((word) => word !== undefined);
}

/** Whether it has a pattern, a variable, a redirection or the like. */
export const needsShell = (line: string, platform: string): boolean =>
  tokensOf(line, platform).some((token) => /^[*?[{~$`<>|&;]$|^".*[$`]/s.test(token));

/** @param quote the one that is open where the name goes */
function quoted(name: string, quote: string, platform: string): string {
  if (platform === 'win32') {
    if (quote === "'") return name.replace(/['‘’‚‛]/g, '$&$&');
    const special = quote === '"' ? /[$`"“”„]/g : /[\s$`'"‘’‚‛“”„&|;,<>(){}@#]/g;
    return name.replace(special, '`$&');
  }
  if (quote === "'") return name.replaceAll("'", "'\\''");
  if (quote === '"') return name.replace(/[$`"\\]/g, '\\$&');
  return name.replace(/[^\w@%+=:,./\P{ASCII}-]/gu, (character) =>
    character === '\n' ? "'\n'" : `\\${character}`,
  );
}

/** Each name is quoted, so that it stays one word and is never code. */
export function argumentLine(pieces: readonly Piece[], platform: string): string {
  let line = '';
  for (const { text, isName } of pieces) {
    const last = tokensOf(line, platform).at(-1) ?? '';
    const quote = unquoted(last, platform) === undefined ? last.charAt(0) : '';
    line += isName ? quoted(text, quote, platform) : text;
  }
  return line;
}
