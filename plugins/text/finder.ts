import { openSearchPanel, searchPanelOpen } from '@codemirror/search';
import { EditorSelection, StateEffect, StateField, type TransactionSpec } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { Debouncer, Emitter, PatternWorker, t, type FindBar } from 'mullion';
import { findsAlike, queryOf } from './find-query';
import { Matches, type Match } from './matches';

const MAX_COUNTED = 10_000;
const MAX_MARKED = 5000;
const PAUSE_MS = 150;
const SLOW_MS = 300;
export const MARGIN = 60;

const MARK = Decoration.mark({ class: 'cm-searchMatch' });
const SELECTED_MARK = Decoration.mark({ class: 'cm-searchMatch cm-searchMatch-selected' });

const isSame = (one: Match, other: Match): boolean =>
  one.from === other.from && one.to === other.to;

const setMarked = StateEffect.define<readonly Match[]>();

/** The matches in sight. After an edit they move with the text, until they have been found anew. */
const MARKED = StateField.define<readonly Match[]>({
  create: () => [],
  update(marked, { effects, changes, docChanged }) {
    for (const effect of effects) if (effect.is(setMarked)) return effect.value;
    if (!docChanged) return marked;
    return marked.map(({ from, to }) => ({
      from: changes.mapPos(from, 1),
      to: changes.mapPos(to),
    }));
  },
  provide: (field) =>
    EditorView.decorations.compute([field, 'selection'], (state) => {
      const selected = new Map(state.selection.ranges.map(({ from, to }) => [from, to]));
      const marks = state
        .field(field)
        .filter(({ from, to }) => to > from)
        .map(({ from, to }) => (selected.get(from) === to ? SELECTED_MARK : MARK).range(from, to));
      return Decoration.set(marks, true);
    }),
});

/** Counts, marks, selects and replaces the matches of a view's query, without ever waiting for a pattern. */
class Finder {
  /** Fires when `result` may have changed. */
  readonly changed = new Emitter();
  private readonly worker = new PatternWorker();
  /** The matches of the present query in the present text. */
  private matches: Matches | undefined;
  private outcome: Match[] | Error | 'searching' | undefined;
  private readonly delayedRefresh = new Debouncer(() => this.refresh(), PAUSE_MS);
  private readonly delayedProgress = new Debouncer(() => this.setOutcome('searching'), SLOW_MS);
  /** The user's requests run in order. A new query replaces the queue, which drops the requests that still wait. */
  private queue = { last: Promise.resolve() };
  private isDestroyed = false;

  constructor(private readonly view: EditorView) {}

  get result(): Parameters<FindBar['showResult']>[0] {
    const { outcome } = this;
    if (!Array.isArray(outcome)) return outcome;
    if (outcome.length > MAX_COUNTED) return { count: MAX_COUNTED, hasMore: true };
    const index = outcome.findIndex((match) => isSame(match, this.view.state.selection.main));
    return { count: outcome.length, current: index + 1 || undefined };
  }

  update({ state, startState, docChanged, viewportChanged, selectionSet }: ViewUpdate): void {
    const isOtherQuery = !findsAlike(queryOf(state), queryOf(startState));
    const isOpen = searchPanelOpen(state);
    const wasOpen = searchPanelOpen(startState);
    if (isOtherQuery) this.queue = { last: Promise.resolve() };
    if (isOtherQuery || docChanged || (wasOpen && !isOpen)) this.reset();
    // CodeMirror forbids a dispatch during an update.
    if (isOpen !== wasOpen || (isOpen && isOtherQuery)) queueMicrotask(() => this.refresh());
    else if (isOpen && docChanged) this.delayedRefresh.debounce();
    else if (isOpen && viewportChanged && this.matches) queueMicrotask(() => void this.mark());
    if (isOpen && selectionSet && this.outcome) this.changed.fire();
  }

  destroy(): void {
    this.isDestroyed = true;
    this.reset();
    this.worker.dispose();
  }

  /** Selects the first match from the start of the selection on. */
  selectNearest(): void {
    this.select('follow', (matches, { from }) => matches.next(from));
  }

  step(forward: boolean): void {
    this.select('step', (matches, range) =>
      forward ? after(matches, range) : matches.previous(range.from),
    );
  }

  /** Replaces the match that is selected, if one is, and goes to the next. */
  replace(): void {
    this.enqueue('replace', async (matches) => {
      const { state } = this.view;
      const { main } = state.selection;
      const [change] = await matches.changes(queryOf(state).replacement, main);
      if (!change || !isSame(change, main) || state.readOnly) {
        const nearest = await matches.next(main.from);
        return nearest && this.selecting(nearest, true);
      }
      const changes = state.changes(change);
      const next = await after(matches, main);
      const from = changes.mapPos(next?.from ?? main.to, 1);
      const to = next && !isSame(next, main) ? Math.max(from, changes.mapPos(next.to, -1)) : from;
      const { selection, effects } = this.selecting({ from, to }, false);
      const announcement = EditorView.announce.of(
        t('Replaced on line {line}.', { line: state.doc.lineAt(main.from).number }),
      );
      return {
        changes,
        selection,
        effects: [...effects, announcement],
        userEvent: 'input.replace',
      };
    });
  }

  replaceAll(): void {
    this.enqueue('replace', async (matches) => {
      const { state } = this.view;
      const changes = state.readOnly ? [] : await matches.changes(queryOf(state).replacement);
      if (changes.length === 0) return undefined;
      const effects = EditorView.announce.of(
        t('Matches replaced: {count, number}.', { count: changes.length }),
      );
      return { changes, effects, userEvent: 'input.replace.all' };
    });
  }

  private select(
    kind: 'step' | 'follow',
    choose: (matches: Matches, selected: Match) => Promise<Match | undefined>,
  ): void {
    this.enqueue(kind, async (matches) => {
      const { selection } = this.view.state;
      const match = await choose(matches, selection.main);
      // A user who has gone on in the meantime stays where they are.
      const hasMoved = !this.view.state.selection.eq(selection);
      return match && !hasMoved ? this.selecting(match, kind === 'step') : undefined;
    });
  }

  private selecting({ from, to }: Match, announces: boolean) {
    const range = EditorSelection.range(from, to);
    const effects = [EditorView.scrollIntoView(range, { yMargin: MARGIN })];
    if (announces) {
      const { doc } = this.view.state;
      const line = doc.lineAt(from);
      const words = doc.sliceString(Math.max(line.from, from - 30), Math.min(line.to, from + 60));
      effects.push(
        EditorView.announce.of(t('{words}, on line {line}.', { words, line: line.number })),
      );
    }
    return { selection: EditorSelection.create([range]), effects, userEvent: 'select.search' };
  }

  /** Queues a request. If the text changes while it runs, a replacement starts again and a move is dropped. */
  private enqueue(
    kind: 'replace' | 'step' | 'follow',
    work: (matches: Matches) => Promise<TransactionSpec | undefined>,
  ): void {
    const { queue } = this;
    const run = async (): Promise<void> => {
      if (queue !== this.queue) return;
      const { doc } = this.view.state;
      const done = await this.withMatches(work);
      if (done === 'outdated' || doc !== this.view.state.doc)
        return kind === 'replace' ? run() : undefined;
      if (done) this.view.dispatch(done);
      // Only the bar can say why nothing happens.
      else if (
        this.outcome instanceof Error &&
        kind === 'step' &&
        !searchPanelOpen(this.view.state)
      )
        openSearchPanel(this.view);
    };
    queue.last = queue.last.then(run).catch(reportError);
  }

  /** Returns undefined if there is no usable query, or if the search fails. `result` then holds the error. */
  private async withMatches<T>(
    read: (matches: Matches) => Promise<T>,
  ): Promise<T | 'outdated' | undefined> {
    const { state } = this.view;
    const { replacement, ...query } = queryOf(state);
    if (this.isDestroyed || query.term === '' || this.outcome instanceof Error) return undefined;
    let { matches } = this;
    try {
      this.matches ??= new Matches(state.doc, query, this.worker);
      matches = this.matches;
      const answer = await read(matches);
      return matches === this.matches ? answer : 'outdated';
    } catch (error) {
      if (matches !== this.matches) return 'outdated';
      this.reset();
      this.setOutcome(error as Error);
      return undefined;
    }
  }

  private refresh(): void {
    if (this.isDestroyed) return;
    void this.mark();
    if (searchPanelOpen(this.view.state)) void this.count();
  }

  private async count(): Promise<void> {
    if (this.outcome instanceof Error || queryOf(this.view.state).term === '')
      return this.setOutcome(this.outcome);
    this.delayedRefresh.cancel();
    this.delayedProgress.debounce();
    const all = { from: 0, to: Infinity };
    const counted = await this.withMatches((matches) => matches.within(all, MAX_COUNTED + 1));
    if (!Array.isArray(counted)) return;
    // A slow count has taken the marks away.
    if (this.outcome === 'searching') void this.mark();
    this.setOutcome(counted);
  }

  private async mark(): Promise<void> {
    const { view } = this;
    const visibleMatches = async (matches: Matches): Promise<Match[]> => {
      const found = view.visibleRanges.map((range) => matches.within(range, MAX_MARKED));
      // A long match may be in several of the ranges.
      const all = (await Promise.all(found)).flat();
      return all.filter(({ from }, index) => from !== all[index - 1]?.from);
    };
    const found = searchPanelOpen(view.state) ? await this.withMatches(visibleMatches) : [];
    if (found === 'outdated' || this.isDestroyed) return;
    const marked = searchPanelOpen(view.state) ? found : undefined;
    view.dispatch({ effects: setMarked.of(marked ?? []) });
  }

  private setOutcome(outcome: Finder['outcome']): void {
    this.delayedRefresh.cancel();
    this.delayedProgress.cancel();
    this.outcome = outcome;
    this.changed.fire();
    if (!Array.isArray(outcome)) this.view.dispatch({ effects: setMarked.of([]) });
  }

  private reset(): void {
    this.delayedRefresh.cancel();
    this.delayedProgress.cancel();
    this.matches?.dispose();
    this.matches = undefined;
    this.outcome = undefined;
  }
}

/** An empty match at the cursor is the one that the user is on. */
async function after(matches: Matches, selected: Match): Promise<Match | undefined> {
  const next = await matches.next(selected.to);
  return next && isSame(next, selected) ? matches.next(selected.to + 1) : next;
}

export const FINDER = ViewPlugin.fromClass(Finder, { provide: () => MARKED });
