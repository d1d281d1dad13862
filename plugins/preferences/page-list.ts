import { t, TreeViewer, type Composite } from 'mullion';
import { flatten, trailOf, type Page } from './page-tree';

/** The tree of pages at the left of the editor. */
export class PageList {
  private readonly tree: TreeViewer<Page>;
  private roots: readonly Page[] = [];
  private visible = new Set<Page>();
  /** The number of updates under way. They change the selection too, which is no choice of the user's. */
  private updates = 0;

  constructor(parent: Composite, onChoose: (page: Page) => void) {
    const childrenOf = (page: Page | undefined): Page[] =>
      (page?.children ?? this.roots).filter((each) => this.visible.has(each));
    this.tree = new TreeViewer<Page>(parent, {
      label: t('Pages'),
      opensBranches: true,
      getChildren: childrenOf,
      hasChildren: (page) => childrenOf(page).length > 0,
      getKey: (page) => page.key,
      getLabel: (page) => ({ text: page.name, tooltip: page.name }),
      onSelectionChange: ([page]) => {
        if (page && this.updates === 0) onChoose(page);
      },
    });
    this.tree.element.classList.add('preferences-tree');
  }

  /** @param found the pages that a search has found. Only they and their ancestors are listed, all expanded. */
  async show(roots: readonly Page[], selected: Page | undefined, found?: Page[]): Promise<void> {
    this.roots = roots;
    this.visible = new Set(found?.flatMap(trailOf) ?? flatten(roots));
    this.updates++;
    try {
      await this.tree.refresh();
      if (found) await this.tree.setExpandedKeys([...this.visible].map(({ key }) => key));
      if (selected) await this.tree.reveal(trailOf(selected).map(({ key }) => key));
      else this.tree.setSelection([]);
    } finally {
      this.updates--;
    }
  }

  setFocus(): void {
    this.tree.setFocus();
  }
}
