import {
  IActionBars,
  IBackend,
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

const MATCH_LIMIT = 5000;
const TYPING_PAUSE_MS = 200;

function noteOn({ limited, unreadable }: SearchOutcome): string {
  const limit = counted(MATCH_LIMIT, 'match', 'matches');
  return [
    limited && `Stopped at the limit of ${limit}. Narrow the search to see the rest.`,
    unreadable && `${counted(unreadable, 'file or folder', 'files or folders')} could not be read.`,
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
    this.tree = new ResultsTree(parent, container);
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
    this.stop();
    const results = new Results(this.folder);
    if (this.query.term === '')
      return this.finish(results, '', 'Type to search the files of this folder.');

    const controller = new AbortController();
    this.running = { controller, results };
    this.status.begin(() =>
      this.show(results, results.files.length > 0 ? results.summary() : 'Searching'),
    );
    void this.run(results, controller.signal);
  }

  dispose(): void {
    this.stop();
  }

  private async run(results: Results, signal: AbortSignal): Promise<void> {
    const { query, folder } = this;
    const request = { query, folder, members: this.getWorkingSet()?.paths, limit: MATCH_LIMIT };

    const onEvent = (lines: MatchingLine[]): void => {
      results.add(lines);
      this.show(results, results.summary());
    };
    try {
      const backend = this.container.get(IBackend).connect<typeof import('./backend')>();
      const outcome = await backend.search(request, { signal, onEvent });
      if (signal.aborted) return;

      this.finish(results, outcome.fault ? '' : results.summary(), noteOn(outcome));
      this.form.showFault(outcome.fault);
    } catch (error) {
      if (signal.aborted) return;
      const cause = error instanceof Error ? error : new Error(String(error));
      this.container.get(IErrorContext).log(cause);
      this.finish(results, '', cause.message);
    }
  }

  private searchAfterPause(): void {
    this.stop();
    this.pause = setTimeout(() => this.search(), TYPING_PAUSE_MS);
  }

  private cancel(): void {
    if (!this.running) return;
    const { results } = this.running;
    this.stop();
    const summary = results.files.length > 0 ? results.summary() : '';
    this.finish(results, summary, 'The search was cancelled. Press Enter to run it again.');
  }

  private stop(): void {
    clearTimeout(this.pause);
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
