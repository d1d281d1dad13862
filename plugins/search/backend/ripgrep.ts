import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

export interface RipgrepRun {
  args: readonly string[];
  folder: string;
  /** The character that ends each record of the output. */
  separator: string;
  /** Ends the process, and makes the run reject. */
  signal: AbortSignal;
}

/** Gives each record to `take` until that returns false. The result is what ripgrep wrote to stderr. */
export async function runRipgrep(
  { args, folder, separator, signal }: RipgrepRun,
  take: (record: string) => boolean,
): Promise<string> {
  const { rgPath } = await import('@vscode/ripgrep');
  signal.throwIfAborted();
  const child = spawn(rgPath, ['--no-config', ...args], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
    signal,
  });
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
  const read = async (): Promise<void> => {
    for await (const record of recordsOf(child.stdout, separator)) {
      if (take(record)) continue;
      child.kill();
      return;
    }
  };
  try {
    await Promise.all([once(child, 'close'), read()]);
    return errors;
  } finally {
    child.kill();
  }
}

/** Not readline, which also splits at characters that JSON and file names may hold. */
async function* recordsOf(output: Readable, separator: string): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of output.setEncoding('utf8') as AsyncIterable<string>) {
    const records = chunk.split(separator);
    records[0] = unfinished + records[0];
    unfinished = records.pop() ?? '';
    yield* records;
  }
}
