import { TextPattern, type TextMatch } from 'mullion';
import { countsLinesAlike, piecesOf, withPlainEnds } from './file-text';
import { lineEndsIn, matchingLines, type Piece } from './matching-lines';
import type { EditableLine, Query } from './protocol';
import { SOURCE, STEP, type Found, type Job, type Source } from './thread-messages';

/** Finds a query's matches in texts and files, on the thread that calls it. */
export class Searcher {
  private readonly pattern: TextPattern;
  private steps = 0;

  /** @param pulse where it shows how far it is */
  constructor(
    private readonly query: Query,
    private readonly pulse: Int32Array = new Int32Array(2),
  ) {
    this.pattern = new TextPattern(query);
  }

  search({ sources, most }: Job): Found {
    const found: Found = { lines: [], unreadable: 0, givenUp: [] };
    let room = most;
    for (const [index, source] of sources.entries()) {
      if (room <= 0) break;
      Atomics.store(this.pulse, SOURCE, index);
      try {
        for (const line of this.linesOf(source, room)) {
          found.lines.push(line);
          room -= line.matches;
        }
      } catch (error) {
        if ('code' in (error as Error)) found.unreadable++;
        else found.givenUp.push(source.path);
      }
    }
    return found;
  }

  private linesOf(source: Source, most: number): EditableLine[] {
    const lines: EditableLine[][] = [];
    let room = most;
    for (const piece of this.piecesOf(source)) {
      const matches = this.matchesIn(piece.text, room);
      lines.push(matchingLines(piece, matches, this.query.replacement !== ''));
      if ((room -= matches.length) <= 0) break;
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
    const step = (): void => void Atomics.store(this.pulse, STEP, ++this.steps);
    const matches: TextMatch[] = [];
    step();
    try {
      for (const match of this.pattern.matchesIn(text, step))
        if (matches.push(match) >= most) break;
      return matches;
    } finally {
      Atomics.store(this.pulse, STEP, 0);
    }
  }
}
