import type { Git } from './git';
import { Graph, type GraphRow } from './graph';
import { readLog, type Commit, type LogScope } from './log';

export type HistoryRow = Commit & { graph: GraphRow };

const FIRST_PAGE = 100;
const LARGEST_PAGE = 2000;

/** The commits of one scope, read a page at a time. */
export class History {
  rows: readonly HistoryRow[] = [];
  isComplete = false;
  private readonly graph = new Graph();
  private reading: Promise<void> | undefined;

  constructor(
    private readonly git: Git,
    private readonly scope: LogScope,
    readonly signal: AbortSignal,
  ) {}

  /** Pages grow, since git walks past all earlier ones to reach each. */
  readMore(atLeast = 0): Promise<void> {
    const count = Math.min(LARGEST_PAGE, Math.max(FIRST_PAGE, atLeast, this.rows.length));
    this.reading ??= this.read(count).finally(() => {
      this.reading = undefined;
    });
    return this.reading;
  }

  private async read(count: number): Promise<void> {
    const { git, scope, graph, signal } = this;
    const commits =
      scope.tips.length === 0 ? [] : await readLog(git, scope, this.rows.length, count, signal);
    this.isComplete = commits.length < count;
    const more = commits.map((commit, index): HistoryRow => {
      if (!scope.only?.isFile) return { ...commit, graph: graph.place(commit.id, commit.parents) };
      // Git gives a followed file's commits their real parents, which are seldom in the list.
      const isLast = this.isComplete && index === commits.length - 1;
      return {
        ...commit,
        graph: {
          lane: 0,
          passing: [],
          above: this.rows.length + index > 0 ? [0] : [],
          below: isLast ? [] : [0],
        },
      };
    });
    this.rows = [...this.rows, ...more];
  }
}
