import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { foldersOf, withoutElectron, type Variables } from './variables';

/** What of the system the search depends on. */
export interface System {
  platform: NodeJS.Platform;
  home: string;
  disk: Pick<typeof fs, 'access' | 'stat' | 'lstat'>;
}

const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat'];

async function canRun(file: string, { platform, disk }: System): Promise<boolean> {
  try {
    if (platform !== 'win32') await disk.access(file, fs.constants.X_OK);
    return (await disk.stat(file)).isFile();
  } catch (error) {
    // A program from the Microsoft Store is an alias that Windows can start, and `stat` cannot follow.
    if (platform !== 'win32' || !hasCode(error, 'EACCES', 'EPERM')) return false;
    return disk.lstat(file).then(
      (alias) => !alias.isDirectory(),
      () => false,
    );
  }
}

/** The whole path of a command, which may itself be one. */
export async function lookUp(
  command: string,
  searchPath: string | undefined,
  system: System = { platform: process.platform, home: os.homedir(), disk: fs },
): Promise<string | undefined> {
  const isWindows = system.platform === 'win32';
  const paths = isWindows ? path.win32 : path.posix;
  const name = command.replace(/^~(?=[\\/])/, () => system.home);
  const needsEnding = isWindows && !WINDOWS_ENDINGS.includes(paths.extname(name).toLowerCase());
  const files = paths.isAbsolute(name)
    ? [name]
    : foldersOf(searchPath, system.platform).map((folder) => paths.join(folder, name));
  for (const file of files)
    for (const ending of needsEnding ? WINDOWS_ENDINGS : [''])
      if (await canRun(file + ending, system)) return file + ending;
  return undefined;
}

/** See `BackendCall.findProgram`. */
export async function findProgram(
  command: string,
  searchPath: string | undefined,
  userEnvironment: (again: boolean) => Promise<Variables>,
): Promise<{ file: string; env: Variables } | undefined> {
  const findIn = async (env: Variables) => {
    const file = await lookUp(command, env.PATH);
    return file === undefined ? undefined : { file, env };
  };
  if (searchPath !== undefined)
    return findIn({ ...withoutElectron(process.env), PATH: searchPath });
  const found = await findIn(await userEnvironment(false));
  return found ?? (/[\\/]/.test(command) ? undefined : findIn(await userEnvironment(true)));
}
