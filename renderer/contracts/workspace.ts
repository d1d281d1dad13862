import { IEditorInput } from './editor-input';
import type { TextFormat, Encoding } from '../../shared/base/encodings';
import type { FolderEntry, FileInfo, FileChange } from '../../shared/ipc/files';
import type { Disposable } from '../../shared/base/disposable';

/** Replaces the text between two offsets. */
export interface TextEdit {
  from: number;
  to: number;
  insert: string;
}

export interface TextChange {
  /** Their offsets are all in the text as it was before the change. */
  edits: readonly TextEdit[];
  /** What was passed to `applyEdits`, so that an editor can tell its own changes. */
  origin: unknown;
  /** The file has been read again. */
  fromDisk: boolean;
  /** It is a step through the history. */
  history?: 'undo' | 'redo';
  /** For such a step, what the edit's `selections` said of the text as it now is. */
  selection?: readonly TextRange[];
}

export interface TextRange {
  anchor: number;
  head: number;
}

export interface EditOptions {
  /**
   * Whether one Undo takes it back together with the edit before it, if that has the same origin.
   * Left out, only single characters join, as they are typed or deleted in a row.
   */
  join?: boolean;
  /** What Undo and Redo should select. */
  selections?: { before: readonly TextRange[]; after: readonly TextRange[] };
}

export type LineEnd = '\n' | '\r\n' | '\r';

/**
 * One holder's handle on a text that all holders share. Line ends read as `\n`, and are saved as
 * the file had them. A byte that is no character reads as U+DC00 plus its value, and is saved as
 * that byte. A clean text follows its file, and a dirty one has a recovery copy.
 * Disposing the handle ends its listeners. If the last holder lets go of unsaved text that the user
 * has not chosen to drop, the text opens in an editor of its own.
 * The history is the text's own. An editor that holds a text needs no handlers for Undo, Redo, Save As and Revert.
 */
export interface ITextDocument extends Disposable {
  getInput(): IEditorInput;
  /** It joins the whole text anew. For one of many megabytes, prefer the next two. */
  getText(): string;
  getLength(): number;
  /** Without their ends, and as they are now: later edits do not change what it gives. */
  getLines(): Iterable<string>;
  /** The edits must not overlap. */
  applyEdits(edits: readonly TextEdit[], origin?: unknown, options?: EditOptions): void;
  /** It grows with every change of the text. */
  getVersion(): number;
  canUndo(): boolean;
  canRedo(): boolean;
  /** Takes back the last edit, whoever made it. The text changes at once, unless the edit was one across files. */
  undo(): Promise<void>;
  redo(): Promise<void>;
  /** Whether it has been changed since it was read or saved. The deletion of its file does not make it so. */
  isDirty(): boolean;
  /** What has happened to the file since it was read or saved. Only a dirty text stays `changed`. `absent`: it was not there to be read. */
  getDiskState(): 'same' | 'changed' | 'deleted' | 'absent';
  getFormat(): TextFormat;
  /** For the next save. The text is dirty while it is another than the file's. */
  setFormat(format: TextFormat): void;
  /** The one that most lines have, and that new lines get. */
  getLineEnd(): LineEnd;
  /** Gives it to all lines. The text becomes dirty. */
  setLineEnd(lineEnd: LineEnd): void;
  /** Asks for a name if there is no file yet, and what to do about a change made on disk. */
  save(): Promise<void>;
  saveAs(): Promise<void>;
  /** Reads the file again, in this encoding if one is given. It asks before it drops changes. */
  revert(encoding?: Encoding): Promise<void>;
  onDidChangeText(listener: (change: TextChange) => void): Disposable;
  /** After a save, or a change of the input, the format, the line end or the disk state. */
  onDidChangeState(listener: () => void): Disposable;
}

export interface WatchOptions {
  /** The folders to look into as well. On Linux, each folder in them takes one of the system's watches. */
  inside?: readonly ('.git' | 'node_modules')[];
}

/** Files. Paths are absolute. A failure has a message for the user, and the system's `code`. */
export abstract class IWorkspace {
  abstract readText(path: string): Promise<string>;
  /**
   * Keeps the file's encoding and byte-order mark, and is as safe as the text editor's save:
   * it asks before it overwrites a change that was made on disk since this part's `readText`.
   */
  abstract writeText(path: string, text: string): Promise<void>;
  abstract readBytes(path: string): Promise<Uint8Array>;
  abstract writeBytes(path: string, bytes: Uint8Array): Promise<void>;
  /** Reads bytes as a file with them would be read. Line ends stay as they are. Fails with `BINARY` for what is no text. */
  abstract decode(
    bytes: Uint8Array,
    encoding?: Encoding,
  ): Promise<{ text: string; format: TextFormat }>;
  /** Gives the same bytes back for what `decode` gave. Fails with `UNENCODABLE` if the encoding lacks a character. */
  abstract encode(text: string, format: TextFormat): Promise<Uint8Array>;
  abstract list(folder: string): Promise<FolderEntry[]>;
  /** Undefined if there is no such file. */
  abstract stat(path: string): Promise<FileInfo | undefined>;
  /** For a FileEditorInput or an UntitledEditorInput. A file that does not exist yet is empty. */
  abstract openDocument(input: IEditorInput): Promise<ITextDocument>;

  /** These four make the folders on the way, and fail with `EEXIST` where something is there already. */
  abstract createFile(path: string): Promise<void>;
  abstract createFolder(path: string): Promise<void>;
  /** Open editors follow. */
  abstract move(from: string, to: string): Promise<void>;
  abstract copy(from: string, to: string): Promise<void>;
  /** Fails with `NO_TRASH` where the system has no trash for it. */
  abstract trash(path: string): Promise<void>;
  /**
   * For undoing a deletion: gives the path of a copy, which `copy` can bring back during this run.
   * Undefined for more than 50 MB or 2,000 entries, and for what cannot be read.
   */
  abstract keepCopy(path: string): Promise<string | undefined>;
  /** For good, with all that it holds. */
  abstract delete(path: string): Promise<void>;

  /**
   * Tells of changes at any depth under a folder, but not inside links, nor unasked inside a `.git` or `node_modules` under it.
   * The folder itself is `changed` once the watching has begun, and whenever events may have been missed.
   */
  abstract watchFolder(
    folder: string,
    listener: (changes: readonly FileChange[]) => void,
    options?: WatchOptions,
  ): Disposable;
  /** Tells when one file may have changed, come or gone, and so also once when the watching has begun. */
  abstract watchFile(path: string, listener: () => void): Disposable;
  /** Shows it in the system's file manager. */
  abstract showInSystem(path: string): Promise<void>;
  /** Where a dropped file is. Drops reach only elements inside one with `data-takes-files`. */
  abstract pathOf(file: File): string | undefined;
}
