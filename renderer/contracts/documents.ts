import type { Disposable } from '../../shared/base/disposable';
import type { IEditorInput } from './editor-input';
import type { ITextDocument, TextChange, TextEdit } from './workspace';

/** A text that is open somewhere. Having this does not keep it open. */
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
 * Gives edits to make before the text is written. It has 1.5 seconds: then `signal` aborts, and the save goes
 * on without it. Its edits are dropped too if the text has changed meanwhile.
 */
export type SaveParticipant = (
  document: IOpenDocument,
  signal: AbortSignal,
) => readonly TextEdit[] | void | Promise<readonly TextEdit[] | void>;

export interface FileEdit {
  /** An absolute path, or the input of an open text. */
  file: string | IEditorInput;
  /** A function gets the file's present text. If it throws, no file changes. */
  edits: readonly TextEdit[] | ((text: string) => readonly TextEdit[]);
  /** Of the open text that the edits were made for. With any other, no file changes. */
  version?: number;
  /** Makes the file, with its folders, if it is neither there nor open. The edits then get an empty text, and Undo removes it. */
  create?: boolean;
}

/** The open texts of the whole workbench. One that gets another file closes under its old input, and opens under the new. */
export abstract class IDocuments {
  abstract getDocuments(): readonly IOpenDocument[];
  abstract onDidOpen(listener: (document: IOpenDocument) => void): Disposable;
  abstract onDidChange(listener: (document: IOpenDocument, change: TextChange) => void): Disposable;
  /** As `ITextDocument.onDidChangeState`. So it tells when the file has been deleted, or is back. */
  abstract onDidChangeState(listener: (document: IOpenDocument) => void): Disposable;
  abstract onDidSave(listener: (document: IOpenDocument) => void): Disposable;
  abstract onDidClose(listener: (document: IOpenDocument) => void): Disposable;
  abstract addSaveParticipant(participant: SaveParticipant): Disposable;
  /**
   * Changes all of the files, or rejects and changes none, also in a crash. Open texts become dirty, and other files are written.
   * Undo, in the asker or in any of the files, takes all of it back.
   * @param label names the edit in questions and errors, such as "Rename"
   */
  abstract applyEdits(label: string, files: readonly FileEdit[]): Promise<void>;
}
