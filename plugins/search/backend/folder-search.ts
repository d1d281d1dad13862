import type { TextPattern } from 'mullion';
import path from 'node:path';
import { Batches } from './batches';
import { candidatesOf, type Candidates } from './candidates';
import { countUnreadable, globFault, refusesExpression } from './diagnostics';
import { BY_FILE, ByLine } from './listings';
import type { Matcher } from './matcher';
import type { EditableLine, MatchingLine, SearchOutcome, SearchRequest } from './protocol';
import { runRipgrep, type RipgrepExit, type RipgrepContext } from './ripgrep';
import { coveredAmong, type Scope } from './scope';
import type { Source } from './thread-messages';

const FILES_AT_ONCE = 200;
/** One file may be odd, such as a minified one. With so many, the pattern is at fault. */
const MAX_TIMED_OUT = 3;

/** One search: ripgrep finds what may match, and the matcher finds what does. */
export class FolderSearch {
  private readonly batches: Batches<MatchingLine>;
  private readonly timedOut: string[] = [];
  private unreadable = 0;
  /** Below zero once there are more matches than the limit. */
  private remaining: number;

  constructor(
    private readonly request: SearchRequest,
    private readonly scope: Scope,
    private readonly context: RipgrepContext,
    private readonly matcher: Matcher,
    emit: (lines: MatchingLine[]) => void,
  ) {
    this.batches = new Batches(emit);
    this.remaining = request.limit;
  }

  async run(pattern: TextPattern): Promise<SearchOutcome> {
    if (this.scope.roots.length === 0) return {};
    try {
      await this.searchUnsaved();
      let exit = await this.searchFiles(candidatesOf(pattern));
      if (refusesExpression(exit.errors))
        exit = await this.searchFiles({ args: ['--regexp='], byLine: false });
      return this.outcomeOf(exit);
    } finally {
      this.batches.flush();
    }
  }

  private get shouldContinue(): boolean {
    return this.remaining >= 0 && this.timedOut.length < MAX_TIMED_OUT;
  }

  private async searchUnsaved(): Promise<void> {
    const { folder, unsaved = [] } = this.request;
    if (unsaved.length === 0) return;
    const paths = unsaved.map((text) => text.path);
    const covered = await coveredAmong(paths, this.scope, folder, this.context);
    await this.search(unsaved.filter((text) => covered.has(text.path)));
  }

  private searchFiles(candidates: Candidates): Promise<RipgrepExit> {
    const { scope, context, request } = this;
    const outdated = new Set(request.unsaved?.map((text) => text.path));
    const listing = candidates.byLine ? new ByLine(request.limit + 1) : BY_FILE;
    const flags = ['--line-buffered', ...listing.args, ...scope.flags, ...candidates.args];
    const run = { args: [...flags, '--', ...scope.roots], separator: listing.separator };
    return runRipgrep({ ...context, ...run, isOutputSlow: true }, (records) =>
      this.search(
        listing
          .read(records)
          .filter((file) => scope.admits(file.path))
          .map((file) => ({ ...file, path: path.join(request.folder, file.path) }))
          .filter((file) => !outdated.has(file.path)),
      ),
    );
  }

  /** Whether the search goes on. */
  private async search(sources: readonly Source[]): Promise<boolean> {
    for (let start = 0; start < sources.length && this.shouldContinue; start += FILES_AT_ONCE) {
      const { lines, unreadable, timedOut } = await this.matcher.search(
        { sources: sources.slice(start, start + FILES_AT_ONCE), most: this.remaining + 1 },
        MAX_TIMED_OUT - this.timedOut.length,
      );
      this.unreadable += unreadable;
      this.timedOut.push(...timedOut);
      for (const line of lines) this.add(line);
    }
    return this.shouldContinue;
  }

  private add({ edits, ...line }: EditableLine): void {
    if (this.remaining > 0)
      this.batches.add({ ...line, matches: Math.min(edits.length, this.remaining) });
    this.remaining -= edits.length;
  }

  private outcomeOf({ errors, status }: RipgrepExit): SearchOutcome {
    const { timedOut } = this;
    if (timedOut.length >= MAX_TIMED_OUT)
      return { timedOut, fault: { field: 'term', message: 'The pattern takes too long.' } };
    const fault = globFault(errors, this.request.query);
    if (fault) return { fault };
    const limited = this.remaining < 0;
    const unlisted = countUnreadable(errors);
    const hasFinished = status === 0 || status === 1 || (status === 2 && unlisted > 0);
    if (limited || hasFinished)
      return { limited, timedOut, unreadable: this.unreadable + unlisted };
    throw new Error(`The search failed: ${errors.trim() || 'ripgrep ended before it was done.'}`);
  }
}
