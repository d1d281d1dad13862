import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { recordsOf } from './records';
import { inGulps, withoutReadAhead } from './gulps';

/** Where ripgrep runs, and for how long. */
export interface Place {
  /** Leads to the searched folder, and is plain UTF-8. */
  cwd: string;
  /** Ends the process, and makes the run reject. */
  signal: AbortSignal;
}

export interface RipgrepRun extends Place {
  args: readonly string[];
  /** The character that ends each record of the output. */
  separator: string;
  input?: string;
  /** The output comes a little at a time, and a moment's delay does no harm. */
  trickles?: boolean;
}

/** Gives each record to `take` until that returns false. The result is what ripgrep wrote to stderr. */
export async function runRipgrep(
  { args, cwd, separator, signal, input, trickles }: RipgrepRun,
  take: (record: string) => boolean,
): Promise<string> {
  const { rgPath } = await import('@vscode/ripgrep');
  signal.throwIfAborted();
  const start = () => spawn(rgPath, ['--no-config', ...args], { cwd, windowsHide: true, signal });
  const child = trickles ? withoutReadAhead(start) : start();
  // It may end before it has read all.
  child.stdin.on('error', () => undefined).end(input);
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
  const read = async (): Promise<void> => {
    for await (const records of recordsOf(trickles ? inGulps(child) : child.stdout, separator)) {
      if (records.every(take)) continue;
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
