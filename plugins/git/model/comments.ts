import { textOf, type Git } from './git';

const SCISSORS = ' ------------------------ >8 ------------------------';

/** What begins a comment in a message. Git knows which of `core.commentChar` and `core.commentString` counts in its version. */
export async function readCommentSign(git: Git): Promise<string> {
  const input = new TextEncoder().encode('x\n');
  return (await textOf(git(['stripspace', '--comment-lines'], { input }))).replace(/ x\n$/, '');
}

/** Unlike `git stripspace`, it keeps the blank lines and the spaces that a template leaves for the user to fill. */
export function withoutComments(text: string, sign: string): string {
  const lines = text.split(/\r\n?|\n/);
  const cut = lines.indexOf(sign + SCISSORS);
  return (cut < 0 ? lines : lines.slice(0, cut))
    .filter((line) => !line.startsWith(sign))
    .join('\n');
}
