import { Text } from '@codemirror/state';
import { NO_FILE, type FileStamp, type TextFile, type TextFormat } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import { Turns } from '../../shared/turns';
import type { IEditorInput } from '../contracts/editor-input';
import type { TextChange, TextEdit } from '../contracts/workspace';
import { callHost } from '../platform/host';
import { failure } from '../platform/status';
import { LineEnds } from './line-ends';

export const EMPTY_FILE: TextFile = {
  text: '',
  format: { encoding: 'utf-8', byteOrderMark: false },
  stamp: NO_FILE,
};

interface Content {
  text: Text;
  ends: LineEnds;
}

/** A text that all its holders share, and what is known of its file. */
export class TextModel {
  readonly changed = new Emitter<[TextChange]>();
  /** Saves of one text wait for each other, so that each sees the stamp that the last one left. */
  readonly saves = new Turns();
  format: TextFormat;
  private stamp: FileStamp;
  private current: Content;
  private saved: Content;
  private readonly unannounced: TextChange[] = [];

  /** @param path the file's real path, if it has one */
  constructor(
    public input: IEditorInput,
    public path: string | undefined,
    file: TextFile,
  ) {
    this.current = this.saved = {
      text: Text.of(LineEnds.split(file.text)),
      ends: LineEnds.of(file.text),
    };
    this.format = file.format;
    this.stamp = file.stamp;
  }

  getText(): string {
    return this.current.text.toString();
  }

  isDirty(): boolean {
    return this.current !== this.saved;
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
    this.current = text.eq(this.saved.text) ? this.saved : { text, ends };
    this.announce({ edits: sorted, origin });
  }

  /** @param overwrite whether to go on even if the file has changed since it was read */
  async write(path: string, overwrite: boolean): Promise<void> {
    const content = this.current;
    const options = { format: this.format, expectedStamp: overwrite ? undefined : this.stamp };
    this.stamp = await callHost(
      'writeText',
      path,
      content.ends.join(content.text.toJSON()),
      options,
    );
    this.saved = this.current.text.eq(content.text) ? this.current : content;
  }

  /** A listener may edit in turn, and every listener must still get the changes in order. */
  private announce(change: TextChange): void {
    if (this.unannounced.push(change) > 1) return;
    for (const next of this.unannounced) this.changed.fire(next);
    this.unannounced.length = 0;
  }
}
