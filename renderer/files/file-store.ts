import type { Disposable } from '../../shared/base/disposable';
import type { Encoding } from '../../shared/base/encodings';
import type { FileChange, FileInfo, FolderEntry, WatchDepth } from '../../shared/ipc/files';
import type { FileStamp, TextFile, TransferredText, WriteOptions } from '../../shared/ipc/texts';
import type { FileAbilities } from '../contracts/file-systems';

export type ChangeListener = (changes: readonly FileChange[]) => unknown;

/** One file system as the workbench uses it: the disk, or a plugin's. Errors are worded for the user, and have a code. */
export interface FileStore {
  stat(path: string): Promise<FileInfo | undefined>;
  list(folder: string): Promise<FolderEntry[]>;
  abilities(path: string): Promise<FileAbilities>;
  readBytes(path: string): Promise<Uint8Array>;
  /** Finds out whether the file can be read now, and keeps its bytes for the read that is about to follow. */
  readAhead?(path: string): Promise<void>;
  writeBytes(path: string, bytes: Uint8Array): Promise<void>;
  stamp(path: string): Promise<FileStamp>;
  readText(path: string, encoding?: Encoding): Promise<TextFile>;
  /** @param signal gives up waiting, where that is possible */
  writeText(
    path: string,
    text: TransferredText,
    options: WriteOptions,
    signal?: AbortSignal,
  ): Promise<FileStamp>;
  /** This and the next three make the missing folders, and never replace what is there. */
  createFile(path: string): Promise<void>;
  createFolder(path: string): Promise<void>;
  move(from: string, to: string): Promise<void>;
  /** Without it, the bytes pass through the renderer. */
  copy?(from: string, to: string): Promise<void>;
  remove(path: string, permanently: boolean): Promise<void>;
  /** Once it has begun, it reports the path itself as changed. */
  watch(path: string, depth: WatchDepth, listener: ChangeListener): Disposable;
}
