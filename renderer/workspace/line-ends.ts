import type { LineEnd } from '../contracts/workspace';

const LINE_END = /\r\n?|\n/g;

/** How each line of a file ends, so that a save changes no line end that the user did not touch. */
export class LineEnds {
  /** @param each every line's end, kept only for a file that mixes them */
  private constructor(
    readonly usual: LineEnd,
    private readonly each?: readonly string[],
  ) {}

  static of(text: string): LineEnds {
    if (!text.includes('\r')) return new LineEnds('\n');
    const each = text.match(LINE_END) ?? [];
    const count = (end: string): number =>
      each.reduce((total, other) => total + Number(other === end), 0);
    const [usual = '\n'] = (['\r\n', '\n', '\r'] as LineEnd[]).sort((a, b) => count(b) - count(a));
    return new LineEnds(usual, count(usual) === each.length ? undefined : each);
  }

  static split(text: string): string[] {
    return text.split(LINE_END);
  }

  /** After an edit that begins on the line with this index, and removes and adds so many line ends. */
  edited(line: number, removed: number, added: number): LineEnds {
    if (!this.each || (removed === 0 && added === 0)) return this;
    const fresh = Array.from({ length: added }, () => this.usual);
    return new LineEnds(this.usual, [
      ...this.each.slice(0, line),
      ...fresh,
      ...this.each.slice(line + removed),
    ]);
  }

  join(lines: readonly string[]): string {
    const { each } = this;
    return each
      ? lines.map((line, index) => line + (each[index] ?? '')).join('')
      : lines.join(this.usual);
  }
}
