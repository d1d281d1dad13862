import type { Disposable } from '../../shared/base/disposable';
import type { FileChange } from '../../shared/ipc/files';
import type { IEditorInput } from './editor-input';
import type { ITextDocument, TextChange, TextEdit } from './workspace';

/**
 * A text document that is open somewhere in the workbench. Unlike an {@link ITextDocument}, it does
 * not keep the document open, and needs no disposing.
 */
export type IOpenDocument = Pick<
  ITextDocument,
  | 'getInput'
  | 'getText'
  | 'getLength'
  | 'getLines'
  | 'getVersion'
  | 'getLineEnd'
  | 'isDirty'
  | 'getDiskState'
  | 'applyEdits'
>;

/**
 * A function that returns edits to apply just before a document is saved. Register it with
 * {@link IDocuments.addSaveParticipant}.
 *
 * A participant cannot stop the save. After 1.5 seconds, `signal` aborts and the save continues
 * without its edits. The edits are also dropped if the text has changed in the meantime.
 */
export type SaveParticipant = (
  document: IOpenDocument,
  signal: AbortSignal,
) => readonly TextEdit[] | void | Promise<readonly TextEdit[] | void>;

/** The edits to one file, for {@link IDocuments.applyEdits}. */
export interface FileEdit {
  /** The file's absolute path, or the input of an open document. */
  file: string | IEditorInput;
  /**
   * The edits, or a function that computes them from the file's current text. If the function
   * throws, none of the files is changed.
   */
  edits: readonly TextEdit[] | ((text: string) => readonly TextEdit[]);
  /**
   * The version of the open document for which the edits were computed. If the document has another
   * version by now, none of the files is changed.
   */
  version?: number;
  /**
   * If true, a file that neither exists nor is open is created, with any missing folders. The edits
   * then apply to an empty text, and Undo removes the file.
   */
  create?: boolean;
}

/** A move or renaming of a file or folder, for {@link IDocuments.applyEdits}. Open editors follow it. */
export interface FileMove {
  /** The path that it has when its turn comes. */
  move: string;
  /** It must be free. Missing folders are created. */
  to: string;
}

/**
 * A deletion of a file, or of a folder with all its content, for {@link IDocuments.applyEdits}. It goes to the
 * trash if there is one. What Undo could not bring back is refused: see {@link IWorkspace.keepCopy}.
 */
export interface FileDeletion {
  /** The path that it has when its turn comes. */
  delete: string;
}

/**
 * A function that is called before the user moves or renames a file or folder, so that it can find out what refers
 * to it. It may return a function, which is called once the move has been made, and may then edit files or ask the user.
 * Register it with {@link IDocuments.addMoveParticipant}.
 *
 * A participant cannot stop the move. After 10 seconds, or when the user stops waiting, `signal` aborts and the move
 * is made without it.
 */
export type MoveParticipant = (
  from: string,
  to: string,
  signal: AbortSignal,
) => Promise<(() => unknown) | void> | (() => unknown) | void;

/**
 * The service that follows all open text documents, takes part in saving them, and edits many files
 * at once. To open a document yourself, use {@link IWorkspace.openDocument}.
 *
 * A document that moves to another file, as in Save As, is reported as closed under its old input
 * and then as opened under the new one. Listeners and participants are removed when the component
 * that added them is disposed.
 * @example
 * ```ts
 * // End every saved file with a line break.
 * documents.addSaveParticipant((document) => {
 *   const end = document.getLength();
 *   return document.getText().endsWith('\n') ? [] : [{ from: end, to: end, insert: '\n' }];
 * });
 * ```
 */
export abstract class IDocuments {
  /** Returns the documents that are open in any window. */
  abstract getDocuments(): readonly IOpenDocument[];
  /**
   * Resolves to the open document of a file, or to `undefined` if the file is not open. It also finds
   * a document that was opened by another path, through a symbolic link.
   * @param path an absolute path
   */
  abstract findDocument(path: string): Promise<IOpenDocument | undefined>;
  /** Fires when a document that was not open is opened. */
  abstract onDidOpen(listener: (document: IOpenDocument) => void): Disposable;
  /** Fires after the text of any open document has changed. */
  abstract onDidChange(listener: (document: IOpenDocument, change: TextChange) => void): Disposable;
  /**
   * Fires in the same cases as {@link ITextDocument.onDidChangeState}, for any open document. These
   * include the deletion of its file, and the file's return.
   */
  abstract onDidChangeState(listener: (document: IOpenDocument) => void): Disposable;
  /** Fires after a document has been written to its file. */
  abstract onDidSave(listener: (document: IOpenDocument) => void): Disposable;
  /**
   * Fires when `applyEdits`, or its Undo or Redo, has changed files on disk because they were not
   * open. Unlike {@link IWorkspace.watchFolder}, it fires before that call resolves.
   */
  abstract onDidWriteFiles(listener: (changes: readonly FileChange[]) => void): Disposable;
  /** Fires when a document is no longer open anywhere. */
  abstract onDidClose(listener: (document: IOpenDocument) => void): Disposable;
  /**
   * Adds a function that may edit each document before it is saved. Participants run one after
   * another, in the order in which they were added.
   */
  abstract addSaveParticipant(participant: SaveParticipant): Disposable;
  /** Adds a function that takes part in each move that is made with the option `updateReferences`, as the Explorer's are. */
  abstract addMoveParticipant(participant: MoveParticipant): Disposable;
  /**
   * Edits, deletes and moves several files as one operation. Either every file changes, or the promise rejects and
   * none does. This holds even if the app crashes on the way.
   *
   * Open documents become dirty, and other files are written to disk. Undo takes back the whole
   * operation, both in the part that called this method and in any of the files.
   *
   * Wherever they stand in the list, the edits come first, so each names its file by the path that it has now.
   * The moves and deletions follow in their order.
   * @param label names the operation in questions and error messages, such as "Rename"
   */
  abstract applyEdits(
    label: string,
    files: readonly (FileEdit | FileMove | FileDeletion)[],
  ): Promise<void>;
}
