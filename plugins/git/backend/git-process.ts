import { t, type BackendCall } from 'mullion';
import { startProgram, whenEnded } from 'mullion/backend';
import type { ChildProcess } from 'node:child_process';
import os from 'node:os';
import type { ProgressLines } from './progress-lines';
import { LARGEST_OUTPUT, type GitRequest, type Outcome } from './protocol';

const GRACE_MS = 1000;
const IS_WINDOWS = process.platform === 'win32';
const RAW_BYTE = /([\udc80-\udcff])/u;

/**
 * Node can pass only UTF-8 to a program. For other bytes a shell puts the arguments together: its script has those
 * bytes as numbers, and all the text between them reaches it as parameters.
 */
function commandOf(file: string, args: readonly string[]): [string, readonly string[]] {
  if (IS_WINDOWS || !args.some((each) => RAW_BYTE.test(each))) return [file, args];
  const texts: string[] = [];
  const quoted = (piece: string, index: number): string => {
    const isRawByte = index % 2 === 1;
    if (isRawByte) return `$(printf '\\${(piece.charCodeAt(0) & 0xff).toString(8)}')`;
    texts.push(piece);
    return `\${${texts.length}}`;
  };
  const words = args.map((each) => `"${each.split(RAW_BYTE).map(quoted).join('')}"`);
  return ['/bin/sh', ['-c', `exec "$0" ${words.join(' ')}`, file, ...texts]];
}

/** With its hooks and helpers. Git removes its lock files when it is asked to end. */
function end({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (IS_WINDOWS) {
    void whenEnded(startProgram('taskkill', ['/pid', String(pid), '/t', '/f']));
    return;
  }
  try {
    process.kill(-pid, signal);
  } catch {
    // It has ended by itself.
  }
}

export async function runGit(
  { git, folder, args, input }: GitRequest,
  env: Record<string, string>,
  { signal, aliasOf }: Pick<BackendCall, 'signal' | 'aliasOf'>,
  lines: ProgressLines,
): Promise<Outcome> {
  signal.throwIfAborted();
  const child = startProgram(...commandOf(git.file, args), {
    cwd: folder === undefined ? os.homedir() : aliasOf(folder),
    env: { ...git.env, ...env },
    // In a session of its own there is no terminal on which ssh or gpg could wait for an answer.
    detached: !IS_WINDOWS,
  });
  const chunks: Buffer[] = [];
  let length = 0;
  let killTimer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    end(child, 'SIGTERM');
    killTimer ??= setTimeout(() => end(child, 'SIGKILL'), GRACE_MS);
  };
  signal.addEventListener('abort', stop);
  child.stdout.on('data', (chunk: Buffer) => {
    length += chunk.length;
    if (length > LARGEST_OUTPUT) stop();
    else chunks.push(chunk);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => lines.add(text));
  child.stdin.end(input);

  const { code, error } = await whenEnded(child);
  clearTimeout(killTimer);
  signal.removeEventListener('abort', stop);
  if (error)
    throw new Error(
      folder === undefined
        ? t('Git could not be started in your home folder: {cause}', { cause: error.message })
        : t('Git could not be started in {folder}: {cause}', { folder, cause: error.message }),
    );
  return {
    code: code ?? 128,
    // A small Buffer is a window on a shared pool, all of which would be sent.
    output: new Uint8Array(Buffer.concat(chunks)),
    isCut: length > LARGEST_OUTPUT,
    words: lines.words,
  };
}
