import {
  Errors,
  IBackend,
  injectable,
  IWorkspace,
  Paths,
  t,
  type Disposable,
  type IFileSystem,
  type Remote,
} from 'mullion';
import type * as Backend from './backend';
import { fault, NEEDS_BYTES, type Request } from './protocol';

/** An archive whose file system gives no time of change is read again after so long. */
const UNDATED_MS = 2000;

/** The entries of zip archives, under roots from `Paths.rootIn('zip', file)`. */
@injectable()
export class ZipFiles implements IFileSystem {
  private readonly remote: Remote<typeof Backend>;

  constructor(
    backend: IBackend,
    private readonly workspace: IWorkspace,
  ) {
    this.remote = backend.connect<typeof Backend>();
  }

  stat(path: string): ReturnType<IFileSystem['stat']> {
    return this.ask(path, (request) => this.remote.stat(request));
  }

  async list(folder: string): ReturnType<IFileSystem['list']> {
    const { folders, files } = await this.ask(folder, (request) => this.remote.list(request));
    const entriesOf = (names: string, isFolder: boolean) =>
      names === '' ? [] : names.split('/').map((name) => ({ name, isFolder }));
    return entriesOf(folders, true).concat(entriesOf(files, false));
  }

  readBytes(path: string): Promise<Uint8Array> {
    return this.ask(path, (request) => this.remote.read(request));
  }

  watch(path: string, listener: () => void): Disposable {
    const file = Paths.containerOf(path);
    return file === undefined
      ? { dispose: () => undefined }
      : this.workspace.watchFile(file, () => listener());
  }

  /** The backend reads the disk by itself, and is sent any other archive when it has no current copy. */
  private async ask<T>(path: string, call: (request: Request) => Promise<T>): Promise<T> {
    const file = archiveOf(path);
    const names = Paths.segments(path);
    if (Paths.schemeOf(file) === undefined) return call({ archive: { path: file }, names });
    const archive = { path: file, version: await this.versionOf(file) };
    try {
      return await call({ archive, names });
    } catch (error) {
      if (!Errors.hasCode(error, NEEDS_BYTES)) throw error;
    }
    const bytes = await this.workspace.readBytes(file).catch((error: unknown) => {
      // The caller names the path itself, and the error's cause leaves it out.
      const { cause = error } = error as Error;
      throw fault(Errors.codeOf(error) ?? 'FAILED', Errors.messageOf(cause));
    });
    return call({ archive: { ...archive, bytes }, names });
  }

  /** An archive in another changes only with the outermost, and its own date may be a fixed one. */
  private async versionOf(file: string): Promise<string> {
    if (Paths.schemeOf(file) === 'zip') return this.versionOf(archiveOf(file));
    const info = await this.workspace.stat(file);
    if (!info) throw fault('ENOENT', t('it does not exist'));
    return `${info.size} ${info.modified || Math.floor(Date.now() / UNDATED_MS)}`;
  }
}

function archiveOf(path: string): string {
  const file = Paths.containerOf(path);
  if (file === undefined) throw fault('ENOENT', t('its path names no archive'));
  return file;
}
