// Files and folders, and watching them.

/** The type of an entry in the file system. `other` covers devices, sockets and the like. */
export type FileKind = 'file' | 'folder' | 'other';

/** One file or folder in the result of {@link IWorkspace.list}. */
export interface FolderEntry {
  /** The entry's name, without its folder. */
  name: string;
  /** For a symbolic link, this is the kind of its target. A link with a `fault` is `other`. */
  kind: FileKind;
  /** Whether the entry is a symbolic link. */
  link: boolean;
  /** Set for a link that cannot be followed: its target is missing, or it leads in a circle. */
  fault?: 'broken' | 'loop';
}

/** A change on disk, as reported by {@link IWorkspace.watchFolder}. */
export interface FileChange {
  /** The absolute path of the file or folder that changed. */
  path: string;
  kind: 'created' | 'changed' | 'deleted';
}

/** The folders that a watch sees come and go, but looks into only if it is asked to. */
export const CLOSED_FOLDERS = ['.git', 'node_modules'] as const;
export type ClosedFolder = (typeof CLOSED_FOLDERS)[number];

/** One entry, or all under a folder, with those of the closed folders that are named. */
export type WatchDepth = 'entry' | { inside: readonly ClosedFolder[] };

/** The facts about a file or folder that {@link IWorkspace.stat} returns. */
export interface FileInfo {
  kind: FileKind;
  /** The size in bytes. */
  size: number;
  /** The time of the last change, in milliseconds since 1970. */
  modified: number;
}

export interface FileCalls {
  /** The JSON of its FolderEntry list. The context bridge takes a second to copy 100,000 objects. */
  listFolder(path: string): string;
  holdsMatch(folder: string, globs: readonly string[]): boolean;
  fileInfo(path: string): FileInfo | undefined;
  realPaths(paths: readonly string[]): string[];
  readBytes(path: string): Uint8Array;
  writeBytes(path: string, bytes: Uint8Array): void;
  createFile(path: string): void;
  createFolder(path: string): void;
  move(from: string, to: string): void;
  copy(from: string, to: string): void;
  remove(path: string, permanently: boolean): void;
  /** Gives the path of a copy that lasts for this run, unless that would be too large. */
  keepCopy(path: string): string | undefined;
  /** The changes come as `filesChanged`. */
  watch(watch: number, path: string, depth: WatchDepth): void;
  unwatch(watch: number): void;
  showInSystem(path: string): void;
  openInSystem(path: string): void;
}

export interface FileEvents {
  filesChanged(watch: number, changes: FileChange[]): void;
}
