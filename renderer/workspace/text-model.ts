import { Text } from '@codemirror/state';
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
import { failure } from '../platform/status';
import { LineEnds } from './line-ends';

export const EMPTY_FILE: TextFile = { text: '', format: PLAIN_UTF8, stamp: NO_FILE };

export type TextInput = FileEditorInput | UntitledEditorInput;

interface Content {
  text: Text;
  ends: LineEnds;
  /** A new object whenever the user chooses how the text is to be saved. */
  format: TextFormat;
}

const contentOf = ({ text, format }: Pick<TextFile, 'text' | 'format'>): Content => ({
  text: Text.of(LineEnds.split(text)),
  ends: LineEnds.of(text),
  format,
});
const isSame = (a: Content, b: Content): boolean => a.format === b.format && a.text.eq(b.text);
const isSameFormat = (a: TextFormat, b: TextFormat): boolean =>
  a.encoding === b.encoding && a.byteOrderMark === b.byteOrderMark;
const fileTextOf = ({ text, ends }: Content): string => ends.join(text.toJSON());

/** A text that all its holders share, and what is known of its file. */
export class TextModel {
  readonly changed = new Emitter<[TextChange]>();
  readonly stateChanged = new Emitter();
  /** Saves and reloads of one text wait for each other, so that each sees the stamp that the last one left. */
  readonly saves = new Turns();
  diskState: 'same' | 'changed' | 'deleted' = 'same';
  /** An encoding that the user chose, which a reload must not guess anew. */
  private chosenEncoding: Encoding | undefined;
  private stamp: FileStamp;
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

  applyEdits(edits: readonly TextEdit[], origin?: unknown): void {
    const sorted = edits
      .map(({ from, to, insert }) => ({ from, to, insert: LineEnds.split(insert).join('\n') }))
      .sort((a, b) => a.from - b.from || a.to - b.to);
    let { text, ends } = this.current;
    let limit = text.length;
    for (const { from, to, insert } of [...sorted].reverse()) {
      if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || to < from || to > limit) {
        throw failure(`The edit from ${from} to ${to} overlaps another, or lies outside the text.`);
      }
      const inserted = Text.of(insert.split('\n'));
      const firstLine = text.lineAt(from).number;
      ends = ends.edited(firstLine - 1, text.lineAt(to).number - firstLine, inserted.lines - 1);
      text = text.replace(from, to, inserted);
      limit = from;
    }
    if (sorted.length === 0) return;
    const next = { text, ends, format: this.format };
    this.current = isSame(next, this.saved) ? this.saved : next;
    this.announce({ edits: sorted, origin, fromDisk: false });
    if (!this.isEdited && this.diskState === 'changed') void this.checkDisk();
  }

  restyle({ encoding, byteOrderMark }: TextFormat, lineEnd?: LineEnd): void {
    const wanted = { encoding, byteOrderMark: byteOrderMark && encoding.startsWith('utf-') };
    const { saved } = this;
    const isAsSaved =
      !lineEnd &&
      isSameFormat(wanted, saved.format) &&
      this.current.ends.usual === saved.ends.usual;
    const format = isAsSaved ? saved.format : wanted;
    if (encoding !== this.format.encoding) this.chosenEncoding = encoding;
    this.current = {
      ...this.current,
      format,
      ends: lineEnd ? LineEnds.of(lineEnd) : this.current.ends,
    };
    if (isSame(this.current, saved)) this.current = saved;
    this.stateChanged.fire();
  }

  /**
   * Writes the text as it is now.
   * @param overwrite whether to go on even if the file has changed since it was read
   * @param earlier what must be over before the file changes
   */
  async write(path: string, overwrite: boolean, earlier?: Promise<void>): Promise<void> {
    const content = this.current;
    await earlier;
    const options = { format: content.format, expectedStamp: overwrite ? undefined : this.stamp };
    this.stamp = await this.main.call('writeText', path, fileTextOf(content), options);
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

  /** Only what lies between the first and the last difference is replaced, so that editors keep their place. */
  private adopt(file: TextFile): void {
    const before = this.getText();
    this.current = this.saved = contentOf(file);
    this.stamp = file.stamp;
    this.diskState = 'same';
    const after = this.getText();
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (
      head + tail < shorter &&
      before[before.length - 1 - tail] === after[after.length - 1 - tail]
    )
      tail++;
    const edit = {
      from: head,
      to: before.length - tail,
      insert: after.slice(head, after.length - tail),
    };
    if (before !== after) this.announce({ edits: [edit], origin: undefined, fromDisk: true });
    this.stateChanged.fire();
  }

  /** A listener may edit in turn, and every listener must still get the changes in order. */
  private announce(change: TextChange): void {
    if (this.unannounced.push(change) > 1) return;
    for (const next of this.unannounced) this.changed.fire(next);
    this.unannounced.length = 0;
  }
}
