import type { Disposable } from '../../shared/base/disposable';
import type { FileChange } from '../../shared/ipc/files';

/**
 * The files of one scheme, such as `acme://host/a/b.txt`. Declare its class under `fileSystems` in the
 * manifest. The workbench makes one instance, by injection, when a path of that scheme is first used.
 *
 * Every method gets whole paths, with the scheme. A root ends with a slash, and no other path does. Errors should
 * carry Node's codes, such as `ENOENT`. What you leave out is not offered to the user.
 * @example
 * ```ts
 * class Greetings implements IFileSystem {
 *   async stat(path: string) {
 *     return { isFolder: !path.endsWith('.txt'), size: 5, modified: 0 };
 *   }
 *   async list() {
 *     return [{ name: 'hello.txt', isFolder: false }];
 *   }
 *   async readBytes() {
 *     return new TextEncoder().encode('Hello');
 *   }
 * }
 * ```
 */
export interface IFileSystem {
  /**
   * Resolves to the facts about a file or folder, or to `undefined` if it does not exist. `size` is in bytes, and
   * `modified` in milliseconds since 1970; give 0 for what you do not know. `readOnly` protects one file or folder
   * of a file system that can write.
   */
  stat(
    path: string,
  ): Promise<{ isFolder: boolean; size: number; modified: number; readOnly?: boolean } | undefined>;
  /** Resolves to the entries directly inside a folder, in any order. */
  list(folder: string): Promise<readonly { name: string; isFolder: boolean }[]>;
  readBytes(path: string): Promise<Uint8Array>;
  /** Creates or replaces a file. Without this method, all files are read-only. */
  writeBytes?(path: string, bytes: Uint8Array): Promise<void>;
  /** Creates a folder. The workbench has made sure that its parent exists, and that the path is free. */
  createFolder?(path: string): Promise<void>;
  /** Moves or renames a file or folder within this file system. The workbench has made sure that `to` is free. */
  move?(from: string, to: string): Promise<void>;
  /** Deletes a file, or a folder with all its content. */
  delete?(path: string): Promise<void>;
  /**
   * Reports changes to a file, or at any depth under a folder, until the result is disposed. Without this method,
   * the workbench looks again whenever the user comes back to a window.
   * @param listener call it without changes if anything may have changed
   */
  watch?(path: string, listener: (changes?: readonly FileChange[]) => void): Disposable;
}

/** What can be done with a file or in a folder. See {@link IWorkspace.getAbilities}. */
export interface FileAbilities {
  /** Whether the file can be saved, or files can be created in the folder. */
  write: boolean;
  createFolder: boolean;
  /** Whether it can be renamed, and moved within its file system. */
  move: boolean;
  delete: boolean;
}

/** The options of {@link IWorkspace.walk}. */
export interface WalkOptions {
  /** Ends the walk, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Says which files and folders to leave out. */
  skips?(path: string, isFolder: boolean): boolean;
  /** Is told of each folder that cannot be listed, and the walk goes on. Without it, the walk rejects. */
  onError?(error: unknown): void;
}
