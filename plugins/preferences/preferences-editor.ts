import {
  Composite,
  element,
  IActionBars,
  IEditorInput,
  injectable,
  ISavedState,
  IWorkbenchPage,
  Lifetime,
  t,
  type IMemento,
  type PreferenceScope,
} from 'mullion';
import { FolderNotice } from './folder-notice';
import { LanguageNames } from './language-names';
import { PageList } from './page-list';
import { PagePane } from './page-pane';
import { PageSourceReader } from './page-sources';
import { buildPages, flatten, helpIdsOf, KEYS_PAGE, search, trailOf, type Page } from './page-tree';
import { PluginPages } from './plugin-pages';
import { PreferencesInput } from './preferences-input';
import { Rows } from './rows';
import { TargetBar } from './target-bar';

/** The Preferences editor: a search field and the choice of a level, above a tree of pages and the chosen page. */
@injectable()
export class PreferencesEditor {
  private readonly searchField = element('input', {
    type: 'search',
    placeholder: t('Search preferences'),
    'aria-label': t('Search preferences'),
    spellcheck: false,
  });
  private readonly resultCount = element('span', { class: 'm-muted', role: 'status' });
  private readonly list: PageList;
  private readonly pane: PagePane;
  /** The key of the page that shows when nothing is searched for. */
  private pageKey: string | undefined;
  /** The key of the page to which the user has narrowed the results of the search. */
  private resultsKey: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly sources: PageSourceReader,
    private readonly targets: TargetBar,
    rows: Rows,
    pluginPages: PluginPages,
    notice: FolderNotice,
    languages: LanguageNames,
    saved: ISavedState,
    bars: IActionBars,
    input: IEditorInput,
    page: IWorkbenchPage,
    lifetime: Lifetime,
  ) {
    const searchArea = element('div', 'preferences-search', this.searchField, this.resultCount);
    parent.element.classList.add('preferences');
    parent.element.append(
      element('div', 'preferences-bar', searchArea, targets.element),
      notice.element,
    );
    const body = new Composite(parent);
    body.element.classList.add('preferences-body');
    this.list = new PageList(body, (chosen) => this.choose(chosen));
    this.pane = new PagePane(body, rows, pluginPages, (chosen) => this.open(chosen));

    this.searchField.addEventListener('input', () => {
      this.resultsKey = undefined;
      this.update();
    });
    bars.setGlobalActionHandler('find', () => {
      this.searchField.focus();
      this.searchField.select();
    });
    notice.focusLost.add(() => this.setFocus());
    targets.changed.add(() => this.update());
    sources.changed.add(() => {
      pluginPages.dropFailed();
      notice.paint();
      this.update();
      return languages.load();
    });
    if (input instanceof PreferencesInput) giveAreaBack(page, input, lifetime);

    this.restore(saved.getState());
    const loading = requestIdleCallback(() => void languages.load(), { timeout: 500 });
    parent.onDispose(() => cancelIdleCallback(loading));
  }

  setFocus(): void {
    this.searchField.focus();
  }

  showKeys(): void {
    this.pageKey = KEYS_PAGE;
    this.searchField.value = '';
    // A folder or a language has no keys of its own.
    this.targets.show({});
    this.update();
  }

  saveState(memento: IMemento): void {
    const state = { page: this.pageKey, query: this.searchField.value, ...this.targets.target };
    for (const [key, value] of Object.entries(state)) if (value) memento.putString(key, value);
  }

  private restore(memento: IMemento | undefined): void {
    this.pageKey = memento?.getString('page');
    this.searchField.value = memento?.getString('query') ?? '';
    this.targets.show({
      folder: memento?.getString('folder'),
      language: memento?.getString('language'),
    });
    this.update();
  }

  /** The user has selected a page in the tree. */
  private choose(page: Page): void {
    this.pageKey = page.key;
    this.resultsKey = page.key;
    this.showContent();
  }

  /** The user has followed a link, which is gone afterwards. */
  private open(page: Page): void {
    this.pageKey = page.key;
    this.searchField.value = '';
    this.update();
    this.list.setFocus();
  }

  private update(): void {
    if (this.parent.isDisposed()) return;
    const { roots, selected, found } = this.showContent();
    void this.list.show(roots, selected, found);
  }

  /** Fills the pane, and returns what the tree is to show for it. */
  private showContent(): { roots: Page[]; selected: Page | undefined; found?: Page[] } {
    const { target } = this.targets;
    const roots = buildPages(this.sources.read(), target);
    const pages = flatten(roots);
    const query = this.searchField.value.trim();
    if (query === '') {
      const selected = pages.find(({ key }) => key === this.pageKey) ?? pages[0];
      if (selected) this.pane.showPage(selected, target);
      else this.pane.showMessage(nothingToSet(target));
      this.setHelp(selected);
      this.resultCount.textContent = '';
      return { roots, selected };
    }

    const all = search(roots, query);
    const selected = all
      .flatMap(({ page }) => trailOf(page))
      .find(({ key }) => key === this.resultsKey);
    const sections = all.filter(({ page }) => !selected || trailOf(page).includes(selected));
    if (selected?.partId !== undefined) this.pane.showPage(selected, target);
    else if (sections.length > 0) this.pane.showResults(sections, target);
    else this.pane.showMessage(nothingFound(target));
    this.setHelp(selected);
    const count = all.reduce((sum, { entries }) => sum + Math.max(entries.length, 1), 0);
    this.resultCount.textContent = t('{count, plural, other {# found}}', { count });
    return { roots, selected, found: all.map(({ page }) => page) };
  }

  private setHelp(page: Page | undefined): void {
    this.parent.element.dataset.help = page ? helpIdsOf(page).join(' ') : '';
  }
}

function nothingToSet({ folder, language }: PreferenceScope): string {
  if (language === undefined) return t('No preference can be set for one folder.');
  if (folder === undefined) return t('No preference can be set for one language.');
  return t('No preference can be set for one language in one folder.');
}

function nothingFound({ folder, language }: PreferenceScope): string {
  if (folder === undefined && language === undefined) return t('No preference matches.');
  if (language === undefined) return t('No preference that can be set for one folder matches.');
  if (folder === undefined) return t('No preference that can be set for one language matches.');
  return t('No preference that can be set for one language in one folder matches.');
}

/** Hides the editor area again when the editor closes, if it was shown only for this editor. */
function giveAreaBack(page: IWorkbenchPage, input: PreferencesInput, lifetime: Lifetime): void {
  lifetime.add(
    page.addPartListener2({
      partClosed(closed) {
        const isLastEditor = page.getEditorReferences().every((each) => each === closed);
        const isBorrowed = page.getPerspective().getId() === input.borrowedAreaOf;
        if (closed.getEditorInput() === input && isLastEditor && isBorrowed)
          page.setEditorAreaVisible(false);
      },
    }),
  );
}
