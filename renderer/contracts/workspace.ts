import type { Disposable } from '../../shared/disposable';
import type { FileInfo, FolderEntry } from '../../shared/ipc';
import type { IEditorInput } from './editor-input';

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
}

/**
 * One holder's handle on a text that all holders share. Line ends read as `\n`, and are saved as the
 * file had them. Disposing the handle ends its listeners. If the last holder lets go of unsaved text
 * that the user has not chosen to drop, the text opens in an editor of its own.
 */
export interface ITextDocument extends Disposable {
  getInput(): IEditorInput;
  getText(): string;
  /** The edits must not overlap. */
  applyEdits(edits: readonly TextEdit[], origin?: unknown): void;
  isDirty(): boolean;
  /** Asks for a name if there is no file yet, and before it overwrites a change made on disk. */
  save(): Promise<void>;
  saveAs(): Promise<void>;
  onDidChangeText(listener: (change: TextChange) => void): Disposable;
  /** After a save, which may also have given the document another input. */
  onDidSave(listener: () => void): Disposable;
}

/** Files. Paths are absolute. A failure has a message for the user, and the system's `code`. */
export abstract class IWorkspace {
  abstract readText(path: string): Promise<string>;
  /** Keeps the file's encoding and byte-order mark, and is as safe as the text editor's save. */
  abstract writeText(path: string, text: string): Promise<void>;
  abstract readBytes(path: string): Promise<Uint8Array>;
  abstract writeBytes(path: string, bytes: Uint8Array): Promise<void>;
  abstract list(folder: string): Promise<FolderEntry[]>;
  /** Undefined if there is no such file. */
  abstract stat(path: string): Promise<FileInfo | undefined>;
  /** For a FileEditorInput or an UntitledEditorInput. A file that does not exist yet is empty. */
  abstract openDocument(input: IEditorInput): Promise<ITextDocument>;
}
