import type { ChangeSet } from '@codemirror/state';
import type { Encoding, TextFormat } from '../../shared/base/encodings';
import { NO_FILE, PIECE_LENGTH, type FileStamp } from '../../shared/ipc/texts';
import { Emitter } from '../../shared/base/listeners';
import type { StoredEdit } from '../../shared/stored/stored-state';
import { TaskQueue } from '../../shared/base/task-queue';
import { guarded } from '../../shared/base/unexpected-error';
import { FileEditorInput, type UntitledEditorInput } from '../contracts/editor-input';
import type { LineEnd, TextChange, TextEdit } from '../contracts/workspace';
import { isOnDisk } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { LineEnds } from './line-ends';
import {
  changesOf,
  checkedEdits,
  edited,
  isSame,
  isSameFile,
  isSameFormat,
  type TextContent,
} from './text-content';
import { differenceOf, pause, splitsPair } from './text-difference';
import { EMPTY_FILE, type FileContent, type TextFiles } from './text-files';
import { editsOf, TextHistory, type Direction, type StepOptions } from './text-history';

/** What a reload puts in at once. */
const LONGEST_INSERT = 2 * PIECE_LENGTH;

export type TextInput = FileEditorInput | UntitledEditorInput;

/** A text that all its holders share, and what is known of its file. */
export class TextModel {
  readonly changed = new Emitter<[TextChange]>();
  readonly stateChanged = new Emitter();
  /** It has been given another format or line end. */
  readonly restyled = new Emitter();
  /** Saves and reloads of one text wait for each other, so that each sees the stamp that the last one left. */
  readonly saves = new TaskQueue();
  history: TextHistory;
  version = 0;
  diskState: 'same' | 'changed' | 'deleted' = 'same';
  /** An encoding that the user has read or saved the file with, which a reload must not guess anew. */
  private chosenEncoding: Encoding | undefined;
  /** Of the file, as it was read or written last. */
  stamp: FileStamp;
  isReadOnly: boolean;
  /** It came from a recovery copy, and its file could not be waited for. Until that is read, `saved` means nothing. */
  private isFileUnread = false;
  private current: TextContent;
  private saved: TextContent;
  private readonly unannounced: TextChange[] = [];

  /** @param path the file's real path, if it has one */
  constructor(
    main: MainProcess,
    private readonly files: TextFiles,
    public input: TextInput,
    public path: string | undefined,
    file: FileContent,
  ) {
    this.current = file.content;
    this.saved = file.content;
    this.stamp = file.stamp;
    this.isReadOnly = file.isReadOnly ?? false;
    this.history = new TextHistory(() => main.newNumber());
  }

  get content(): TextContent {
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

  get publicDiskState(): 'same' | 'changed' | 'deleted' | 'absent' {
    return this.isAbsent ? 'absent' : this.diskState;
  }

  /** Its file is gone, and the text is as that was. */
  get isLeftBehind(): boolean {
    return this.diskState === 'deleted' && !this.isDirty();
  }

  /** As it was read or written last. */
  get file(): FileContent {
    return { content: this.saved, stamp: this.stamp };
  }

  getText(): string {
    return this.current.text.toString();
  }

  isDirty(): boolean {
    return this.current !== this.saved || this.isFileUnread;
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

  /** The edit that made its file has been taken back, and the file with it. */
  forgetFile(): void {
    this.saved = this.length === 0 ? this.current : EMPTY_FILE.content;
    this.stamp = NO_FILE;
    this.diskState = 'same';
    this.stateChanged.fire();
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
    this.stamp = await this.files.write(path, content, options);
    const { encoding } = content.format;
    if (encoding !== this.saved.format.encoding) this.chosenEncoding = encoding;
    this.saved = isSame(this.current, content) ? this.current : content;
    this.isFileUnread = false;
    this.isReadOnly = false;
    this.diskState = 'same';
  }

  /** Drops the changes. An untitled text becomes empty. */
  async reload(encoding = this.chosenEncoding): Promise<void> {
    const { input } = this;
    const file =
      input instanceof FileEditorInput ? await this.files.read(input.path, encoding) : EMPTY_FILE;
    while (!(await this.adopt(file)));
    this.chosenEncoding = encoding;
  }

  /** Follows the file if the text is clean, and otherwise notes what has happened to it. Never rejects. */
  checkDisk(): Promise<void> {
    return this.saves.enqueue(async () => {
      if (!(this.input instanceof FileEditorInput)) return;
      const { path } = this.input;
      if (this.isFileUnread) await this.meetFile(path).catch(() => undefined);
      const stamp = await this.files.stampOf(path).catch(() => undefined);
      // A file system that does not answer says nothing about the file.
      if (stamp === undefined && !isOnDisk(path)) return;
      const ifDifferent = stamp === NO_FILE ? 'deleted' : 'changed';
      const state = stamp === this.stamp ? 'same' : ifDifferent;
      const file =
        state === 'changed' && !this.isDirty()
          ? await this.files.read(path, this.chosenEncoding).catch(() => undefined)
          : undefined;
      // The user may have begun to type in the meantime.
      if (file && !this.isDirty() && (await this.adopt(file))) return;
      if (state === this.diskState) return;
      this.diskState = state;
      this.stateChanged.fire();
    });
  }

  /**
   * Takes the text of a recovery copy, before anyone holds it.
   * @param isUnedited the snapshot is just what the file had, and was taken since that was deleted
   */
  recover(snapshot: FileContent, changes: readonly StoredEdit[][], isUnedited = false): void {
    if (isUnedited && this.isAbsent) {
      ({ content: this.saved, stamp: this.stamp } = snapshot);
      this.diskState = 'deleted';
    } else if (isUnedited && changes.length === 0) return;
    const onDisk = this.saved;
    this.current = snapshot.content;
    // A file that holds one of the earlier texts has been saved from here, and not changed by another.
    let wasSaved = isSameFile(this.current, onDisk);
    guarded(() => {
      for (const edits of changes) {
        this.applyEdits(edits);
        wasSaved ||= isSameFile(this.current, onDisk);
      }
    });
    if (isSameFile(this.current, onDisk)) this.current = onDisk;
    else if (!wasSaved) this.stamp = snapshot.stamp;
  }

  /** Like `recover`, for a text that was made without reading its file. The first `checkDisk` reads that. */
  recoverUnread(snapshot: FileContent, changes: readonly StoredEdit[][], isUnedited = false): void {
    this.recover(snapshot, changes, isUnedited);
    this.stamp = snapshot.stamp;
    this.isFileUnread = !isUnedited && snapshot.stamp !== NO_FILE;
  }

  private async meetFile(path: string): Promise<void> {
    const file = await this.files.read(path);
    this.isFileUnread = false;
    this.isReadOnly = file.isReadOnly ?? false;
    // A write that seemed to have failed may have arrived after all.
    if (isSameFile(this.current, file.content)) this.stamp = file.stamp;
    this.saved = isSameFile(this.current, file.content) ? this.current : file.content;
    this.stateChanged.fire();
  }

  private change(change: TextChange): void {
    const next = edited(this.current, change.edits);
    this.current = isSame(next, this.saved) ? this.saved : next;
    this.announce(change);
    if (!this.isDirty() && this.diskState === 'changed') void this.checkDisk();
  }

  /** Makes the text that of the file. False if it was edited before that could begin. */
  private async adopt(file: FileContent): Promise<boolean> {
    const before = this.current;
    const { insert, ...range } = await differenceOf(before.text, file.content.text);
    if (this.current !== before) return false;
    let { from, to } = range;
    let length = this.length;
    const moveOn = (changes: ChangeSet): void => {
      to = changes.mapPos(to, 1);
      from = to;
      length = changes.newLength;
    };
    // A long text goes in bit by bit, and what the user types meanwhile stays.
    const typing = this.changed.add(({ edits, fromDisk }) => {
      if (!fromDisk) moveOn(changesOf(edits, length));
    });
    this.saved = before;
    this.isFileUnread = false;
    this.isReadOnly = file.isReadOnly ?? false;
    let isLast = false;
    let done = 0;
    while (!isLast) {
      if (done > 0) await pause();
      let end = Math.min(done + LONGEST_INSERT, insert.length);
      if (splitsPair(insert, end)) end--;
      isLast = end === insert.length;
      const edits = [{ from, to, insert: insert.sliceString(done, end) }];
      done = end;
      const changes = changesOf(edits, this.length);
      const wasClean = !this.isDirty();
      this.history.record(changes, this.current.text, file, { join: true });
      this.current = isLast && wasClean ? file.content : edited(this.current, edits);
      if (wasClean) this.saved = this.current;
      if (isLast) {
        ({ content: this.saved, stamp: this.stamp } = file);
        this.diskState = 'same';
        this.history.seal();
      }
      moveOn(changes);
      if (!changes.empty) this.announce({ edits, origin: undefined, fromDisk: true });
    }
    typing.dispose();
    this.stateChanged.fire();
    return true;
  }

  /** A listener may edit in turn, and every listener must still get the changes in order. */
  private announce(change: TextChange): void {
    this.version++;
    if (this.unannounced.push(change) > 1) return;
    for (const next of this.unannounced) this.changed.fire(next);
    this.unannounced.length = 0;
  }
}
