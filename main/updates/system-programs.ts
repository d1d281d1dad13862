// Runs the system's programs for an update, some of them as root.
import { once } from 'node:events';
import { hasCode } from '../../shared/base/error-codes';
import { t } from '../../shared/l10n/translate';
import { spawnWithoutOpenFiles } from '../environment/open-files';

const MAX_SAID_LINES = 4;
/** The exit codes of pkexec. */
const DISMISSED = 126;
const NOT_AUTHORISED = 127;

class ProgramFailure extends Error {
  constructor(
    readonly exitCode: number | undefined,
    said: string,
  ) {
    super(said);
  }
}

/**
 * The program gets a session of its own, so that it goes on if the app or its terminal is killed.
 * @throws ProgramFailure with the end of what it has said on standard error
 */
export async function runProgram(
  file: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const child = spawnWithoutOpenFiles(file, args, {
    // A full disk is recognised by its English words. This variable outranks the locale, and pkexec passes it on.
    env: { ...env, LANGUAGE: 'en' },
    cwd: '/',
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let said = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (said += text));
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  if (code === 0) return;
  if (/No space left|Disk quota/.test(said))
    throw new ProgramFailure(code ?? undefined, t('There is no space left on the disk.'));
  const end = said.trim().split('\n').slice(-MAX_SAID_LINES).join('\n');
  throw new ProgramFailure(code ?? undefined, end || describeEnd(file, code, signal));
}

const describeEnd = (program: string, code: number | null, signal: string | null): string =>
  signal
    ? t('{program} has ended with {signal}.', { program, signal })
    : t('{program} has ended with the code {code}.', { program, code: String(code) });

/**
 * Unless the app is root's, the desktop asks for an administrator's password.
 * @param byHand what the user can run in a terminal instead
 */
export async function runAsRoot(
  [file = '', ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  byHand: string,
): Promise<void> {
  if (process.getuid?.() === 0) return runProgram(file, args, env);
  try {
    await runProgram('pkexec', ['--disable-internal-agent', file, ...args], env);
  } catch (cause) {
    const code = cause instanceof ProgramFailure ? cause.exitCode : undefined;
    if (code === DISMISSED) throw new Error(t('The password was not given.'), { cause });
    if (code === NOT_AUTHORISED)
      throw new Error(
        t(
          'The password was refused, or the desktop could not ask for it. You can run this in a terminal instead: {command}',
          { command: byHand },
        ),
        { cause },
      );
    if (!hasCode(cause, 'ENOENT')) throw cause;
    throw new Error(
      t(
        'This system lacks pkexec, which would ask for the password. Run this in a terminal instead: {command}',
        { command: byHand },
      ),
      { cause },
    );
  }
}

/** For a shell. */
export const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;
