import type { Text } from '@codemirror/state';
import {
  TextPattern,
  type FoundMatches,
  type PatternWorker,
  type TextMatch,
  type TextQuery,
} from 'mullion';

export interface Match {
  from: number;
  to: number;
}

const BLOCK = 50_000;
/** A plain term no longer than `SHORT_TERM` is looked for at once if the text is no longer than `SHORT_TEXT`. */
const SHORT_TERM = 200;
const SHORT_TEXT = 200_000;

/** Whole lines, which are searched together. */
interface Block extends Match {
  /** Its offsets count from the block's start. */
  found?: Promise<FoundMatches>;
}

/** The index of the first of these ascending numbers that is at least `least`. */
function firstFrom(numbers: Uint32Array, least: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

const matchAt = ({ from }: Block, { starts, ends }: FoundMatches, index: number): Match => ({
  from: from + (starts[index] ?? 0),
  to: from + (ends[index] ?? 0),
});

/** The matches of one query in one text. Each block of the text is searched when it is first needed. */
export class Matches {
  private readonly pattern: TextPattern;
  private readonly blocks: Block[] = [];
  private readonly stopping = new AbortController();

  /** Throws if the query is invalid. */
  constructor(
    private readonly doc: Text,
    private readonly query: Omit<TextQuery, 'replacement'>,
    private readonly worker: Pick<PatternWorker, 'find'>,
  ) {
    this.pattern = new TextPattern(query);
    const size = this.pattern.spansLines ? doc.length : BLOCK;
    for (let from = 0; from < doc.length;) {
      const to = Math.min(doc.length, doc.lineAt(Math.min(doc.length, from + size)).to + 1);
      this.blocks.push({ from, to });
      from = to;
    }
  }

  /** What is asked and not yet answered rejects. */
  dispose(): void {
    this.stopping.abort();
  }

  /** The first so many that touch a range. */
  async within({ from, to }: Match, most: number): Promise<Match[]> {
    const matches: Match[] = [];
    for (const block of this.blocks.filter((each) => each.to >= from && each.from <= to)) {
      if (matches.length >= most) break;
      const found = await this.foundIn(block);
      const end = firstFrom(found.starts, to - block.from + 1);
      const start = firstFrom(found.ends, from - block.from);
      for (let index = start; index < end && matches.length < most; index++)
        matches.push(matchAt(block, found, index));
    }
    return matches;
  }

  /** The first that begins at a place or after it, and else the first of all. */
  async next(place: number): Promise<Match | undefined> {
    for (const block of this.blocks.filter(({ to }) => to >= place)) {
      const found = await this.foundIn(block);
      const index = firstFrom(found.starts, place - block.from);
      if (index < found.starts.length) return matchAt(block, found, index);
    }
    return place > 0 ? this.next(0) : undefined;
  }

  /** The last that begins before a place, and else the last of all. */
  async previous(place: number): Promise<Match | undefined> {
    for (const block of this.blocks.filter(({ from }) => from < place).reverse()) {
      const found = await this.foundIn(block);
      const index = firstFrom(found.starts, place - block.from) - 1;
      if (index >= 0) return matchAt(block, found, index);
    }
    return place < Infinity ? this.previous(Infinity) : undefined;
  }

  /** The changes that replace all matches, or only this one. */
  async changes(replacement: string, only?: Match): Promise<TextMatch[]> {
    const changes: TextMatch[] = [];
    for (const block of this.blocks) {
      if (only && (only.from < block.from || only.from > block.to)) continue;
      const found = await this.search(block, { ...this.query, replacement });
      for (const [index, insert] of found.inserts.entries()) {
        const match = matchAt(block, found, index);
        if (!only || match.from === only.from) changes.push({ ...match, insert });
      }
    }
    return changes;
  }

  private foundIn(block: Block): Promise<FoundMatches> {
    block.found ??= this.search(block, this.query);
    return block.found;
  }

  private async search(block: Block, query: TextQuery): Promise<FoundMatches> {
    if (query.regex || query.term.length > SHORT_TERM || this.doc.length > SHORT_TEXT)
      return this.worker.find(query, this.piecesOf(block), this.stopping.signal);
    // It cannot backtrack, and so is done before the user's next key.
    const found = [...new TextPattern(query).matchesIn(this.doc.sliceString(block.from, block.to))];
    return {
      starts: Uint32Array.from(found, ({ from }) => from),
      ends: Uint32Array.from(found, ({ to }) => to),
      inserts: found.map(({ insert }) => insert),
    };
  }

  private *piecesOf({ from, to }: Block): Generator<string> {
    for (let at = from; at < to; at += 4 * BLOCK)
      yield this.doc.sliceString(at, Math.min(to, at + 4 * BLOCK));
  }
}
