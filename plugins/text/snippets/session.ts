// The tab stops of an inserted snippet, as the text changes around them.
import { EditorSelection, type ChangeDesc } from '@codemirror/state';
import type { Field } from './expansion';

export class SnippetSession {
  /** The occurrences of the tab stop that the user is at. Each has a cursor, so typing changes all. */
  readonly current: readonly Field[];

  private constructor(
    readonly fields: readonly Field[],
    readonly index: number,
  ) {
    this.current = fields.filter((field) => field.index === index);
  }

  static start(fields: readonly Field[]): SnippetSession {
    return new SnippetSession(fields, indexesOf(fields)[0] ?? 0);
  }

  get isFinished(): boolean {
    return this.index === 0;
  }

  get selection(): EditorSelection {
    const main = this.current.findIndex(({ transform }) => !transform);
    const ranges = this.current.map(({ from, to }) => EditorSelection.range(from, to));
    return EditorSelection.create(ranges, Math.max(0, main));
  }

  /** Before the first tab stop, it stays there. */
  move(step: 1 | -1): SnippetSession {
    const indexes = indexesOf(this.fields);
    const next = indexes[indexes.indexOf(this.index) + step];
    return new SnippetSession(this.fields, next ?? this.index);
  }

  holds({ ranges }: EditorSelection): boolean {
    return ranges.every((range) =>
      this.current.some(({ from, to }) => from <= range.from && range.to <= to),
    );
  }

  /**
   * What is typed at the edge of a current field goes into it and into the fields around it, and
   * not into its neighbours. A field whose text is replaced as a whole is no longer a stop.
   */
  map(changes: ChangeDesc): SnippetSession {
    const place = (position: number, rank: number, usual: -1 | 1): number => {
      const touching = this.current.filter(({ from, to }) => from <= position && position <= to);
      if (touching.some(({ opens }) => rank === opens)) return changes.mapPos(position, -1);
      if (touching.length === 0) return changes.mapPos(position, usual);
      return changes.mapPos(position, touching.some(({ closes }) => rank >= closes) ? 1 : -1);
    };
    const fields = this.fields
      .filter((field) => !this.isReplaced(field, changes))
      .map((field) => {
        const from = place(field.from, field.opens, 1);
        return { ...field, from, to: Math.max(from, place(field.to, field.closes, -1)) };
      });
    return new SnippetSession(fields, this.index);
  }

  private isReplaced(field: Field, changes: ChangeDesc): boolean {
    if (field.index === 0 || !this.current.some((outer) => isInside(field, outer))) return false;
    let isCovered = false;
    changes.iterChangedRanges((from, to) => {
      isCovered ||= from < to && from <= field.from && field.to <= to;
    });
    return isCovered;
  }
}

const isInside = (field: Field, outer: Field): boolean =>
  outer.opens < field.opens && field.closes < outer.closes;

/** In the order of visiting, which ends with 0. */
const indexesOf = (fields: readonly Field[]): number[] => [
  ...[...new Set(fields.map(({ index }) => index))].filter(Boolean).sort((a, b) => a - b),
  0,
];
