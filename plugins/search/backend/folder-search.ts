import type { TextPattern } from 'mullion';
import path from 'node:path';
import { Batches } from './batches';
import { candidatesOf, type Candidates } from './candidates';
import { countUnreadable, globFault, refusesExpression } from './diagnostics';
import { BY_FILE, ByLine } from './listings';
import type { Matcher } from './matcher';
import type { EditableLine, MatchingLine, SearchOutcome, SearchRequest } from './protocol';
import { runRipgrep, type Ending, type RipgrepContext } from './ripgrep';
import { coveredAmong, type Scope } from './scope';
import type { Source } from './thread-messages';

const FILES_AT_ONCE = 200;
/** One file may be odd, such as a minified one. With so many, the pattern is at fault. */
const MOST_GIVEN_UP = 3;

/** One search: ripgrep finds what may match, and the matcher finds what does. */
export class FolderSearch {
  private readonly batches: Batches<MatchingLine>;
  private readonly givenUp: string[] = [];
  private unreadable = 0;
  /** Below zero once there are more matches than the limit. */
  private room: number;

  constructor(
    private readonly request: SearchRequest,
    private readonly scope: Scope,
    private readonly context: RipgrepContext,
    private readonly matcher: Matcher,
    emit: (lines: MatchingLine[]) => void,
  ) {
    this.batches = new Batches(emit);
    this.room = request.limit;
  }

  async run(pattern: TextPattern): Promise<SearchOutcome> {
    if (this.scope.roots.length === 0) return {};
    try {
      await this.searchUnsaved();
      let ending = await this.searchFiles(candidatesOf(pattern));
      if (refusesExpression(ending.errors))
        ending = await this.searchFiles({ args: ['--regexp='], byLine: false });
      return this.outcomeOf(ending);
    } finally {
      this.batches.flush();
    }
  }

  private get goesOn(): boolean {
    return this.room >= 0 && this.givenUp.length < MOST_GIVEN_UP;
  }

  private async searchUnsaved(): Promise<void> {
    const { folder, unsaved = [] } = this.request;
    if (unsaved.length === 0) return;
    const paths = unsaved.map((text) => text.path);
    const covered = await coveredAmong(paths, this.scope, folder, this.context);
    await this.search(unsaved.filter((text) => covered.has(text.path)));
  }

  private searchFiles(candidates: Candidates): Promise<Ending> {
    const { scope, context, request } = this;
    const outdated = new Set(request.unsaved?.map((text) => text.path));
    const listing = candidates.byLine ? new ByLine(request.limit + 1) : BY_FILE;
    const flags = ['--line-buffered', ...listing.args, ...scope.flags, ...candidates.args];
    const run = { args: [...flags, '--', ...scope.roots], separator: listing.separator };
    return runRipgrep({ ...context, ...run, trickles: true }, (records) =>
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
    for (let start = 0; start < sources.length && this.goesOn; start += FILES_AT_ONCE) {
      const { lines, unreadable, givenUp } = await this.matcher.search(
        { sources: sources.slice(start, start + FILES_AT_ONCE), most: this.room + 1 },
        MOST_GIVEN_UP - this.givenUp.length,
      );
      this.unreadable += unreadable;
      this.givenUp.push(...givenUp);
      for (const line of lines) this.add(line);
    }
    return this.goesOn;
  }

  private add({ edits, ...line }: EditableLine): void {
    if (this.room > 0) this.batches.add({ ...line, matches: Math.min(edits.length, this.room) });
    this.room -= edits.length;
  }

  private outcomeOf({ errors, status }: Ending): SearchOutcome {
    const { givenUp } = this;
    if (givenUp.length >= MOST_GIVEN_UP)
      return { givenUp, fault: { field: 'term', message: 'The pattern takes too long.' } };
    const fault = globFault(errors, this.request.query);
    if (fault) return { fault };
    const [limited, unlisted] = [this.room < 0, countUnreadable(errors)];
    const hasFinished = status === 0 || status === 1 || (status === 2 && unlisted > 0);
    if (limited || hasFinished) return { limited, givenUp, unreadable: this.unreadable + unlisted };
    throw new Error(`The search failed: ${errors.trim() || 'ripgrep ended before it was done.'}`);
  }
}
