// Files and folders, and watching them.

export type FileKind = 'file' | 'folder' | 'other';

export interface FolderEntry {
  name: string;
  /** For a symbolic link, what it points to. A link with a fault is `other`. */
  kind: FileKind;
  link: boolean;
  /** A link leads nowhere, or round in a circle. */
  fault?: 'broken' | 'loop';
}

export interface FileChange {
  path: string;
  kind: 'created' | 'changed' | 'deleted';
}

/** The folders that a watch sees come and go, but looks into only if it is asked to. */
export const CLOSED_FOLDERS = ['.git', 'node_modules'] as const;
export type ClosedFolder = (typeof CLOSED_FOLDERS)[number];

/** One entry, or all under a folder, with those of the closed folders that are named. */
export type WatchDepth = 'entry' | { inside: readonly ClosedFolder[] };

export interface FileInfo {
  kind: FileKind;
  size: number;
  /** Milliseconds since 1970. */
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
