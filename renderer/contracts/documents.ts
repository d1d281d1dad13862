import type { Disposable } from '../../shared/disposable';
import type { IEditorInput } from './editor-input';
import type { ITextDocument, TextChange, TextEdit } from './workspace';

/** A text that is open somewhere. Having this does not keep it open. */
export type IOpenDocument = Pick<
  ITextDocument,
  'getInput' | 'getText' | 'getVersion' | 'getLineEnd' | 'isDirty' | 'applyEdits'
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
}

/** The open texts of the whole workbench. One that gets another file closes under its old input, and opens under the new. */
export abstract class IDocuments {
  abstract getDocuments(): readonly IOpenDocument[];
  abstract onDidOpen(listener: (document: IOpenDocument) => void): Disposable;
  abstract onDidChange(listener: (document: IOpenDocument, change: TextChange) => void): Disposable;
  abstract onDidSave(listener: (document: IOpenDocument) => void): Disposable;
  abstract onDidClose(listener: (document: IOpenDocument) => void): Disposable;
  abstract addSaveParticipant(participant: SaveParticipant): Disposable;
  /**
   * Changes all of the files, or rejects and changes none. Open texts become dirty, and other files are written.
   * Undo, in the asker or in any of the files, takes all of it back.
   * @param label names the edit in questions and errors, such as "Rename"
   */
  abstract applyEdits(label: string, files: readonly FileEdit[]): Promise<void>;
}
