import { PLAIN_UTF8, type Encoding, type TextFormat } from '../../shared/encodings';
import { NO_FILE, type FileStamp, type TextFile } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import type { RecoveredText, TextSnapshot } from '../../shared/stored-state';
import { Turns } from '../../shared/turns';
import { guarded } from '../../shared/unexpected-error';
import {
  FileEditorInput,
  stateOfTextInput,
  type UntitledEditorInput,
} from '../contracts/editor-input';
import type { LineEnd, TextChange, TextEdit } from '../contracts/workspace';
import type { MainProcess } from '../platform/main-process';
import { LineEnds } from './line-ends';
import {
  changesOf,
  checkedEdits,
  contentOf,
  differenceOf,
  edited,
  fileTextOf,
  isSame,
  isSameFormat,
  type Content,
} from './text-content';
import { editsOf, TextHistory, type Direction, type StepOptions } from './text-history';

export const EMPTY_FILE: TextFile = { text: '', format: PLAIN_UTF8, stamp: NO_FILE };

export type TextInput = FileEditorInput | UntitledEditorInput;

/** A text that all its holders share, and what is known of its file. */
export class TextModel {
  readonly changed = new Emitter<[TextChange]>();
  readonly stateChanged = new Emitter();
  /** It has been given another format or line end. */
  readonly restyled = new Emitter();
  /** Saves and reloads of one text wait for each other, so that each sees the stamp that the last one left. */
  readonly saves = new Turns();
  history: TextHistory;
  version = 0;
  diskState: 'same' | 'changed' | 'deleted' = 'same';
  /** An encoding that the user has read or saved the file with, which a reload must not guess anew. */
  private chosenEncoding: Encoding | undefined;
  /** Of the file, as it was read or written last. */
  stamp: FileStamp;
  private current: Content;
  private saved: Content;
  private readonly unannounced: TextChange[] = [];

  /** @param path the file's real path, if it has one */
  constructor(
    private readonly main: MainProcess,
    public input: TextInput,
    public path: string | undefined,
    file: TextFile,
  ) {
    this.current = this.saved = contentOf(file);
    this.stamp = file.stamp;
    this.history = new TextHistory(() => main.newNumber());
  }

  get content(): Content {
    return this.current;
  }

  get length(): number {
    return this.current.text.length;
  }

  get format(): TextFormat {
    return this.current.format;
  }

  get lineEnd(): LineEnd {
    return this.current.ends.usual;
  }

  get isAbsent(): boolean {
    return (
      this.input instanceof FileEditorInput && this.stamp === NO_FILE && this.diskState === 'same'
    );
  }

  get isEdited(): boolean {
    return this.current !== this.saved;
  }

  getText(): string {
    return this.current.text.toString();
  }

  isDirty(): boolean {
    return this.isEdited || this.diskState === 'deleted';
  }

  applyEdits(edits: readonly TextEdit[], origin?: unknown, options?: StepOptions): void {
    const checked = checkedEdits(edits, this.length);
    if (checked.length === 0) return;
    this.history.record(changesOf(checked, this.length), this.current.text, origin, options);
    this.change({ edits: checked, origin, fromDisk: false });
  }

  /** One step through the history, in this text alone. */
  step(direction: Direction): void {
    const step = this.history.take(direction);
    if (!step) return;
    const selection = step.selections?.[direction === 'undo' ? 'before' : 'after'];
    const edits = editsOf(step[direction]);
    this.change({ edits, origin: undefined, fromDisk: false, history: direction, selection });
  }

  /** Writes other content in place of this. Only for a text that nobody holds. */
  replaceOnDisk(content: Content, path: string): Promise<void> {
    this.current = content;
    return this.write(path, false);
  }

  restyle({ encoding, byteOrderMark }: TextFormat, lineEnd?: LineEnd): void {
    const wanted = { encoding, byteOrderMark: byteOrderMark && encoding.startsWith('utf-') };
    const { saved } = this;
    const isAsSaved =
      !lineEnd &&
      isSameFormat(wanted, saved.format) &&
      this.current.ends.usual === saved.ends.usual;
    const format = isAsSaved ? saved.format : wanted;
    this.current = {
      ...this.current,
      format,
      ends: lineEnd ? LineEnds.of(lineEnd) : this.current.ends,
    };
    if (isSame(this.current, saved)) this.current = saved;
    this.stateChanged.fire();
    this.restyled.fire();
  }

  /**
   * Writes the text as it is now.
   * @param overwrite whether to go on even if the file has changed since it was read
   * @param earlier what must be over before the file changes
   */
  async write(path: string, overwrite: boolean, earlier?: Promise<void>): Promise<void> {
    const content = this.current;
    this.history.seal();
    await earlier;
    const options = { format: content.format, expectedStamp: overwrite ? undefined : this.stamp };
    this.stamp = await this.main.call('writeText', path, fileTextOf(content), options);
    const { encoding } = content.format;
    if (encoding !== this.saved.format.encoding) this.chosenEncoding = encoding;
    this.saved = isSame(this.current, content) ? this.current : content;
    this.diskState = 'same';
  }

  /** Drops the changes. An untitled text becomes empty. */
  async reload(encoding = this.chosenEncoding): Promise<void> {
    const { input } = this;
    this.adopt(
      input instanceof FileEditorInput
        ? await this.main.call('readText', input.path, encoding)
        : EMPTY_FILE,
    );
    this.chosenEncoding = encoding;
  }

  /** Follows the file if the text is clean, and otherwise notes what has happened to it. Never rejects. */
  checkDisk(): Promise<void> {
    return this.saves.take(async () => {
      if (!(this.input instanceof FileEditorInput)) return;
      const { path } = this.input;
      const stamp = await this.main.call('fileStamp', path).catch(() => undefined);
      const state = stamp === this.stamp ? 'same' : stamp === NO_FILE ? 'deleted' : 'changed';
      const file =
        state === 'changed' && !this.isEdited
          ? await this.main.call('readText', path, this.chosenEncoding).catch(() => undefined)
          : undefined;
      // The user may have begun to type in the meantime.
      if (file && !this.isEdited) return this.adopt(file);
      if (state === this.diskState) return;
      this.diskState = state;
      this.stateChanged.fire();
    });
  }

  snapshot(): TextSnapshot {
    return {
      input: stateOfTextInput(this.input),
      format: this.format,
      stamp: this.stamp,
      text: fileTextOf(this.current),
    };
  }

  /** Takes the text of a recovery copy, before anyone holds it. */
  recover({ snapshot, changes }: RecoveredText): void {
    const onDisk = this.saved;
    this.current = contentOf(snapshot);
    const isSaved = (): boolean =>
      isSameFormat(onDisk.format, snapshot.format) &&
      this.length === onDisk.text.length &&
      fileTextOf(this.current) === fileTextOf(onDisk);
    // A file that holds one of the earlier texts has been saved from here, and not changed by another.
    let wasSaved = isSaved();
    guarded(() => {
      for (const edits of changes) {
        this.applyEdits(edits);
        wasSaved ||= isSaved();
      }
    });
    if (isSaved()) this.current = onDisk;
    else if (!wasSaved) this.stamp = snapshot.stamp;
  }

  private change(change: TextChange): void {
    const next = edited(this.current, change.edits);
    this.current = isSame(next, this.saved) ? this.saved : next;
    this.announce(change);
    if (!this.isEdited && this.diskState === 'changed') void this.checkDisk();
  }

  private adopt(file: TextFile): void {
    const before = this.current.text;
    this.current = this.saved = contentOf(file);
    this.stamp = file.stamp;
    this.diskState = 'same';
    const edits = differenceOf(before.toString(), this.getText());
    this.history.record(changesOf(edits, before.length), before, undefined, { join: false });
    this.history.seal();
    if (edits.length > 0) this.announce({ edits, origin: undefined, fromDisk: true });
    this.stateChanged.fire();
  }

  /** A listener may edit in turn, and every listener must still get the changes in order. */
  private announce(change: TextChange): void {
    this.version++;
    if (this.unannounced.push(change) > 1) return;
    for (const next of this.unannounced) this.changed.fire(next);
    this.unannounced.length = 0;
  }
}
