// What a PatternWorker asks of its thread.
import { TextPattern, type TextQuery } from '../../shared/patterns/text-pattern';

/**
 * The result of {@link PatternWorker.find}, as parallel arrays with one element for each match.
 * Millions of separate objects would take too long to pass between threads.
 */
export interface FoundMatches {
  /** The offset at which each match starts, in ascending order. */
  starts: Uint32Array;
  /** The offset just after each match. */
  ends: Uint32Array;
  /** The replacement for each match. The array is empty if the query has no `replacement`. */
  inserts: string[];
}

export type PatternJob =
  /** A part of the text for the next query. */
  | { piece: string }
  | { query: TextQuery }
  | { regExp: RegExp; lines: readonly string[] }
  | { regExp: RegExp; text: string };

export type PatternReply = 'progress' | { result: unknown } | { failure: Error };

const LINES_FOR_PROGRESS = 100;

export class PatternJobs {
  private readonly pieces: string[] = [];

  constructor(private readonly reply: (reply: PatternReply, moved?: Transferable[]) => void) {}

  take(job: PatternJob): void {
    if ('piece' in job) {
      this.pieces.push(job.piece);
      return;
    }
    this.reply('progress');
    try {
      if ('query' in job) this.find(job.query);
      else if ('lines' in job) this.exec(job.regExp, job.lines);
      else this.match(job.regExp, job.text);
    } catch (error) {
      this.reply({ failure: error as Error });
    }
  }

  private find(query: TextQuery): void {
    const text = this.pieces.splice(0).join('');
    const starts: number[] = [];
    const ends: number[] = [];
    const inserts: string[] = [];
    for (const match of new TextPattern(query).matchesIn(text, () => this.reply('progress'))) {
      starts.push(match.from);
      ends.push(match.to);
      if (query.replacement !== undefined) inserts.push(match.insert);
    }
    const result = { starts: new Uint32Array(starts), ends: new Uint32Array(ends), inserts };
    this.reply({ result }, [result.starts.buffer, result.ends.buffer]);
  }

  private match(regExp: RegExp, text: string): void {
    const matches = regExp.global ? [...text.matchAll(regExp)] : [regExp.exec(text)];
    const result = matches.flatMap((match) =>
      match ? { index: match.index, groups: [...match] } : [],
    );
    this.reply({ result });
  }

  private exec(regExp: RegExp, lines: readonly string[]): void {
    const result = lines.map((line, index) => {
      if ((index + 1) % LINES_FOR_PROGRESS === 0) this.reply('progress');
      regExp.lastIndex = 0;
      return regExp.exec(line)?.slice();
    });
    this.reply({ result });
  }
}
