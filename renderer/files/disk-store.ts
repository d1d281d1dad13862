import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { Encoding } from '../../shared/base/encodings';
import type { FileInfo, FolderEntry, WatchDepth } from '../../shared/ipc/files';
import type { FileStamp, TextFile, TransferredText, WriteOptions } from '../../shared/ipc/texts';
import type { FileAbilities } from '../contracts/file-systems';
import type { MainProcess } from '../platform/main-process';
import { withFileErrors } from './file-failure';
import type { ChangeListener, FileStore } from './file-store';

/** The disk, which the main process reads and writes. No other file of the renderer makes these calls. */
export class DiskStore implements FileStore {
  constructor(private readonly main: MainProcess) {}

  stat(path: string): Promise<FileInfo | undefined> {
    return this.main.call('fileInfo', path);
  }

  /** This failure is worded here, since its `cause` would not cross from the main process. */
  async list(folder: string): Promise<FolderEntry[]> {
    const json = await withFileErrors('list', folder, () => this.main.call('listFolder', folder));
    return JSON.parse(json) as FolderEntry[];
  }

  async abilities(): Promise<FileAbilities> {
    return { write: true, createFolder: true, move: true, delete: true };
  }

  readBytes(path: string): Promise<Uint8Array> {
    return this.main.call('readBytes', path);
  }

  writeBytes(path: string, bytes: Uint8Array): Promise<void> {
    return this.main.call('writeBytes', path, bytes);
  }

  stamp(path: string): Promise<FileStamp> {
    return this.main.call('fileStamp', path);
  }

  readText(path: string, encoding?: Encoding): Promise<TextFile> {
    return this.main.call('readText', path, encoding);
  }

  writeText(path: string, text: TransferredText, options: WriteOptions): Promise<FileStamp> {
    return this.main.call('writeText', path, text, options);
  }

  createFile(path: string): Promise<void> {
    return this.main.call('createFile', path);
  }

  createFolder(path: string): Promise<void> {
    return this.main.call('createFolder', path);
  }

  move(from: string, to: string): Promise<void> {
    return this.main.call('move', from, to);
  }

  copy(from: string, to: string): Promise<void> {
    return this.main.call('copy', from, to);
  }

  remove(path: string, permanently: boolean): Promise<void> {
    return this.main.call('remove', path, permanently);
  }

  watch(path: string, depth: WatchDepth, listener: ChangeListener): Disposable {
    const { main } = this;
    const id = main.newNumber();
    // The result is returned so that the rejection of an async listener is logged.
    const listening = main.on('filesChanged', (target, changes) =>
      target === id ? listener(changes) : undefined,
    );
    main.send('watch', id, path, depth);
    return toDisposable(() => {
      listening.dispose();
      main.send('unwatch', id);
    });
  }

  realPaths(paths: readonly string[]): Promise<string[]> {
    return this.main.call('realPaths', paths);
  }

  holdsMatch(folder: string, globs: readonly string[]): Promise<boolean> {
    return this.main.call('holdsMatch', folder, globs);
  }

  keepCopy(path: string): Promise<string | undefined> {
    return this.main.call('keepCopy', path);
  }

  showInSystem(path: string): Promise<void> {
    return this.main.call('showInSystem', path);
  }

  openInSystem(path: string): Promise<void> {
    return this.main.call('openInSystem', path);
  }
}
