import type { LineEnd } from '../contracts/workspace';

const LINE_END = /\r\n?|\n/g;

/** How each line of a file ends, so that a save changes no line end that the user did not touch. */
export class LineEnds {
  /** @param each every line's end, kept only for a file that mixes them */
  private constructor(
    readonly usual: LineEnd,
    private readonly each?: readonly string[],
  ) {}

  static of(usual: LineEnd): LineEnds {
    return new LineEnds(usual);
  }

  /** For a text that comes in pieces, none of which ends between a CR and its LF. */
  static counter(): { add(piece: string, count: number): void; result(): LineEnds } {
    const counts: Record<LineEnd, number> = { '\r\n': 0, '\n': 0, '\r': 0 };
    const kinds = Object.keys(counts) as LineEnd[];
    let each: LineEnd[] | undefined;
    const commonest = (): LineEnd =>
      kinds.reduce((best, kind) => (counts[kind] > counts[best] ? kind : best));
    const note = (end: LineEnd, count: number): void => {
      const other = each ? undefined : kinds.find((kind) => kind !== end && counts[kind] > 0);
      if (other) each = new Array<LineEnd>(counts[other]).fill(other);
      for (let left = count; each && left > 0; left--) each.push(end);
      counts[end] += count;
    };
    return {
      add(piece, count) {
        if (!piece.includes('\r')) {
          if (count > 0) note('\n', count);
          return;
        }
        // The literals are stored instead of the matches, so that all lines share three strings.
        for (const end of piece.match(LINE_END) ?? []) {
          if (end === '\r\n') note('\r\n', 1);
          else if (end === '\n') note('\n', 1);
          else note('\r', 1);
        }
      },
      result: () => new LineEnds(counts[commonest()] > 0 ? commonest() : '\n', each),
    };
  }

  static split(text: string): string[] {
    return text.split(LINE_END);
  }

  /** After an edit that begins on the line with this index, and removes and adds so many line ends. */
  edited(line: number, removed: number, added: number): LineEnds {
    if (!this.each || (removed === 0 && added === 0)) return this;
    const fresh = Array.from({ length: added }, () => this.usual);
    return new LineEnds(
      this.usual,
      this.each.slice(0, line).concat(fresh, this.each.slice(line + removed)),
    );
  }

  /** Of the line with this index. */
  at(line: number): string {
    return this.each?.[line] ?? this.usual;
  }

  /** Whether the first so many lines end alike. */
  equals(other: LineEnds, count: number): boolean {
    for (let line = 0; line < (this.each || other.each ? count : Math.min(count, 1)); line++)
      if (this.at(line) !== other.at(line)) return false;
    return true;
  }
}
