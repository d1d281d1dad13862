import {
  IActionBars,
  IBackend,
  IDocuments,
  IErrorContext,
  INameable,
  ISharedImages,
  Lifetime,
  Paths,
  type Composite,
  type Disposable,
  type IContainer,
  type IWorkingSet,
} from 'mullion';
import type { MatchingLine, Query, SearchOutcome } from './backend/protocol';
import { QueryForm } from './query-form';
import { counted, Results } from './results';
import { ResultsTree } from './results-tree';
import { SearchStatus } from './search-status';
import { ReplaceRunner } from './replace-runner';
import { findAgain, pathOf } from './replacing';

const MATCH_LIMIT = 5000;
const TYPING_PAUSE_MS = 200;

function noteOn({ limited, unreadable, givenUp = [], fault }: SearchOutcome): string {
  const names = givenUp.map((path) => Paths.basename(path)).join(' and ');
  const limit = counted(MATCH_LIMIT, 'match', 'matches');
  return [
    limited && `Stopped at the limit of ${limit}. Narrow the search to see the rest.`,
    unreadable && `${counted(unreadable, 'file or folder', 'files or folders')} could not be read.`,
    names && !fault && `The pattern takes too long in ${names}, so matches may be missing.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Runs the form's query on a folder, one search at a time, and shows what comes of it. */
export class SearchPanel implements Disposable {
  readonly form: QueryForm;
  private readonly status: SearchStatus;
  private readonly tree: ResultsTree;
  private running: { controller: AbortController; results: Results } | undefined;
  private readonly replacer: ReplaceRunner;
  /** Those of the last search that was begun, which is over when `done` settles. */
  private latest: { results: Results; done: Promise<void> } | undefined;
  private readonly edited = new Set<string>();
  private renewing: ReturnType<typeof setTimeout> | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    parent: Composite,
    private readonly container: IContainer,
    private readonly folder: string,
    private readonly query: Query,
    private readonly getWorkingSet: () => IWorkingSet | undefined,
  ) {
    const lifetime = container.get(Lifetime);
    this.form = new QueryForm(query, lifetime, {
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
    this.replacer = lifetime.add(
      new ReplaceRunner(container, (paths) => (paths ? void this.renew(paths) : this.search())),
    );
    this.tree = new ResultsTree(parent, container, {
      replace: (lines) => this.latest && this.replacer.run(this.latest.results, lines),
      dismiss: (items) => {
        const results = this.latest?.results;
        for (const item of items) results?.dismiss(item);
        if (results) this.show(results, results.summary());
      },
    });
    container.get(IDocuments).onDidChange((document) => this.renewAfterPause(pathOf(document)));
    container
      .get(IActionBars)
      .getToolBarManager()
      .add({
        id: 'collapse',
        label: 'Collapse All',
        image: container.get(ISharedImages).getImageDescriptor('collapseAll'),
        run: () => this.tree.collapseAll(),
      });
    this.describe('');
    this.search();
  }

  /** The old results stay until there are new ones, or the search proves slow: typing does not flicker. */
  search(): void {
    const wasTyped = this.pause !== undefined;
    this.stop();
    const { query } = this;
    const before = this.latest?.results;
    // What was dismissed stays so while only the replacement changes.
    const onlyReplacement =
      before &&
      (wasTyped || before.query.replacement !== query.replacement) &&
      JSON.stringify({ ...before.query, replacement: '' }) ===
        JSON.stringify({ ...query, replacement: '' });
    const results = new Results(
      this.folder,
      { ...query },
      onlyReplacement ? before.dismissed : undefined,
    );
    this.latest = { results, done: Promise.resolve() };
    if (this.query.term === '')
      return this.finish(results, '', 'Type to search the files of this folder.');

    const controller = new AbortController();
    this.running = { controller, results };
    this.status.begin(() =>
      this.show(results, results.files.length > 0 ? results.summary() : 'Searching'),
    );
    this.latest.done = this.run(results, controller.signal);
  }

  /** What has been typed is searched for first. */
  async replaceAll(): Promise<void> {
    if (this.pause !== undefined) this.search();
    const { latest } = this;
    await latest?.done;
    if (latest && latest === this.latest && this.pause === undefined)
      await this.replacer.run(latest.results);
  }

  dispose(): void {
    this.stop();
    clearTimeout(this.renewing);
  }

  private async run(results: Results, signal: AbortSignal): Promise<void> {
    const [{ folder }, { query }] = [this, results];
    const unsaved = this.container
      .get(IDocuments)
      .getDocuments()
      .flatMap((document) => {
        const path = pathOf(document);
        return path !== undefined && document.isDirty() && Paths.contains(folder, path)
          ? { path, text: document.getText() }
          : [];
      });
    const request = {
      query,
      folder,
      members: this.getWorkingSet()?.paths,
      limit: MATCH_LIMIT,
      unsaved,
    };

    const onEvent = (lines: MatchingLine[]): void => {
      results.add(lines);
      this.show(results, results.summary());
    };
    try {
      const backend = this.container.get(IBackend).connect<typeof import('./backend')>();
      const outcome = await backend.search(request, { signal, onEvent });
      if (signal.aborted) return;

      results.isPartial = Boolean(outcome.limited || outcome.givenUp?.length);
      this.finish(results, outcome.fault ? '' : results.summary(), noteOn(outcome));
      this.form.showFault(outcome.fault);
    } catch (error) {
      if (signal.aborted) return;
      const cause = error instanceof Error ? error : new Error(String(error));
      this.container.get(IErrorContext).log(cause);
      this.finish(results, '', cause.message);
    }
  }

  private renewAfterPause(path: string | undefined): void {
    if (path === undefined || !this.latest?.results.has(path)) return;
    this.edited.add(path);
    clearTimeout(this.renewing);
    this.renewing = setTimeout(() => {
      void this.renew([...this.edited]);
      this.edited.clear();
    }, TYPING_PAUSE_MS);
  }

  /** Brings the lines of files that are listed up to date with their texts. After a failure, they stay as they were. */
  private async renew(paths: readonly string[]): Promise<void> {
    const results = this.latest?.results;
    if (!results || results.isPartial || this.running) return;
    const lines = await findAgain(paths, results, this.container).catch(() => undefined);
    if (!lines || results !== this.latest?.results) return;
    for (const path of paths) results.renew(path, lines.found.get(path) ?? []);
    this.show(results, results.summary());
  }

  private searchAfterPause(): void {
    this.stop();
    this.pause = setTimeout(() => this.search(), TYPING_PAUSE_MS);
  }

  private cancel(): void {
    if (!this.running) return;
    const { results } = this.running;
    results.isPartial = true;
    this.stop();
    const summary = results.files.length > 0 ? results.summary() : '';
    this.finish(results, summary, 'The search was cancelled. Press Enter to run it again.');
  }

  private stop(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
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

  /** Never empty: the line's coming and going would move the field under the user's hands. */
  private describe(summary: string): void {
    const set = this.getWorkingSet();
    const text = [summary, set && `Working set: ${set.name}`].filter(Boolean).join(' · ');
    this.container
      .get(INameable)
      .setContentDescription(text || `Folder: ${Paths.basename(this.folder)}`);
  }
}
