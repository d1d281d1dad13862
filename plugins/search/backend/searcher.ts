import { TextPattern, type TextMatch } from 'mullion';
import { CodePageError, countsLinesAlike, piecesOf, withPlainEnds } from './file-text';
import { lineEndsIn, matchingLines, type Piece } from './matching-lines';
import type { EditableLine, Query } from './protocol';
import {
  nothingFound,
  SOURCE,
  STEP,
  type JobResult,
  type Job,
  type Source,
} from './thread-messages';

/** Finds a query's matches in texts and files, on the thread that calls it. */
export class Searcher {
  private readonly pattern: TextPattern;
  private steps = 0;

  /** @param heartbeat the shared cells in which the searcher records its progress */
  constructor(
    private readonly query: Query,
    private readonly heartbeat: Int32Array = new Int32Array(2),
  ) {
    this.pattern = new TextPattern(query);
  }

  search({ sources, most, countsOnly }: Job): JobResult {
    const found = nothingFound();
    let remaining = most;
    for (const [index, source] of sources.entries()) {
      if (remaining <= 0) break;
      Atomics.store(this.heartbeat, SOURCE, index);
      try {
        const matches = countsOnly ? this.countIn(source) : 0;
        if (matches > 0) found.counts.push({ path: source.path, matches });
        for (const line of countsOnly ? [] : this.linesOf(source, remaining)) {
          found.lines.push(line);
          remaining -= line.matches;
        }
      } catch (error) {
        if (error instanceof CodePageError) found.inCodePage.push(source.path);
        else if ('code' in (error as Error)) found.unreadable++;
        else found.timedOut.push(source.path);
      }
    }
    return found;
  }

  private countIn(source: Source): number {
    let count = 0;
    for (const { text } of this.piecesOf(source)) count += this.matchesIn(text, Infinity).length;
    return count;
  }

  private linesOf(source: Source, most: number): EditableLine[] {
    const lines: EditableLine[][] = [];
    let remaining = most;
    for (const piece of this.piecesOf(source)) {
      const matches = this.matchesIn(piece.text, remaining);
      lines.push(matchingLines(piece, matches, this.query));
      remaining -= matches.length;
      if (remaining <= 0) break;
    }
    return lines.flat();
  }

  private *piecesOf({ path, text: given, lines }: Source): Generator<Piece> {
    if (lines && countsLinesAlike(path, lines.at(-1)?.offset ?? 0)) {
      for (const { text, number } of lines)
        yield { path, text: withPlainEnds(text), firstLine: number };
      return;
    }
    let firstLine = 1;
    for (const text of given === undefined ? piecesOf(path, this.pattern.spansLines) : [given]) {
      yield { path, text, firstLine };
      firstLine += lineEndsIn(text);
    }
  }

  private matchesIn(text: string, most: number): TextMatch[] {
    const step = (): void => {
      this.steps++;
      Atomics.store(this.heartbeat, STEP, this.steps);
    };
    const matches: TextMatch[] = [];
    step();
    try {
      for (const match of this.pattern.matchesIn(text, step)) {
        matches.push(match);
        if (matches.length >= most) break;
      }
      return matches;
    } finally {
      Atomics.store(this.heartbeat, STEP, 0);
    }
  }
}
