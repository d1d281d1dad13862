import { IEditorInput } from './editor-input';
import type { FileAbilities, WalkOptions } from './file-systems';
import type { TextFormat, Encoding } from '../../shared/base/encodings';
import type { FolderEntry, FileInfo, FileChange } from '../../shared/ipc/files';
import type { Disposable } from '../../shared/base/disposable';

/**
 * A replacement of the text between two offsets. Offsets count UTF-16 code units from 0, and each
 * line end counts as one.
 */
export interface TextEdit {
  /** The offset of the first character to replace. */
  from: number;
  /** The offset just after the last character to replace. It equals `from` for an insertion. */
  to: number;
  /** The new text. It is empty for a deletion. */
  insert: string;
}

/** A description of one change to a document's text. */
export interface TextChange {
  /** The edits that were made. All their offsets refer to the text as it was before the change. */
  edits: readonly TextEdit[];
  /**
   * The `origin` that was passed to `applyEdits`, by which an editor recognises its own changes.
   */
  origin: unknown;
  /** Whether the text changed because its file was read again. */
  fromDisk: boolean;
  /** Set if the change is an Undo or a Redo. */
  history?: 'undo' | 'redo';
  /** For an Undo or a Redo, the ranges to select now, from {@link EditOptions.selections}. */
  selection?: readonly TextRange[];
}

/** A selected range of a text, as two offsets. */
export interface TextRange {
  /** The end at which the selection began. */
  anchor: number;
  /** The end at which the cursor is. It may lie before `anchor`. */
  head: number;
}

/**
 * The options that say how {@link ITextDocument.applyEdits} records an edit in the undo history.
 */
export interface EditOptions {
  /**
   * Whether one Undo takes back this edit together with the previous one, provided that both have
   * the same origin. By default, only single characters that are typed or deleted in a row are
   * joined.
   */
  join?: boolean;
  /** The ranges to select after an Undo (`before`) and after a Redo (`after`). */
  selections?: { before: readonly TextRange[]; after: readonly TextRange[] };
}

/** The characters that end a line in a file: LF, CRLF or CR. */
export type LineEnd = '\n' | '\r\n' | '\r';

/**
 * A handle on the text of an open file, from {@link IWorkspace.openDocument}. All handles on one
 * file share the same text and the same undo history, in every window. An editor that holds one
 * needs no handlers for Undo, Redo, Save As and Revert.
 *
 * Line ends always read as `\n`, and are saved as the file had them. A byte that is not valid in
 * the file's encoding reads as U+DC00 plus its value, and is saved unchanged. A clean document
 * follows changes to its file, and a dirty one has a recovery copy.
 *
 * Disposing the handle removes its listeners. If the last handle is disposed while there are
 * unsaved changes that the user has not chosen to drop, the text opens in an editor of its own.
 * @example
 * ```ts
 * const text = await workspace.openDocument(input);
 * const showDirty = () => dirty.setDirty(text.isDirty());
 * text.onDidChangeText(showDirty);
 * text.onDidChangeState(showDirty);
 * text.applyEdits([{ from: 0, to: 0, insert: '# Notes\n' }]);
 * await text.save();
 * ```
 */
export interface ITextDocument extends Disposable {
  /** Returns the document's current input, which changes after Save As or a move of the file. */
  getInput(): IEditorInput;
  /**
   * Returns the whole text. Each call builds the string anew, so prefer `getLength` and `getLines`
   * for a text of many megabytes.
   */
  getText(): string;
  /** Returns the length of the text, in UTF-16 code units. */
  getLength(): number;
  /**
   * Returns the lines without their ends. The result is a snapshot, which later edits do not
   * change.
   */
  getLines(): Iterable<string>;
  /**
   * Changes the text at once, as one step of the undo history.
   * @param edits must not overlap. All their offsets refer to the text before this call.
   * @param origin any value that identifies the caller. Listeners receive it as
   *   {@link TextChange.origin}.
   */
  applyEdits(edits: readonly TextEdit[], origin?: unknown, options?: EditOptions): void;
  /** Returns a number that grows with every change of the text. */
  getVersion(): number;
  canUndo(): boolean;
  canRedo(): boolean;
  /**
   * Takes back the last edit, whichever editor made it. The text changes before this method
   * returns, unless the edit was part of one across several files.
   */
  undo(): Promise<void>;
  /** Applies the last undone edit again, in the same way as `undo`. */
  redo(): Promise<void>;
  /**
   * Returns whether the document has changed since it was read or saved. Deleting its file does not
   * make it dirty.
   */
  isDirty(): boolean;
  /**
   * Returns whether the file's {@link IFileSystem} cannot write it. An editor should then offer no editing. If
   * the text is edited all the same, `save` offers to save it elsewhere.
   */
  isReadOnly(): boolean;
  /**
   * Returns what has happened to the file since it was read or saved.
   *
   * - `same`: nothing has happened to it.
   * - `changed`: it has changed on disk. Only a dirty document stays in this state, because a clean
   *   one reads the file again.
   * - `deleted`: it has been deleted.
   * - `absent`: it did not exist when the document was opened.
   */
  getDiskState(): 'same' | 'changed' | 'deleted' | 'absent';
  /**
   * Returns the encoding that the next save will use, and whether it will write a byte order mark.
   */
  getFormat(): TextFormat;
  /**
   * Sets the format for the next save. The document is dirty while this differs from the file's.
   */
  setFormat(format: TextFormat): void;
  /** Returns the line end that most lines have, which is also the one that new lines get. */
  getLineEnd(): LineEnd;
  /** Gives all lines this line end, which makes the document dirty. */
  setLineEnd(lineEnd: LineEnd): void;
  /**
   * Writes the text to its file. It asks the user for a name if there is no file yet, and what to
   * do if the file has changed on disk. If the user cancels, the promise rejects with a `CANCEL`
   * status.
   */
  save(): Promise<void>;
  /**
   * Asks the user for a file, writes the text there, and makes that file the document's input. If
   * the user cancels, the promise rejects with a `CANCEL` status.
   */
  saveAs(): Promise<void>;
  /**
   * Reads the file again, in the given encoding if there is one. It asks the user before it drops
   * unsaved changes.
   */
  revert(encoding?: Encoding): Promise<void>;
  /** Fires after every change of the text, whichever handle made it. */
  onDidChangeText(listener: (change: TextChange) => void): Disposable;
  /** Fires after a save, and when the input, the format, the line end or the disk state changes. */
  onDidChangeState(listener: () => void): Disposable;
}

/** The options of {@link IWorkspace.watchFolder}. */
export interface WatchOptions {
  /**
   * The normally skipped folders to watch inside as well. On Linux, every folder within them uses
   * up one of the system's watches.
   */
  inside?: readonly ('.git' | 'node_modules')[];
}

/**
 * The service that reads, writes and watches files, and opens shared text documents.
 *
 * All paths are absolute, and are on the disk or belong to a plugin's {@link IFileSystem}. A failed call rejects with an error that has a message for the user and
 * the system's `code`, such as `ENOENT`. Documents and watches are disposed with the component that
 * opened them.
 * @example
 * ```ts
 * const path = Paths.join(folder, 'notes.txt');
 * const text = await workspace.readText(path);
 * await workspace.writeText(path, text.toUpperCase());
 * ```
 */
export abstract class IWorkspace {
  /**
   * Reads a file as text. To see the unsaved changes of an open file, use `openDocument`.
   */
  abstract readText(path: string): Promise<string>;
  /**
   * Writes a text file as safely as the text editor saves, keeping its encoding and byte order
   * mark. If the file has changed on disk since this component's `readText`, the user is asked
   * before it is overwritten.
   */
  abstract writeText(path: string, text: string): Promise<void>;
  abstract readBytes(path: string): Promise<Uint8Array>;
  /** Writes the bytes to a file, replacing its content without asking the user. */
  abstract writeBytes(path: string, bytes: Uint8Array): Promise<void>;
  /**
   * Decodes bytes as a file with this content would be decoded, but leaves line ends as they are.
   * It rejects with the code `BINARY` if the bytes are not text.
   * @param encoding the encoding to use. By default, it is detected.
   */
  abstract decode(
    bytes: Uint8Array,
    encoding?: Encoding,
  ): Promise<{ text: string; format: TextFormat }>;
  /**
   * Encodes a text. For a result of `decode`, it gives back the original bytes. It rejects with the
   * code `UNENCODABLE` if the encoding lacks one of the characters.
   */
  abstract encode(text: string, format: TextFormat): Promise<Uint8Array>;
  /** Resolves to the entries directly inside a folder. */
  abstract list(folder: string): Promise<FolderEntry[]>;
  /**
   * Resolves to a file's or folder's kind, size and time, or to `undefined` if it does not exist.
   */
  abstract stat(path: string): Promise<FileInfo | undefined>;
  /**
   * Yields the path of every file under a folder, the shallow ones first. It follows no symbolic link to a folder,
   * and goes at most 64 folders deep. For a large folder on disk, a backend is much faster.
   */
  abstract walk(folder: string, options?: WalkOptions): AsyncIterable<string>;
  /**
   * Resolves to what the path's file system offers for it. The disk offers everything, though a call may still fail
   * for lack of permission.
   */
  abstract getAbilities(path: string): Promise<FileAbilities>;
  /**
   * If a file system opens files of this name as folders, as one does a `.zip`, returns the folder that stands for
   * the file's content. It looks at the name alone.
   */
  abstract getArchiveRoot(file: string): string | undefined;
  /**
   * Opens the shared text of a file, and resolves to a new handle on it. A file that does not exist
   * yet opens as an empty text.
   * @param input a {@link FileEditorInput} or an {@link UntitledEditorInput}
   */
  abstract openDocument(input: IEditorInput): Promise<ITextDocument>;

  /**
   * Creates an empty file and any missing folders. It rejects with `EEXIST` if the path is taken.
   */
  abstract createFile(path: string): Promise<void>;
  /** Creates a folder and any missing parents. It rejects with `EEXIST` if the path is taken. */
  abstract createFolder(path: string): Promise<void>;
  /**
   * Moves or renames a file or folder, and open editors follow it. It creates any missing folders,
   * and rejects with `EEXIST` if `to` is taken.
   * @param options pass `updateReferences` for a move that the user has asked for. Language servers may then offer
   *   to mend the imports, and the call lasts until the user has answered. See {@link MoveParticipant}.
   */
  abstract move(from: string, to: string, options?: { updateReferences?: boolean }): Promise<void>;
  /** Fires after any component has moved or renamed a file or folder. It does not fire for other programs' moves. */
  abstract onDidMove(listener: (from: string, to: string) => void): Disposable;
  /**
   * Copies a file or folder, also from one file system to another. It creates any missing folders, and rejects with `EEXIST` if `to` is
   * taken.
   */
  abstract copy(from: string, to: string): Promise<void>;
  /**
   * Moves a file or folder to the system's trash. It rejects with `NO_TRASH` if there is none for
   * it, as for all that is not on the disk.
   */
  abstract trash(path: string): Promise<void>;
  /**
   * Makes a temporary copy of a file or folder, so that its deletion can be undone with `copy`
   * during this run. It resolves to the copy's path, or to `undefined` if the original is larger
   * than 50 MB, has more than 2,000 entries, cannot be read, or is not on the disk.
   */
  abstract keepCopy(path: string): Promise<string | undefined>;
  /** Deletes a file, or a folder with all its content, permanently. */
  abstract delete(path: string): Promise<void>;

  /**
   * Reports changes at any depth under a folder, until the result is disposed. It does not look
   * inside symbolic links, nor inside `.git` and `node_modules` folders unless `options` names
   * them.
   *
   * The folder itself is reported as `changed` once when the watching has begun, and again whenever
   * events may have been missed. Read the folder again in that case.
   */
  abstract watchFolder(
    folder: string,
    listener: (changes: readonly FileChange[]) => void,
    options?: WatchOptions,
  ): Disposable;
  /**
   * Calls the listener when a file may have been changed, created or deleted, until the result is
   * disposed. The listener is also called once when the watching has begun.
   */
  abstract watchFile(path: string, listener: () => void): Disposable;
  /** Shows a file or folder in the system's file manager. For an archive's entry, it shows the archive. */
  abstract showInSystem(path: string): Promise<void>;
  /**
   * Returns the path of a file that the user has dropped, or `undefined` if it has none. An element
   * receives such drops only if it lies within one that has the attribute `data-takes-files`.
   */
  abstract pathOf(file: File): string | undefined;
}
