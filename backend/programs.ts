import {
  spawn,
  type ChildProcess,
  type ChildProcessWithoutNullStreams,
  type SpawnOptions,
} from 'node:child_process';
import { t } from '../shared/l10n/translate';
import { batchFileArguments } from './batch-files';

/** The options of Node's `spawn` that {@link startProgram} passes on. */
export type ProgramOptions = Pick<SpawnOptions, 'cwd' | 'env' | 'detached' | 'signal' | 'timeout'>;

/** The way in which a program ended. */
export interface ProgramEnd {
  /** The exit code. It is null if a signal ended the program, or if the program could not be started. */
  code: number | null;
  /** Why the program could not be started, or the AbortError of a `signal` that cancelled it. */
  error?: Error;
  /** Words that can follow the program's name in a message, such as "exited with code 1" or "was ended by SIGKILL". They are in the user's language. */
  description: string;
}

/**
 * Starts a program with pipes for its three standard streams, and with no shell between you and its arguments.
 *
 * Unlike Node's `spawn`, it also runs the batch files as which npm and version managers install programs on Windows,
 * opens no console window there, and ignores a write to a program that has already ended.
 *
 * @example
 * const found = await call.findProgram('sqlite3');
 * if (!found) throw new Error('sqlite3 is not installed.');
 * const child = startProgram(found.file, ['-version'], { env: found.env, signal: call.signal });
 * const { code, description } = await whenEnded(child);
 * if (code !== 0) throw new Error(`sqlite3 ${description}.`);
 */
export function startProgram(
  file: string,
  args: readonly string[],
  options: ProgramOptions = {},
): ChildProcessWithoutNullStreams {
  const hidden = { ...options, windowsHide: true };
  const line = batchFileArguments(file, args);
  // By its full path, since Windows would look for a bare name in the working folder first.
  const shell = process.env.ComSpec ?? 'cmd.exe';
  const child =
    line === undefined
      ? spawn(file, args, hidden)
      : spawn(shell, [line], { ...hidden, windowsVerbatimArguments: true });
  child.stdin.on('error', () => undefined);
  return child;
}

/**
 * Resolves when the program has ended and its output has been read. It never rejects. Call it right after starting the program.
 *
 * @param graceMs how long to wait for the output after the program has exited. A process that the program
 *   left running may hold the pipes open for ever.
 */
export function whenEnded(child: ChildProcess, graceMs = 1000): Promise<ProgramEnd> {
  return new Promise((resolve) => {
    child.on('error', (error) => {
      const description =
        error.name === 'AbortError'
          ? t('was cancelled', {}, 'after a program’s name')
          : t('could not be started ({cause})', { cause: error.message }, 'after a program’s name');
      resolve({ code: null, error, description });
    });
    child.on('exit', (code, signal) => {
      const description = signal
        ? t('was ended by {signal}', { signal }, 'after a program’s name')
        : t('exited with code {code}', { code: String(code) }, 'after a program’s name');
      const finish = (): void => {
        clearTimeout(timer);
        resolve({ code, description });
      };
      // If this process was busy all that time, the pipes are read once more between the timer and the end.
      const timer = setTimeout(() => setImmediate(finish), graceMs);
      child.on('close', finish);
    });
  });
}
