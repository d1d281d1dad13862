// Texts: their files, their recovery copies, and edits across files.
import type { TextFormat, Encoding } from '../base/encodings';
import type { RecoveredText, TextSnapshot, StoredEdit } from '../stored/stored-state';

/** Stands for a file's content on disk. A file that does not exist has `NO_FILE`. */
export type FileStamp = string;
export const NO_FILE: FileStamp = '';

/** The most characters or bytes of a text that one message carries, or that are worked on without a pause. */
export const PIECE_LENGTH = 2 ** 20;

/** A text, or for a long one the name of the transfer that carries it in pieces. No piece ends inside a character. */
export type TransferredText = string | { transfer: string };

export interface TextPiece {
  text: string;
  /** How much of the whole has come with it, up to 1. */
  fraction: number;
}

export interface TextFile {
  text: TransferredText;
  format: TextFormat;
  stamp: FileStamp;
}

export type TransferredSnapshot = Omit<TextSnapshot, 'text'> & { text: TransferredText };

export interface TransferredRecovery extends Omit<RecoveredText, 'snapshot'> {
  snapshot: TransferredSnapshot;
}

/** What `cancelEdit` says if all is as it was. */
// Not translated: callers compare the answer with it, and word their own sentence.
export const NONE_CHANGED = 'No file was changed.';

/** What an edit across files does to one that is not open. */
export interface FileWrite {
  path: string;
  /** Without it, the file is removed. */
  text?: TransferredText;
  format: TextFormat;
  /** With any other, the edit fails with the code `CHANGED`. */
  stamp: FileStamp;
  /** Those that were made for the file, the innermost first. They go with it, if they are empty. */
  folders: readonly string[];
}

/** A deletion counts as a move to the copy that has been made of it. */
export interface NotedMove {
  from: string;
  to: string;
}

export interface WriteOptions {
  /** Without it, the file keeps the format that it has. */
  format?: TextFormat;
  /** Fail with the code `CHANGED` if the file is there and has another stamp. */
  expectedStamp?: FileStamp;
}

export interface TextCalls {
  decodeText(
    bytes: Uint8Array,
    encoding: Encoding | undefined,
  ): { text: string; format: TextFormat };
  encodeText(text: string, format: TextFormat): Uint8Array;
  /** This and the next three serve the files of plugins' file systems, which main cannot reach. */
  decodeFile(bytes: Uint8Array, encoding: Encoding | undefined): TextFile;
  encodeFile(text: TransferredText, format: TextFormat): Uint8Array;
  stampOfBytes(bytes: Uint8Array): FileStamp;
  formatOfBytes(bytes: Uint8Array | undefined): TextFormat;
  fileStamp(path: string): FileStamp;
  readText(path: string, encoding: Encoding | undefined): TextFile;
  writeText(path: string, text: TransferredText, options: WriteOptions): FileStamp;
  /** Undefined after the last. */
  nextPiece(transfer: string): TextPiece | undefined;
  addPiece(transfer: string, text: string): void;
  dropTransfer(transfer: string): void;
  /** Holds some of the files of an edit until `beginEdit` brings the rest. */
  stageEdit(edit: string, files: readonly FileWrite[]): void;
  /** Writes all of the files or none. Unless `finishEdit` follows, `cancelEdit` or the next start takes them back. */
  beginEdit(edit: string, label: string, files: readonly FileWrite[]): void;
  /** Tells of a move that the renderer is about to make for the edit. After a crash, the next start takes it back. */
  noteMove(edit: string, move: NotedMove): void;
  /** In the same step, the open texts get their recovery copies. One without a snapshot is removed. */
  finishEdit(edit: string, copies: readonly { id: string; snapshot?: TransferredSnapshot }[]): void;
  /** Gives a sentence that says how the files are now, or `NONE_CHANGED`. */
  cancelEdit(edit: string): string;
  writeRecovery(id: string, snapshot: TransferredSnapshot): void;
  appendRecovery(id: string, changes: readonly (readonly StoredEdit[])[]): void;
  removeRecovery(id: string): void;
}
