import { readRecords, startProgram } from 'mullion/backend';
import { once } from 'node:events';
import { readWithPauses, withoutReadAhead } from './paced-output';

/** Where ripgrep runs, and for how long. */
export interface RipgrepContext {
  /** Leads to the searched folder, and is plain UTF-8. */
  cwd: string;
  /** Ends the process, and makes the run reject. */
  signal: AbortSignal;
}

export interface RipgrepRun extends RipgrepContext {
  args: readonly string[];
  /** The character that ends each record of the output. */
  separator: string;
  /** The output comes a little at a time, and a moment's delay does no harm. */
  isOutputSlow?: boolean;
}

export interface RipgrepExit {
  /** What ripgrep wrote to stderr. */
  errors: string;
  /** Null if it was ended by a signal. */
  status: number | null;
}

/** Gives the records to `take`, some at a time, until that returns false. */
export async function runRipgrep(
  { args, cwd, separator, signal, isOutputSlow }: RipgrepRun,
  take: (records: string[]) => boolean | Promise<boolean>,
): Promise<RipgrepExit> {
  const { rgPath } = await import('@vscode/ripgrep');
  signal.throwIfAborted();
  const start = () => startProgram(rgPath, ['--no-config', ...args], { cwd, signal });
  const child = isOutputSlow ? withoutReadAhead(start) : start();
  child.stdin.end();
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
  const read = async (): Promise<void> => {
    for await (const records of readRecords(
      isOutputSlow ? readWithPauses(child) : child.stdout,
      separator,
    )) {
      if (await take(records)) continue;
      child.kill();
      return;
    }
  };
  try {
    await Promise.all([once(child, 'close'), read()]);
    return { errors, status: child.exitCode };
  } finally {
    child.kill();
  }
}
