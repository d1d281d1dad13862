// Asks the user's login shell which variables their profile sets.
import os from 'node:os';
import path from 'node:path';
import { spawnWithoutOpenFiles } from './open-files';
import type { Variables } from './variables';

/** A profile can test for this variable, and leave out what is slow or needs a terminal. */
const SIGN = 'MULLION_READING_ENVIRONMENT';
const LONGEST_RUN_MS = 120_000;
const MAX_OUTPUT_LENGTH = 4_000_000;
/** A profile may print anything around the list. Every shell reads single quotes alike. */
const COMMAND = `/bin/sh -c 'printf "<%s>" ${SIGN}; /usr/bin/env -0; printf "</%s>" ${SIGN}'`;
const ANSWER = new RegExp(`<${SIGN}>([^]*)</${SIGN}>`);

export function loginShellOf(env: Variables): string {
  try {
    return env.SHELL || os.userInfo().shell || '/bin/sh';
  } catch {
    // A container's user may have no account.
    return '/bin/sh';
  }
}

/** As a login shell and an interactive one, since people set variables in the files of both. */
export function shellArguments(shell: string): string[] {
  const name = path.basename(shell);
  // These take -l only by itself.
  if (/^t?csh$/.test(name)) return ['-i', '-c', COMMAND];
  return name.startsWith('pwsh') ? ['-Login', '-Command', COMMAND] : ['-l', '-i', '-c', COMMAND];
}

function parse(list: string): Variables {
  const entries = list.split('\0').flatMap((line) => {
    const sign = line.indexOf('=');
    return sign > 0 ? [[line.slice(0, sign), line.slice(sign + 1)] as const] : [];
  });
  return Object.fromEntries(entries.filter(([name]) => name !== SIGN));
}

/**
 * The shell has a session of its own, and may finish even if the app ends: a profile that is cut short can leave a
 * lock behind, as pyenv's does, for which each of the user's later shells would wait.
 * @throws with the cause, in words that follow the shell's name
 */
export function askLoginShell(env: Variables): Promise<Variables> {
  const shell = loginShellOf(env);
  const child = spawnWithoutOpenFiles(shell, shellArguments(shell), {
    cwd: env.HOME || os.homedir(),
    env: { ...env, [SIGN]: '1' },
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const end = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  };
  const ending = setTimeout(end, LONGEST_RUN_MS).unref();
  // Not translated: the causes go only to the log.
  return new Promise<Variables>((resolve, reject) => {
    let output = '';
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-MAX_OUTPUT_LENGTH);
      // A program that the profile has started may hold the pipe for ever, so its end is not waited for.
      const [, list] = ANSWER.exec(output) ?? [];
      if (list !== undefined) resolve(parse(list));
    });
    child.on('error', ({ message }) => reject(new Error(`could not be started (${message})`)));
    child.on('close', (code, signal) =>
      reject(new Error(`ended with ${signal ?? `code ${code}`} before it had listed them`)),
    );
  }).finally(() => clearTimeout(ending));
}
