import { FindBar, PatternWorker, type Disposable, type FindQuery } from 'mullion';
import { MAX_MARKS, setMarks } from './marks';
import type { Range } from './search-query';

/** The bar that finds text in the topic that shows. */
export class TopicFinder implements Disposable {
  private readonly bar = new FindBar({
    find: (query) => void this.find(query),
    step: (forward) => this.select(this.current + (forward ? 1 : -1)),
    close: () => {
      this.close();
      this.scroller.focus();
    },
  });
  readonly element = this.bar.element;
  private readonly worker = new PatternWorker();
  private running = new AbortController();
  private matches: HTMLElement[][] = [];
  private hasMore = false;
  private current = 0;

  constructor(
    private readonly article: HTMLElement,
    private readonly scroller: HTMLElement,
  ) {
    this.element.hidden = true;
  }

  open(): void {
    this.element.hidden = false;
    this.bar.setFocus();
    void this.find(this.bar.getQuery());
  }

  close(): void {
    if (this.element.hidden) return;
    if (this.element.matches(':focus-within')) this.scroller.focus();
    this.running.abort();
    this.element.hidden = true;
    this.matches = setMarks(this.article, []);
  }

  dispose(): void {
    this.running.abort();
    this.worker.dispose();
  }

  private async find(query: FindQuery): Promise<void> {
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    try {
      const ranges = query.term === '' ? [] : await this.rangesOf(query, signal);
      if (signal.aborted) return;
      this.hasMore = ranges.length > MAX_MARKS;
      this.matches = setMarks(this.article, ranges.slice(0, MAX_MARKS));
      this.bar.showResult(query.term === '' ? undefined : { count: this.matches.length });
      const { top } = this.scroller.getBoundingClientRect();
      const next = this.matches.findIndex(
        ([mark]) => mark && mark.getBoundingClientRect().top >= top,
      );
      this.select(Math.max(0, next));
    } catch (error) {
      if (signal.aborted) return;
      this.matches = setMarks(this.article, []);
      this.bar.showResult(error as Error);
    }
  }

  private async rangesOf(query: FindQuery, signal: AbortSignal): Promise<Range[]> {
    // A line end in the source shows as a space.
    const text = this.article.textContent.replaceAll('\n', ' ');
    const { starts, ends } = await this.worker.find(query, text, signal);
    return Array.from(starts, (from, index): Range => [from, ends[index] ?? from]).filter(
      ([from, to]) => from < to,
    );
  }

  private select(index: number): void {
    const count = this.matches.length;
    if (count === 0) return;
    for (const mark of this.matches[this.current] ?? []) mark.classList.remove('help-current');
    this.current = (index + count) % count;
    const marks = this.matches[this.current] ?? [];
    for (const mark of marks) mark.classList.add('help-current');
    marks[0]?.scrollIntoView({ block: 'nearest' });
    this.bar.showResult({ count, current: this.current + 1, hasMore: this.hasMore });
  }
}
