import { Paths } from 'mullion';
import { textOf, type Git } from './git';

export interface Blame {
  /** Undefined for a line that is in no commit. */
  id: string | undefined;
  author: string;
  time: number;
  subject: string;
  /** The file's path in that commit, and the line's number there. */
  origin: { path: string; line: number };
}

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Blame has no `-z`, so it quotes an unusual name as C does, with octal numbers for bytes. */
function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  const text = name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, (_, escape: string) => {
    if (escape.length === 1) return ESCAPES[escape] ?? escape;
    const byte = parseInt(escape, 8);
    return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
  });
  return Paths.fromBytes(Paths.toBytes(text));
}

/** @param contents the file as the editor has it, so that the line's number holds */
export async function readBlame(
  git: Git,
  path: string,
  line: number,
  contents: Uint8Array,
  signal: AbortSignal,
): Promise<Blame> {
  const args = [
    'blame',
    '--porcelain',
    '--encoding=UTF-8',
    '--no-textconv',
    '-L',
    `${line},${line}`,
    '--contents',
    '-',
    '--',
    path,
  ];
  const text = await textOf(git(args, { input: contents, signal }));
  const field = (name: string): string => new RegExp(`^${name} (.*)`, 'm').exec(text)?.[1] ?? '';
  const id = text.slice(0, text.indexOf(' '));
  return {
    id: /^0+$/.test(id) ? undefined : id,
    author: field('author'),
    time: Number(field('author-time')) * 1000,
    subject: field('summary'),
    origin: { path: unquote(field('filename')), line: Number(text.split(' ', 2)[1]) },
  };
}
