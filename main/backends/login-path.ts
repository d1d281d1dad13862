import { spawn } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

const [LONGEST_WAIT_MS, LONGEST_RUN_MS] = [5000, 120_000];
const IS_WINDOWS = process.platform === 'win32';

/**
 * An app that the desktop starts has nothing of what the user's profile adds. Empty if the shell will not say in time.
 * The shell runs apart from the backend, and may finish even if the app ends: a profile that is cut short can leave a
 * lock behind, as pyenv's does, for which each of the user's later shells would wait.
 */
function askShell(): Promise<string> {
  return new Promise((resolve) => {
    // A profile may print anything before it.
    const command = 'echo; echo MULLION_PATH; /usr/bin/printenv PATH';
    const { pid, stdout } = spawn(
      '/bin/sh',
      ['-c', '"$0" -l -i -c "$1" &', process.env.SHELL || '/bin/sh', command],
      {
        cwd: os.homedir(),
        detached: true,
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    ).on('error', () => resolve(''));
    const end = (): void => {
      try {
        if (pid !== undefined) process.kill(-pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    };
    const ending = setTimeout(end, LONGEST_RUN_MS).unref();
    setTimeout(resolve, LONGEST_WAIT_MS, '').unref();
    let output = '';
    stdout.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-100_000);
      const found = /^MULLION_PATH\r?\n(.*)\r?\n/m.exec(output)?.[1];
      if (found === undefined) return;
      clearTimeout(ending);
      resolve(found);
    });
    stdout.on('close', () => {
      clearTimeout(ending);
      resolve('');
    });
  });
}

/** The app's own folders first, since it may have been started in a virtual environment. Relative ones would lead into the project. */
async function searchPath(): Promise<string[]> {
  const folders = [process.env.PATH ?? '', IS_WINDOWS ? '' : await askShell()].flatMap((each) =>
    each.split(path.delimiter),
  );
  return [...new Set(folders)].filter((folder) => path.isAbsolute(folder));
}

async function canRun(file: string): Promise<boolean> {
  return fs.access(file, fs.constants.X_OK).then(
    async () => (await fs.stat(file)).isFile(),
    () => false,
  );
}

async function lookIn(command: string, folders: readonly string[]): Promise<string | undefined> {
  const name = command.replace(/^~(?=[\\/])/, os.homedir());
  const endings = IS_WINDOWS && !/\.(exe|cmd|bat)$/i.test(name) ? ['.exe', '.cmd', '.bat'] : [''];
  for (const file of path.isAbsolute(name)
    ? [name]
    : folders.map((folder) => path.join(folder, name)))
    for (const ending of endings) if (await canRun(file + ending)) return file + ending;
  return undefined;
}

/** See `BackendCall.findProgram`. */
export async function findProgram(
  command: string,
  given?: string,
): Promise<{ file: string; env: Record<string, string> } | undefined> {
  const folders = given?.split(path.delimiter) ?? (await searchPath());
  const file = await lookIn(command, folders);
  if (file === undefined) return undefined;
  const inherited = Object.entries(process.env).filter(
    (entry): entry is [string, string] => !/^(ELECTRON_.*|PATH)$/i.test(entry[0]),
  );
  return { file, env: { ...Object.fromEntries(inherited), PATH: folders.join(path.delimiter) } };
}
