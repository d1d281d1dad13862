// The user's copy of js-debug.
import { t, type BackendCall } from 'mullion';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { download, MEGABYTE, type Download, type DownloadProgress } from './download';
import type { TarFile } from './tar-files';

const NAME = 'js-debug';
const SERVER = [NAME, 'src', 'dapDebugServer.js'];
const STAGING = `.${NAME}-staging-`;
const MAX_ARCHIVE_BYTES = 50 * MEGABYTE;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

export type JsDebugSource = Download | { file: string };

function dataFolder(): string {
  const { MULLION_PORTABLE_FOLDER, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  const usual: Record<string, string | undefined> = {
    win32: LOCALAPPDATA,
    // Not translated: these are the names of folders.
    darwin: path.join(os.homedir(), 'Library', 'Application Support'),
  };
  const home =
    MULLION_PORTABLE_FOLDER ||
    XDG_DATA_HOME ||
    usual[process.platform] ||
    path.join(os.homedir(), '.local', 'share');
  return path.join(home, 'mullion-debuggers');
}

/** The path of its server, if it has been installed. */
export async function findJsDebug(): Promise<string | undefined> {
  const server = path.join(dataFolder(), ...SERVER);
  return (await fs.stat(server).catch(() => undefined))?.isFile() ? server : undefined;
}

/** Installs all of it or nothing, and gives the path of its server. */
export async function installJsDebug(
  source: JsDebugSource,
  call: Pick<BackendCall<DownloadProgress>, 'signal' | 'emit'>,
): Promise<string> {
  const { signal } = call;
  try {
    const archive =
      'file' in source
        ? await readArchive(source.file)
        : await download(source, {
            maxBytes: MAX_ARCHIVE_BYTES,
            signal,
            report: (progress) => call.emit(progress),
          });
    const { tarFilesOf } = await import('./tar-files');
    const files = (await tarFilesOf(archive)).filter(({ names }) => names[0] === NAME);
    if (!files.some(({ names }) => names.join('/') === SERVER.join('/')))
      throw new Error(
        t('it has no {file}, so it is not a js-debug-dap archive', { file: SERVER.join('/') }),
      );
    await place(files, signal);
    return path.join(dataFolder(), ...SERVER);
  } catch (error) {
    signal.throwIfAborted();
    const origin = 'file' in source ? source.file : source.address;
    throw new Error(
      t('js-debug was not installed from {origin}: {cause}.', {
        origin,
        cause: (error as Error).message,
      }),
      {
        cause: error,
      },
    );
  }
}

async function readArchive(file: string): Promise<Buffer> {
  const stats = await fs.stat(file);
  if (!stats.isFile()) throw new Error(t('it is not a file'));
  if (stats.size > MAX_ARCHIVE_BYTES)
    throw new Error(
      t('it is larger than {limit, number} MB', { limit: MAX_ARCHIVE_BYTES / MEGABYTE }),
    );
  return fs.readFile(file);
}

/** Writes the files beside their place, and then renames their folder. */
async function place(files: readonly TarFile[], signal: AbortSignal): Promise<void> {
  const home = dataFolder();
  await fs.mkdir(home, { recursive: true });
  await removeAbandoned(home);
  const staging = await fs.mkdtemp(path.join(home, STAGING));
  try {
    await fs.mkdir(path.join(staging, NAME));
    // Without one, Node.js would go by any package.json above it, which may declare ES modules.
    await fs.writeFile(path.join(staging, NAME, 'package.json'), '{ "type": "commonjs" }\n');
    for (const { names, content, isExecutable } of files) {
      const file = path.join(staging, ...names);
      await fs.mkdir(path.dirname(file), { recursive: true });
      await fs.writeFile(file, content, { mode: isExecutable ? 0o755 : 0o644, signal });
    }
    signal.throwIfAborted();
    // Another window may have been quicker.
    if (await findJsDebug()) return;
    await fs.rm(path.join(home, NAME), { recursive: true, force: true });
    await fs.rename(path.join(staging, NAME), path.join(home, NAME));
  } finally {
    await fs.rm(staging, { recursive: true, force: true });
  }
}

/** What an install that was killed has left. */
async function removeAbandoned(home: string): Promise<void> {
  for (const name of (await fs.readdir(home)).filter((each) => each.startsWith(STAGING))) {
    const stats = await fs.stat(path.join(home, name)).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS)
      await fs.rm(path.join(home, name), { recursive: true, force: true });
  }
}
