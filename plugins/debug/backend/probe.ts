import { startProgram, whenEnded } from 'mullion/backend';
import os from 'node:os';
import type { FoundProgram } from './protocol';

const MAX_WAIT_MS = 10_000;
const MAX_OUTPUT_LENGTH = 1_000_000;

/** Returns what a program prints, if it ends with the code 0. It runs outside the project. */
export async function outputOf(
  { file, env }: FoundProgram,
  args: readonly string[],
): Promise<string | undefined> {
  const child = startProgram(file, args, { env, cwd: os.homedir(), timeout: MAX_WAIT_MS });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
    if (output.length > MAX_OUTPUT_LENGTH) child.kill();
  });
  child.stderr.resume();
  child.stdin.end();
  const { code } = await whenEnded(child);
  return code === 0 ? output : undefined;
}
