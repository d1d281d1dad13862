import { Composite, ImageDescriptor, Locale, t, TreeViewer, type TreeLabel } from 'mullion';
import branch from '../changes.svg';
import type { PageRepositories } from '../page/page-repositories';
import { changesLabel, stateLabel } from '../page/repository-label';

/** The repositories of a page that has several, at the top of the Changes view. The selected one is the current one. */
export class RepositoryList {
  private readonly area: Composite;
  /** Its items are the repositories' roots. */
  private readonly tree: TreeViewer<string>;
  private shown = '';

  constructor(
    parent: Composite,
    private readonly listed: PageRepositories,
  ) {
    this.area = new Composite(parent);
    this.area.element.classList.add('git-repositories');
    parent.element.prepend(this.area.element);
    this.tree = new TreeViewer<string>(this.area, {
      label: t('Repositories'),
      getChildren: () => listed.all.map(({ root }) => root),
      hasChildren: () => false,
      getKey: (root) => root,
      getLabel: (root) => this.labelOf(root),
      onOpen: (root) => listed.choose(root),
      onSelectionChange: (roots) => this.select(roots),
    });
    const following = listed.changed.add(() => void this.update());
    this.area.onDispose(() => following.dispose());
    void this.update();
  }

  get hasFocus(): boolean {
    return this.area.element.matches(':focus-within');
  }

  dispose(): void {
    this.area.dispose();
  }

  private async update(): Promise<void> {
    const { listed, tree, area } = this;
    const key = JSON.stringify([listed.current?.root, listed.all.map(({ root }) => root)]);
    if (key === this.shown) return tree.updateLabels();
    this.shown = key;
    area.element.style.setProperty('--rows', String(listed.all.length));
    await tree.refresh();
    if (listed.current && !area.isDisposed()) await tree.reveal([listed.current.root]);
  }

  /** Exactly one row is selected, whatever keys the user holds. */
  private select(roots: readonly string[]): void {
    const current = this.listed.current?.root;
    const other = roots.find((root) => root !== current);
    if (other !== undefined && this.hasFocus) this.listed.choose(other);
    else if (roots.length === 0 && this.hasFocus && current !== undefined)
      queueMicrotask(() => this.area.isDisposed() || this.tree.setSelection([current]));
  }

  private labelOf(root: string): TreeLabel {
    const listed = this.listed.all.find((each) => each.root === root);
    const text = this.listed.nameOf(root);
    if (!listed) return { text };
    const count = listed.repository?.changeCount;
    return {
      text,
      detail: stateLabel(listed),
      badge: count ? Locale.number(count) : undefined,
      tone: listed.failure === undefined ? undefined : 'error',
      image: ImageDescriptor.createFromURL(branch),
      tooltip: [root, changesLabel(listed)].filter(Boolean).join('\n'),
    };
  }
}
