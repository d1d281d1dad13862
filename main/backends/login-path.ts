import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

const LONGEST_WAIT_MS = 5000;
const IS_WINDOWS = process.platform === 'win32';

/** An app that the desktop starts has nothing of what the user's profile adds. Empty if the shell will not say. */
function askShell(): Promise<string> {
  return new Promise((resolve) => {
    const options = {
      cwd: os.homedir(),
      timeout: LONGEST_WAIT_MS,
      killSignal: 'SIGKILL',
      detached: true,
    } as const;
    // A profile may print anything before it.
    const command = 'echo; echo MULLION_PATH; /usr/bin/printenv PATH';
    const shell = execFile(
      process.env.SHELL || '/bin/sh',
      ['-l', '-i', '-c', command],
      options,
      (_error, output) => resolve(/^MULLION_PATH\r?\n(.*)/m.exec(output)?.[1] ?? ''),
    );
    shell.stdin?.end();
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
