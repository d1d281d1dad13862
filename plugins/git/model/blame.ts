import { textOf, type Git } from './git';

export interface Blame {
  /** Undefined for a line that is in no commit. */
  id: string | undefined;
  author: string;
  time: number;
  subject: string;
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
  };
}
