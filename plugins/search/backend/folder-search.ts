import { t, type TextPattern } from 'mullion';
import path from 'node:path';
import { candidatesOf, NOT_UTF8, type Candidates } from './candidates';
import type { Collector } from './collector';
import { countUnreadable, globFault, refusesExpression } from './diagnostics';
import { BY_FILE, ByLine } from './listings';
import type { SearchOutcome, SearchRequest } from './protocol';
import { runRipgrep, type RipgrepExit, type RipgrepContext } from './ripgrep';
import { coveredAmong, type Scope } from './scope';

/** One search: ripgrep finds what may match, and the matcher finds what does. */
export class FolderSearch {
  /** The files that have been searched, or whose unsaved texts stand for them. */
  private readonly done: Set<string>;

  constructor(
    private readonly request: SearchRequest,
    private readonly scope: Scope,
    private readonly context: RipgrepContext,
    private readonly collector: Collector,
  ) {
    this.done = new Set(request.unsaved?.map((text) => text.path));
  }

  async run(pattern: TextPattern): Promise<SearchOutcome> {
    if (this.scope.roots.length === 0) return {};
    await this.searchUnsaved();
    const candidates = candidatesOf(pattern);
    let exit = await this.searchFiles(candidates);
    if (refusesExpression(exit.errors))
      exit = await this.searchFiles({ args: ['--regexp='], byLine: false });
    else if (candidates.missesCodePages && this.collector.shouldContinue)
      await this.searchFiles(NOT_UTF8);
    return this.outcomeOf(exit);
  }

  private async searchUnsaved(): Promise<void> {
    const { folder, unsaved = [] } = this.request;
    if (unsaved.length === 0) return;
    const paths = unsaved.map((text) => text.path);
    const covered = await coveredAmong(paths, this.scope, folder, this.context);
    await this.collector.search(unsaved.filter((text) => covered.has(text.path)));
  }

  private searchFiles(candidates: Candidates): Promise<RipgrepExit> {
    const { scope, context, request, done } = this;
    const listing =
      candidates.byLine && !request.countsOnly ? new ByLine(request.limit + 1) : BY_FILE;
    const flags = ['--line-buffered', ...listing.args, ...scope.flags, ...candidates.args];
    const run = { args: [...flags, '--', ...scope.roots], separator: listing.separator };
    return runRipgrep({ ...context, ...run, isOutputSlow: true }, (records) => {
      const files = listing
        .read(records)
        .filter((file) => scope.admits(file.path))
        .map((file) => ({ ...file, path: path.join(request.folder, file.path) }))
        .filter((file) => !done.has(file.path));
      for (const file of files) done.add(file.path);
      return this.collector.search(files);
    });
  }

  private outcomeOf({ errors, status }: RipgrepExit): SearchOutcome {
    const outcome = this.collector.finish();
    if (outcome.fault) return outcome;
    const fault = globFault(errors, this.request.query);
    if (fault) return { fault };
    const unlisted = countUnreadable(errors);
    const hasFinished = status === 0 || status === 1 || (status === 2 && unlisted > 0);
    if (outcome.limited || hasFinished)
      return { ...outcome, unreadable: (outcome.unreadable ?? 0) + unlisted };
    const cause = errors.trim() || t('ripgrep ended before it was done.');
    throw new Error(t('The search failed: {cause}', { cause }));
  }
}
