import { Composite, element, t, type PreferenceScope } from 'mullion';
import { trailOf, type Page, type Section } from './page-tree';
import type { PluginPages } from './plugin-pages';
import { identityOf, type Rows } from './rows';

/** The right side of the editor, which shows one page or the results of a search. */
export class PagePane {
  private readonly control: Composite;
  private readonly list = element('div', 'preferences-sections');
  /** Describes what is shown. Drawing the same again would take the focus from a field. */
  private shown = '';

  constructor(
    parent: Composite,
    private readonly rows: Rows,
    private readonly pluginPages: PluginPages,
    private readonly openPage: (page: Page) => void,
  ) {
    this.control = new Composite(parent);
    this.control.element.classList.add('preferences-pane');
    this.control.element.append(this.list);
  }

  showPage(page: Page, target: PreferenceScope): void {
    // A page that only groups others lists them.
    const isEmpty = page.partId === undefined && page.entries.length === 0;
    this.draw([{ page, entries: page.entries }], target, () => (isEmpty ? page.children : []));
    this.pluginPages.show(this.control, page);
  }

  /** A plugin's page is shown as a link, so that a search runs no plugin. */
  showResults(sections: Section[], target: PreferenceScope): void {
    this.draw(sections, target, (page) => (page.partId === undefined ? [] : [page]));
    this.pluginPages.show(this.control, undefined);
  }

  showMessage(text: string): void {
    this.showResults([], {});
    this.list.replaceChildren(element('p', 'm-empty', text));
  }

  private draw(sections: Section[], target: PreferenceScope, linksOf: (page: Page) => Page[]) {
    const description = sections.map(({ page, entries }) => [
      headingOf(page),
      entries.map(identityOf),
      linksOf(page).map(({ key }) => key),
    ]);
    const shown = JSON.stringify([description, target]);
    if (shown === this.shown) return;
    this.shown = shown;

    const all = sections.flatMap(({ entries }) => entries);
    const rows = this.rows.show(this.control, all, target);
    this.list.replaceChildren(
      ...sections.map(({ page, entries }) =>
        element(
          'section',
          {},
          element('h2', {}, headingOf(page)),
          ...entries.map((entry) => rows.get(entry)),
          ...linksOf(page).map((each) => this.linkTo(each)),
        ),
      ),
    );
    this.control.element.scrollTop = 0;
  }

  private linkTo(page: Page): HTMLElement {
    const link = element(
      'button',
      { type: 'button', class: 'preferences-link' },
      t('Open {page}', { page: page.name }),
    );
    link.addEventListener('click', () => this.openPage(page));
    return link;
  }
}

const headingOf = (page: Page): string =>
  trailOf(page)
    .map(({ name }) => name)
    .join(' › ');
