import { SearchAddon, type ISearchOptions } from '@xterm/addon-search';
import { FindBar } from 'mullion';
import type { Screen } from './screen';

const MOST_MARKED = 1000;

/** Find, in what a terminal has printed. Its bar lies over the text, so that the shell's size stays. */
export class Finding {
  private readonly search = new SearchAddon({ highlightLimit: MOST_MARKED });
  private readonly bar = new FindBar({
    find: () => this.find(false, true),
    step: (forward) => this.find(forward, false),
    close: () => this.close(),
  });

  constructor(
    parent: HTMLElement,
    private readonly screen: Screen,
  ) {
    screen.terminal.loadAddon(this.search);
    this.search.onDidChangeResults(({ resultIndex, resultCount }) =>
      this.bar.showResult({
        count: resultCount,
        current: resultIndex + 1 || undefined,
        hasMore: resultCount >= MOST_MARKED,
      }),
    );
    parent.append(this.bar.element);
  }

  open(): void {
    const selected = this.screen.terminal.getSelection();
    if (selected && !selected.includes('\n'))
      this.bar.setQuery({ ...this.bar.getQuery(), term: selected });
    this.bar.element.hidden = false;
    this.bar.setFocus();
    this.find(false, true);
  }

  private close(): void {
    this.bar.element.hidden = true;
    this.search.clearDecorations();
    this.screen.terminal.focus();
  }

  /** A new query starts from the newest output. */
  private find(forward: boolean, isNew: boolean): void {
    const { term, matchCase, wholeWord, regex } = this.bar.getQuery();
    if (isNew) {
      this.search.clearDecorations();
      this.screen.terminal.clearSelection();
    }
    if (term === '') return this.bar.showResult(undefined);
    const options: ISearchOptions = {
      caseSensitive: matchCase,
      wholeWord,
      regex,
      decorations: this.colors(),
    };
    try {
      this.search[forward ? 'findNext' : 'findPrevious'](term, options);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.bar.showResult('invalid');
    }
  }

  /** xterm.js takes no colour that lets the background through. */
  private colors(): ISearchOptions['decorations'] {
    const isLight = this.screen.element.ownerDocument.documentElement.dataset.theme === 'light';
    const [match, active] = isLight ? ['#fbe8b3', '#f5c542'] : ['#5a4922', '#8a6a1f'];
    return {
      matchBackground: match,
      matchOverviewRuler: match,
      activeMatchBackground: active,
      activeMatchBorder: active,
      activeMatchColorOverviewRuler: active,
    };
  }
}
