import { Debouncer, FindBar, PatternWorker, type Disposable, type Point } from 'mullion';
import { BufferText } from './buffer-text';
import type { Screen } from './screen';

const MAX_MARKED = 1000;
const PAUSE_MS = 200;
const SLOW_MS = 300;

/** Which match to select: the newest, one beside the selection, or none. */
type Move = 'newest' | 'next' | 'previous' | 'stay';

/** Find, in what a terminal has printed. Its bar lies over the text, so that the shell's size stays. */
export class TerminalFind {
  private readonly worker = new PatternWorker();
  private readonly bar = new FindBar({
    find: () => this.restartSearch(),
    step: (forward) => this.find(forward ? 'next' : 'previous'),
    close: () => this.close(),
  });
  private readonly marks: Disposable[] = [];
  /** Lasts while the query stays and has not failed. */
  private search: AbortController | undefined;
  private last = Promise.resolve();
  private readonly delayedRefresh = new Debouncer(() => this.refresh(), PAUSE_MS);
  private isRefreshQueued = false;

  constructor(
    parent: HTMLElement,
    private readonly screen: Screen,
  ) {
    screen.terminal.onWriteParsed(() => this.refreshAfterPause());
    screen.terminal.onResize(() => this.refreshAfterPause());
    screen.onDispose(() => {
      this.search?.abort();
      this.worker.dispose();
    });
    parent.append(this.bar.element);
  }

  open(): void {
    const selected = this.screen.terminal.getSelection();
    if (selected && !selected.includes('\n'))
      this.bar.setQuery({ ...this.bar.getQuery(), term: selected });
    this.bar.element.hidden = false;
    this.bar.setFocus();
    this.restartSearch();
  }

  private close(): void {
    this.bar.element.hidden = true;
    this.stop();
    this.screen.terminal.focus();
  }

  private stop(): void {
    this.search?.abort();
    this.search = undefined;
    this.unmark();
  }

  private restartSearch(): void {
    if (!this.search) this.bar.showResult(undefined);
    this.stop();
    this.screen.terminal.clearSelection();
    if (this.bar.getQuery().term === '') return this.bar.showResult(undefined);
    this.search = new AbortController();
    this.find('newest');
  }

  private refreshAfterPause(): void {
    if (this.search && !this.isRefreshQueued) this.delayedRefresh.throttle();
  }

  /** Waits for the last search first, so that endless output does not pile searches up. */
  private async refresh(): Promise<void> {
    this.isRefreshQueued = true;
    await this.last;
    this.isRefreshQueued = false;
    this.find('stay');
  }

  private find(move: Move): void {
    const { search } = this;
    if (search) this.last = this.last.then(() => this.run(move, search.signal));
  }

  private async run(move: Move, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const { replacement, ...query } = this.bar.getQuery();
    const printed = new BufferText(this.screen.terminal);
    const slow = setTimeout(() => this.bar.showResult('searching'), SLOW_MS);
    try {
      const { starts, ends } = await this.worker.find(query, printed.text, signal);
      // An empty match has no cell to show it.
      const isShown = (_: number, index: number): boolean => starts[index] !== ends[index];
      this.show(printed, starts.filter(isShown), ends.filter(isShown), move);
    } catch (error) {
      if (signal.aborted) return;
      this.stop();
      this.bar.showResult(error as Error);
    } finally {
      clearTimeout(slow);
      printed.dispose();
    }
  }

  private show(printed: BufferText, starts: Uint32Array, ends: Uint32Array, move: Move): void {
    const { terminal } = this.screen;
    const selected = terminal.getSelectionPosition()?.start;
    const current = indexAfter(move, starts, selected && printed.offsetOf(selected));
    const cellsOf = (index: number): [Point, Point] => [
      printed.cellAt(starts[index] ?? 0),
      printed.cellAt(ends[index] ?? 0),
    ];
    this.unmark();
    const end = Math.min(starts.length, current < 0 ? Infinity : current + MAX_MARKED / 2);
    for (let index = Math.max(0, end - MAX_MARKED); index < end; index++)
      this.mark(...cellsOf(index), index === current);
    if (current >= 0 && move !== 'stay') this.select(...cellsOf(current));
    this.bar.showResult({ count: starts.length, current: current + 1 || undefined });
  }

  private select(from: Point, to: Point): void {
    const { terminal } = this.screen;
    const { cols, rows, buffer } = terminal;
    terminal.select(from.x, from.y, (to.y - from.y) * cols + to.x - from.x);
    const below = from.y - buffer.active.viewportY;
    if (below < 0 || below >= rows) terminal.scrollLines(below - Math.floor(rows / 2));
  }

  private mark(from: Point, to: Point, isCurrent: boolean): void {
    const { terminal, element } = this.screen;
    const { baseY, cursorY } = terminal.buffer.active;
    // xterm.js takes no colour that lets the background through.
    const isLight = element.ownerDocument.documentElement.dataset.theme === 'light';
    const usual = isLight ? '#fbe8b3' : '#5a4922';
    const current = isLight ? '#f5c542' : '#8a6a1f';
    for (let y = from.y; y <= to.y; y++) {
      const x = y === from.y ? from.x : 0;
      const width = (y === to.y ? to.x : terminal.cols) - x;
      if (width <= 0) continue;
      const marker = terminal.registerMarker(y - baseY - cursorY);
      this.marks.push(marker);
      const backgroundColor = isCurrent ? current : usual;
      const decoration = terminal.registerDecoration({ marker, x, width, backgroundColor });
      if (isCurrent) decoration?.onRender(({ style }) => (style.outline = `1px solid ${current}`));
    }
  }

  /** A decoration goes with its marker. */
  private unmark(): void {
    for (const mark of this.marks.splice(0)) mark.dispose();
  }
}

/** The match to be on, or -1. @param selected the offset at which the selection begins */
function indexAfter(move: Move, starts: Uint32Array, selected: number | undefined): number {
  if (move === 'stay') return starts.indexOf(selected ?? -1);
  if (starts.length === 0) return -1;
  if (move === 'next')
    return Math.max(
      0,
      starts.findIndex((start) => start > (selected ?? -1)),
    );
  const before = move === 'newest' ? Infinity : (selected ?? Infinity);
  const index = starts.findLastIndex((start) => start < before);
  return index < 0 ? starts.length - 1 : index;
}
