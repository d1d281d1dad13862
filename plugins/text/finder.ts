import { openSearchPanel, searchPanelOpen } from '@codemirror/search';
import { EditorSelection, StateEffect, StateField, type TransactionSpec } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { Emitter, PatternWorker, type FindBar } from 'mullion';
import { findsAlike, queryOf } from './find-query';
import { Matches, type Match } from './matches';

const MOST_COUNTED = 10_000;
const MOST_MARKED = 5000;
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
  /** Of the present text and query. */
  private matches: Matches | undefined;
  private outcome: Match[] | Error | 'searching' | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** What the user has asked for is done in order, and only while the query stays. */
  private wishes = { last: Promise.resolve() };
  private isDestroyed = false;

  constructor(private readonly view: EditorView) {}

  get result(): Parameters<FindBar['showResult']>[0] {
    const { outcome } = this;
    if (!Array.isArray(outcome)) return outcome;
    if (outcome.length > MOST_COUNTED) return { count: MOST_COUNTED, hasMore: true };
    const index = outcome.findIndex((match) => isSame(match, this.view.state.selection.main));
    return { count: outcome.length, current: index + 1 || undefined };
  }

  update({ state, startState, docChanged, viewportChanged, selectionSet }: ViewUpdate): void {
    const isOtherQuery = !findsAlike(queryOf(state), queryOf(startState));
    const [isOpen, wasOpen] = [searchPanelOpen(state), searchPanelOpen(startState)];
    if (isOtherQuery) this.wishes = { last: Promise.resolve() };
    if (isOtherQuery || docChanged || (wasOpen && !isOpen)) this.forget();
    // The view takes no change while it tells of one.
    if (isOpen !== wasOpen || (isOpen && isOtherQuery)) queueMicrotask(() => this.refresh());
    else if (isOpen && docChanged) this.timer = setTimeout(() => this.refresh(), PAUSE_MS);
    else if (isOpen && viewportChanged && this.matches) queueMicrotask(() => void this.mark());
    if (isOpen && selectionSet && this.outcome) this.changed.fire();
  }

  destroy(): void {
    this.isDestroyed = true;
    this.forget();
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
    this.wish('replace', async (matches) => {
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
      const told = EditorView.announce.of(
        `Replaced on line ${state.doc.lineAt(main.from).number}.`,
      );
      return { changes, selection, effects: [...effects, told], userEvent: 'input.replace' };
    });
  }

  replaceAll(): void {
    this.wish('replace', async (matches) => {
      const { state } = this.view;
      const changes = state.readOnly ? [] : await matches.changes(queryOf(state).replacement);
      if (changes.length === 0) return undefined;
      const effects = EditorView.announce.of(`Matches replaced: ${changes.length}.`);
      return { changes, effects, userEvent: 'input.replace.all' };
    });
  }

  private select(
    kind: 'step' | 'follow',
    choose: (matches: Matches, selected: Match) => Promise<Match | undefined>,
  ): void {
    this.wish(kind, async (matches) => {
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
      effects.push(EditorView.announce.of(`${words}, on line ${line.number}.`));
    }
    return { selection: EditorSelection.create([range]), effects, userEvent: 'select.search' };
  }

  /** If the text changes under it, a replacement begins anew, and a move is dropped. */
  private wish(
    kind: 'replace' | 'step' | 'follow',
    work: (matches: Matches) => Promise<TransactionSpec | undefined>,
  ): void {
    const { wishes } = this;
    const fulfil = async (): Promise<void> => {
      if (wishes !== this.wishes) return;
      const { doc } = this.view.state;
      const done = await this.ask(work);
      if (done === 'outdated' || doc !== this.view.state.doc)
        return kind === 'replace' ? fulfil() : undefined;
      if (done) this.view.dispatch(done);
      // Only the bar can say why nothing happens.
      else if (
        this.outcome instanceof Error &&
        kind === 'step' &&
        !searchPanelOpen(this.view.state)
      )
        openSearchPanel(this.view);
    };
    wishes.last = wishes.last.then(fulfil).catch(reportError);
  }

  /** Undefined if there is nothing to ask, or if it failed, which `result` then tells. */
  private async ask<T>(
    question: (matches: Matches) => Promise<T>,
  ): Promise<T | 'outdated' | undefined> {
    const { state } = this.view;
    const { replacement, ...query } = queryOf(state);
    if (this.isDestroyed || query.term === '' || this.outcome instanceof Error) return undefined;
    let { matches } = this;
    try {
      matches = this.matches ??= new Matches(state.doc, query, this.worker);
      const answer = await question(matches);
      return matches === this.matches ? answer : 'outdated';
    } catch (error) {
      if (matches !== this.matches) return 'outdated';
      this.forget();
      this.tell(error as Error);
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
      return this.tell(this.outcome);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.tell('searching'), SLOW_MS);
    const all = { from: 0, to: Infinity };
    const counted = await this.ask((matches) => matches.within(all, MOST_COUNTED + 1));
    if (Array.isArray(counted)) this.tell(counted);
  }

  private async mark(): Promise<void> {
    const { view } = this;
    const inSight = async (matches: Matches): Promise<Match[]> => {
      const found = view.visibleRanges.map((range) => matches.within(range, MOST_MARKED));
      // A long match may be in several of the ranges.
      const all = (await Promise.all(found)).flat();
      return all.filter(({ from }, index) => from !== all[index - 1]?.from);
    };
    const found = searchPanelOpen(view.state) ? await this.ask(inSight) : [];
    if (found === 'outdated' || this.isDestroyed) return;
    view.dispatch({ effects: setMarked.of((searchPanelOpen(view.state) && found) || []) });
  }

  private tell(outcome: Finder['outcome']): void {
    clearTimeout(this.timer);
    this.outcome = outcome;
    this.changed.fire();
    if (!Array.isArray(outcome)) this.view.dispatch({ effects: setMarked.of([]) });
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.matches?.dispose();
    this.matches = this.outcome = undefined;
  }
}

/** An empty match at the cursor is the one that the user is on. */
async function after(matches: Matches, selected: Match): Promise<Match | undefined> {
  const next = await matches.next(selected.to);
  return next && isSame(next, selected) ? matches.next(selected.to + 1) : next;
}

export const FINDER = ViewPlugin.fromClass(Finder, { provide: () => MARKED });
