import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  openSearchPanel,
  replaceAll,
  replaceNext,
  search,
  SearchQuery,
  setSearchQuery,
} from '@codemirror/search';
import { EditorSelection, type Extension } from '@codemirror/state';
import {
  EditorView,
  getPanel,
  keymap,
  showPanel,
  type Panel,
  type ViewUpdate,
} from '@codemirror/view';
import { FindBar, type FindQuery } from 'mullion';
import { findMatches, type Match } from './matches';

const PAUSE_MS = 150;
const MARGIN = 60;

/** Joins the workbench's bar to CodeMirror's search. */
class FindPanel implements Panel {
  readonly top = true;
  readonly dom: HTMLElement;
  readonly bar: FindBar;
  private found: { matches: Match[]; hasMore: boolean } | undefined;
  private counting = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isOwnChange = false;

  constructor(private readonly view: EditorView) {
    this.bar = new FindBar({
      find: (query) => this.find(query),
      step: (forward) => this.query.valid && (forward ? findNext : findPrevious)(view),
      replace: (all) => (all ? replaceAll : replaceNext)(view),
      close: () => closeSearchPanel(view),
    });
    this.dom = this.bar.element;
    this.bar.input.setAttribute('main-field', 'true');
    this.showQuery();
  }

  mount(): void {
    this.bar.setFocus();
    void this.count(false);
  }

  update({ state, startState, docChanged, selectionSet }: ViewUpdate): void {
    const isOtherQuery = !this.isOwnChange && getSearchQuery(state) !== getSearchQuery(startState);
    if (isOtherQuery) this.showQuery();
    if (isOtherQuery || docChanged) {
      this.stop();
      this.timer = setTimeout(() => void this.count(false), PAUSE_MS);
    } else if (selectionSet) {
      this.showCount();
    }
  }

  destroy(): void {
    this.stop();
  }

  private get query(): SearchQuery {
    return getSearchQuery(this.view.state);
  }

  private showQuery(): void {
    const {
      search: term,
      replace: replacement,
      caseSensitive: matchCase,
      regexp: regex,
      wholeWord,
    } = this.query;
    this.bar.setQuery({ term, replacement, matchCase, regex, wholeWord });
  }

  private find({ term, replacement, matchCase, regex, wholeWord }: FindQuery): void {
    const goesOn = replacement === this.query.replace;
    const query = new SearchQuery({
      search: term,
      replace: replacement,
      caseSensitive: matchCase,
      regexp: regex,
      literal: !regex,
      wholeWord,
    });
    this.isOwnChange = true;
    this.view.dispatch({ effects: setSearchQuery.of(query) });
    this.isOwnChange = false;
    if (goesOn) void this.count(true);
  }

  /** @param selects goes to the first match from the selection on */
  private async count(selects: boolean): Promise<void> {
    this.stop();
    const { view, query } = this;
    const { signal } = this.counting;
    if (!query.valid) return this.bar.showResult(query.search === '' ? undefined : 'invalid');
    const select = ({ from, to }: Match): void =>
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(EditorSelection.range(from, to), { yMargin: MARGIN }),
        userEvent: 'select.search',
      });
    const found = await findMatches(
      view.state,
      query,
      view.state.selection.main.from,
      signal,
      (match) => selects && select(match),
    );
    if (signal.aborted) return;
    this.found = found;
    this.showCount();
  }

  private showCount(): void {
    if (!this.found) return;
    const { matches, hasMore } = this.found;
    const { from, to } = this.view.state.selection.main;
    const index = hasMore
      ? -1
      : matches.findIndex((match) => match.from === from && match.to === to);
    this.bar.showResult({ count: matches.length, current: index + 1 || undefined, hasMore });
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.counting.abort();
    this.counting = new AbortController();
    this.found = undefined;
  }
}

export const FIND: Extension = [
  search({
    literal: true,
    createPanel: (view) => new FindPanel(view),
    scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: MARGIN }),
  }),
  keymap.of([{ key: 'Escape', run: closeSearchPanel }]),
];

export function openFind(view: EditorView, replaces: boolean): void {
  openSearchPanel(view);
  const open = view.state.facet(showPanel).map((create) => create && getPanel(view, create));
  open.find((panel) => panel instanceof FindPanel)?.bar.setFocus(replaces);
}
