import { t } from 'mullion';
import { Batches } from './batches';
import type { Matcher } from './matcher';
import type { EditableLine, Extent, Found, SearchOutcome } from './protocol';
import type { Source } from './thread-messages';

const FILES_AT_ONCE = 200;
/** One file may be odd, such as a minified one. With so many, the pattern is at fault. */
const MAX_TIMED_OUT = 3;

/** Has the matcher search files and texts, and passes on what it finds until the limit is reached. */
export class Collector {
  private readonly batches: Batches<Found>;
  private readonly timedOut: string[] = [];
  private readonly inCodePage: string[] = [];
  private unreadable = 0;
  /** Below zero once there are more matches than the limit. */
  private remaining: number;

  constructor(
    private readonly extent: Extent,
    private readonly matcher: Matcher,
    emit: (found: Found[]) => void,
  ) {
    this.batches = new Batches(emit);
    this.remaining = extent.limit;
  }

  get shouldContinue(): boolean {
    return this.remaining >= 0 && this.timedOut.length < MAX_TIMED_OUT;
  }

  /** Says whether the search goes on. */
  async search(sources: readonly Source[]): Promise<boolean> {
    for (let start = 0; start < sources.length && this.shouldContinue; start += FILES_AT_ONCE) {
      const found = await this.matcher.search(
        {
          sources: sources.slice(start, start + FILES_AT_ONCE),
          most: this.remaining + 1,
          countsOnly: this.extent.countsOnly,
        },
        MAX_TIMED_OUT - this.timedOut.length,
      );
      this.unreadable += found.unreadable;
      this.timedOut.push(...found.timedOut);
      this.inCodePage.push(...found.inCodePage);
      for (const line of found.lines) this.add(line);
      for (const count of found.counts) this.batches.add(count);
    }
    return this.shouldContinue;
  }

  /** Passes on what is still waiting. */
  finish(): SearchOutcome {
    const { timedOut, unreadable, inCodePage } = this;
    this.batches.flush();
    if (timedOut.length >= MAX_TIMED_OUT)
      return { timedOut, fault: { field: 'term', message: t('The pattern takes too long.') } };
    return { limited: this.remaining < 0, timedOut, unreadable, inCodePage };
  }

  private add({ edits, ...line }: EditableLine): void {
    if (this.remaining > 0)
      this.batches.add({ ...line, matches: Math.min(edits.length, this.remaining) });
    this.remaining -= edits.length;
  }
}
