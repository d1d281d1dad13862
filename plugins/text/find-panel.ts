import { closeSearchPanel, getSearchQuery, openSearchPanel, search } from '@codemirror/search';
import { StateField, type Extension } from '@codemirror/state';
import {
  EditorView,
  getPanel,
  keymap,
  showPanel,
  type Panel,
  type ViewUpdate,
} from '@codemirror/view';
import { FindBar, type Disposable, type FindQuery } from 'mullion';
import { findsAlike, queryOf, settingQuery } from './find-query';
import { FINDER, MARGIN } from './finder';

/** Joins the workbench's bar to the view's finder. */
class FindPanel implements Panel {
  readonly top = true;
  readonly dom: HTMLElement;
  readonly bar: FindBar;
  private following: Disposable | undefined;

  constructor(private readonly view: EditorView) {
    this.bar = new FindBar({
      find: (query) => this.find(query),
      step: (forward) => findAgain(view, forward),
      replace: (all) => view.plugin(FINDER)?.[all ? 'replaceAll' : 'replace'](),
      close: () => closeSearchPanel(view),
    });
    this.dom = this.bar.element;
    this.bar.input.setAttribute('main-field', 'true');
    this.bar.setQuery(queryOf(view.state));
  }

  mount(): void {
    const finder = this.view.plugin(FINDER);
    this.following = finder?.changed.add(() => this.bar.showResult(finder.result));
    this.bar.setFocus();
  }

  update({ state, startState }: ViewUpdate): void {
    if (getSearchQuery(state) !== getSearchQuery(startState)) this.bar.setQuery(queryOf(state));
  }

  destroy(): void {
    this.following?.dispose();
  }

  private find(query: FindQuery): void {
    const { view } = this;
    const isOther = !findsAlike(query, queryOf(view.state));
    const finder = view.plugin(FINDER);
    // A count stays until the next is known, but a complaint was about the last pattern.
    if (isOther && finder?.result instanceof Error) this.bar.showResult(undefined);
    view.dispatch({ effects: settingQuery(query) });
    if (isOther) finder?.selectNearest();
  }
}

const [configuration, parts] = search({
  literal: true,
  createPanel: (view) => new FindPanel(view),
  scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: MARGIN }),
}) as [Extension, Extension[]];

export const FIND: Extension = [
  configuration,
  // Only the query and the panel: CodeMirror's own marking runs the pattern on the window's thread.
  parts.filter((part) => part instanceof StateField),
  FINDER,
  keymap.of([{ key: 'Escape', run: closeSearchPanel }]),
];

function barOf(view: EditorView): FindBar | undefined {
  const open = view.state.facet(showPanel).map((create) => create && getPanel(view, create));
  return open.find((panel) => panel instanceof FindPanel)?.bar;
}

export function openFind(view: EditorView, replaces: boolean): void {
  openSearchPanel(view);
  // It may have made a query of the selection, which must be stored as any other is.
  view.dispatch({ effects: settingQuery(queryOf(view.state)) });
  barOf(view)?.setFocus(replaces);
}

/** Goes to the next or the previous match. Without a term, it opens the bar. */
export function findAgain(view: EditorView, forward: boolean): boolean {
  if (queryOf(view.state).term === '') return openSearchPanel(view);
  view.plugin(FINDER)?.step(forward);
  const input = barOf(view)?.input;
  if (input && input === view.root.activeElement) input.select();
  return true;
}
