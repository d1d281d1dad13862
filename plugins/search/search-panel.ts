import {
  Debouncer,
  IErrorContext,
  INameable,
  injectable,
  Lifetime,
  Locale,
  Paths,
  t,
  type Composite,
  type Disposable,
  type IWorkbenchPage,
  type IWorkingSet,
} from 'mullion';
import type { Found, MatchingLine, Query } from './backend/protocol';
import { FileSearch, MATCH_LIMIT } from './file-search';
import { QueryForm } from './query-form';
import { byPath, Results } from './results';
import { ResultsTreeFactory, type ResultsTree } from './results-tree';
import type { Outcome, Search } from './search-run';
import { SearchStatus } from './search-status';
import { sentences } from './sentences';
import { ReplaceRunner } from './replace-runner';

const TYPING_PAUSE_MS = 200;

function noteOn({
  limited = false,
  unreadable = 0,
  timedOut = [],
  fault,
  failures,
}: Outcome): string {
  const names = timedOut.map((path) => Paths.basename(path));
  return sentences(
    limited &&
      t(
        'The list stops at {limit, number} matches. The count and Replace All cover the rest too.',
        { limit: MATCH_LIMIT },
      ),
    ...failures,
    unreadable > 0 &&
      t(
        '{count, plural, one {# file or folder could not be read.} other {# files or folders could not be read.}}',
        { count: unreadable },
      ),
    names.length > 0 &&
      !fault &&
      t('The pattern takes too long in {names}, so matches may be missing.', {
        names: Locale.list(names),
      }),
  );
}

function placeOf(names: readonly string[]): string {
  if (names.length === 0) return '';
  if (names.length === 1) return t('Folder: {name}', { name: names[0] });
  return t('Folders: {names}', { names: Locale.list(names) });
}

function progressOf(results: Results): string {
  if (results.isCut) return t('More than {limit, number} matches', { limit: MATCH_LIMIT });
  return results.files.length > 0 ? results.summary() : t('Searching');
}

/** What a panel searches. The form edits the query in place. */
interface SearchInput {
  page: IWorkbenchPage;
  query: Query;
  getWorkingSet(): IWorkingSet | undefined;
}

/** Runs the form's query on the page's folders, one search at a time, and shows what comes of it. */
export class SearchPanel implements Disposable {
  readonly form: QueryForm;
  private readonly status: SearchStatus;
  private readonly tree: ResultsTree;
  private running: { controller: AbortController; results: Results } | undefined;
  /** The results of the last search that was begun. That search is over when `done` settles. */
  private latest: { results: Results; done: Promise<void> } | undefined;
  private readonly edited = new Set<string>();
  private readonly delayedRefresh = new Debouncer(() => this.refreshEdited(), TYPING_PAUSE_MS);
  private readonly delayedSearch: Debouncer = new Debouncer(
    () => this.search(true),
    TYPING_PAUSE_MS,
  );

  constructor(
    parent: Composite,
    private readonly input: SearchInput,
    private readonly files: FileSearch,
    private readonly replacer: ReplaceRunner,
    trees: ResultsTreeFactory,
    private readonly nameable: INameable,
    private readonly errors: IErrorContext,
    lifetime: Lifetime,
  ) {
    this.form = new QueryForm(input.query, lifetime, {
      typed: () => this.searchAfterPause(),
      submitted: () => this.search(),
      movedDown: () => this.tree.enter(),
      replaceAll: () => void this.replaceAll(),
    });
    this.status = lifetime.add(
      new SearchStatus(
        () => this.cancel(),
        () => this.form.setFocus(),
      ),
    );
    parent.element.classList.add('search-view');
    parent.element.append(this.form.element, this.status.element);
    parent.element.addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && !event.isComposing) this.cancel();
    });
    replacer.onDidChangeFiles((lines) => {
      if (lines) this.followReplaced(lines);
      else this.search();
    });
    this.tree = trees.create(parent, {
      replace: (lines) => {
        if (!this.latest) return undefined;
        return this.replacer.run(this.latest.results, lines);
      },
      dismiss: (items) => {
        const results = this.latest?.results;
        for (const item of items) results?.dismiss(item);
        if (results) this.show(results, results.summary());
      },
    });
    files.onDidEditFile((path) => this.refreshAfterPause(path));
    this.describe('');
    this.search();
  }

  /**
   * The old results stay until there are new ones, or the search proves slow, so that typing does not flicker.
   * @param wasTyped whether the user has typed in the form since the last search
   */
  search(wasTyped = this.delayedSearch.isPending): void {
    this.stop();
    const { query, page } = this.input;
    const before = this.latest?.results;
    // What was dismissed stays so while only the replacement changes.
    const onlyReplacement =
      before &&
      (wasTyped || before.query.replacement !== query.replacement) &&
      JSON.stringify({ ...before.query, replacement: '' }) ===
        JSON.stringify({ ...query, replacement: '' });
    const results = new Results(
      (folder) => page.getPathLabel(folder),
      { ...query },
      onlyReplacement ? before.dismissed : undefined,
    );
    this.latest = { results, done: Promise.resolve() };
    const { length } = page.getFolders();
    const hint =
      length === 1
        ? t('Type to search the files of this folder.')
        : t('Type to search the files of these folders.');
    if (query.term === '' || length === 0) return this.finish(results, '', hint);

    const controller = new AbortController();
    this.running = { controller, results };
    this.status.begin(() => this.show(results, progressOf(results)));
    this.latest.done = this.run(results, controller.signal);
  }

  /** Runs a search that is still waiting for a pause in typing, and then replaces all the matches. */
  async replaceAll(): Promise<void> {
    this.delayedSearch.flush();
    const { latest } = this;
    await latest?.done;
    if (latest && latest === this.latest && !this.delayedSearch.isPending)
      await this.replacer.run(latest.results);
  }

  dispose(): void {
    this.stop();
    this.delayedRefresh.dispose();
  }

  private async run(results: Results, signal: AbortSignal): Promise<void> {
    const members = this.input.getWorkingSet()?.paths;
    const search = { query: results.query, members, signal };
    const onFound = (lines: MatchingLine[]): void => {
      results.add(lines);
      this.show(results, results.summary());
    };
    try {
      let outcome = await this.files.search({ ...search, limit: MATCH_LIMIT, onFound });
      results.isCut = Boolean(outcome.limited || outcome.timedOut?.length);
      results.hasFailed = outcome.failures.length > 0 || outcome.fault !== undefined;
      if (outcome.limited && !outcome.fault) {
        this.show(results, progressOf(results));
        outcome = { ...(await this.count(results, search)), limited: true };
      }
      if (signal.aborted) return;
      this.finish(results, outcome.fault ? '' : results.summary(), noteOn(outcome));
      this.form.showFault(outcome.fault);
    } catch (error) {
      if (signal.aborted) return;
      const cause = error instanceof Error ? error : new Error(String(error));
      this.errors.log(cause);
      results.hasFailed = true;
      this.finish(results, '', cause.message);
    }
  }

  private async count(
    results: Results,
    search: Pick<Search<Found>, 'query' | 'members' | 'signal'>,
  ): Promise<Outcome> {
    const counts: Found[][] = [];
    const onFound = (batch: Found[]): void => void counts.push(batch);
    const outcome = await this.files.search({
      ...search,
      limit: Infinity,
      countsOnly: true,
      onFound,
    });
    if (!outcome.fault) results.setCounts(counts.flat());
    return outcome;
  }

  private refreshAfterPause(path: string): void {
    if (!this.latest?.results.has(path)) return;
    this.edited.add(path);
    this.delayedRefresh.debounce();
  }

  private refreshEdited(): void {
    void this.refreshFiles([...this.edited]);
    this.edited.clear();
  }

  /** A list that is cut or still growing may hold only a part of a file's lines, so it merely loses those that were replaced. */
  private followReplaced(lines: readonly MatchingLine[]): void {
    const results = this.latest?.results;
    if (results && (results.isCut || this.running)) {
      results.remove(lines);
      this.show(results, results.summary());
    } else {
      void this.refreshFiles([...byPath(lines).keys()]);
    }
  }

  /** Brings the lines of files that are listed up to date with their texts. After a failure, they stay as they were. */
  private async refreshFiles(paths: readonly string[]): Promise<void> {
    const results = this.latest?.results;
    if (!results || results.isCut || this.running) return;
    const lines = await this.files.searchFiles(results.query, paths).catch(() => undefined);
    if (!lines || results !== this.latest?.results) return;
    for (const path of paths) results.refreshFile(path, lines.found.get(path) ?? []);
    this.show(results, results.summary());
  }

  private searchAfterPause(): void {
    this.stop();
    this.delayedSearch.debounce();
  }

  private cancel(): void {
    if (!this.running) return;
    const { results } = this.running;
    results.isCut = true;
    this.stop();
    const summary = results.files.length > 0 ? results.summary() : '';
    this.finish(results, summary, t('The search was cancelled. Press Enter to run it again.'));
  }

  private stop(): void {
    this.delayedSearch.cancel();
    this.running?.controller.abort();
    this.running = undefined;
  }

  private finish(results: Results, summary: string, note: string): void {
    this.running = undefined;
    this.show(results, summary);
    this.status.end(note, summary);
  }

  private show(results: Results, summary: string): void {
    this.form.showFault(undefined);
    this.describe(summary);
    void this.tree.show(results);
  }

  /** The description is never empty, because the form would jump whenever its line came or went. */
  private describe(summary: string): void {
    const set = this.input.getWorkingSet();
    const text = [summary, set && t('Working set: {name}', { name: set.name })]
      .filter(Boolean)
      .join(' · ');
    const { page } = this.input;
    const names = page.getFolders().map((folder) => page.getFolderName(folder));
    this.nameable.setContentDescription(text || placeOf(names));
  }
}

@injectable()
export class SearchPanelFactory {
  constructor(
    private readonly files: FileSearch,
    private readonly replacer: ReplaceRunner,
    private readonly trees: ResultsTreeFactory,
    private readonly nameable: INameable,
    private readonly errors: IErrorContext,
    private readonly lifetime: Lifetime,
  ) {}

  /** The panel ends with the view. */
  create(parent: Composite, input: SearchInput): SearchPanel {
    const { files, replacer, trees, nameable, errors, lifetime } = this;
    return lifetime.add(
      new SearchPanel(parent, input, files, replacer, trees, nameable, errors, lifetime),
    );
  }
}
