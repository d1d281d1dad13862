import type { TextPattern } from 'mullion';
import path from 'node:path';
import { Batches } from './batches';
import { candidateArguments } from './candidates';
import { countUnreadable, globFault, refusesExpression } from './diagnostics';
import type { MatchingThread } from './matching-thread';
import type { EditableLine, MatchingLine, SearchOutcome, SearchRequest } from './protocol';
import { runRipgrep, type Ending, type Place } from './ripgrep';
import { coveredAmong, type Scope } from './scope';
import type { Source } from './thread-messages';

const FILES_AT_ONCE = 200;
/** One file may be odd, such as a minified one. With so many, the pattern is at fault. */
const MOST_GIVEN_UP = 3;

/** One search: ripgrep names the files that may match, and the thread finds what does. */
export class FolderSearch {
  private readonly batches: Batches<MatchingLine>;
  private readonly givenUp: string[] = [];
  private unreadable = 0;
  /** Below zero once there are more matches than the limit. */
  private room: number;

  constructor(
    private readonly request: SearchRequest,
    private readonly scope: Scope,
    private readonly place: Place,
    private readonly thread: MatchingThread,
    emit: (lines: MatchingLine[]) => void,
  ) {
    this.batches = new Batches(emit);
    this.room = request.limit;
  }

  async run(pattern: TextPattern): Promise<SearchOutcome> {
    if (this.scope.roots.length === 0) return {};
    try {
      await this.searchUnsaved();
      let ending = await this.searchFiles(candidateArguments(pattern));
      if (refusesExpression(ending.errors)) ending = await this.searchFiles(['--regexp=']);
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
    const covered = await coveredAmong(paths, this.scope, folder, this.place);
    await this.search(unsaved.filter((text) => covered.has(text.path)));
  }

  private searchFiles(expression: readonly string[]): Promise<Ending> {
    const { scope, place, request } = this;
    const outdated = new Set(request.unsaved?.map((text) => text.path));
    // Each name is followed by NUL, a count and a line end. Without a line end, ripgrep would hold it back.
    const listing = ['--line-buffered', '--count', '--max-count=1', '--with-filename', '--null'];
    const args = [...listing, ...scope.flags, ...expression, '--', ...scope.roots];
    return runRipgrep({ ...place, args, separator: '\0', trickles: true }, (records) =>
      this.search(
        records
          .map((record) => record.replace(/^\d+\r?\n/, ''))
          .filter((reported) => scope.admits(reported))
          .map((reported) => ({ path: path.join(request.folder, reported) }))
          .filter((file) => !outdated.has(file.path)),
      ),
    );
  }

  /** Whether the search goes on. */
  private async search(sources: readonly Source[]): Promise<boolean> {
    for (let start = 0; start < sources.length && this.goesOn; start += FILES_AT_ONCE) {
      const { lines, unreadable, givenUp } = await this.thread.search(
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
