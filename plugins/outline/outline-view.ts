import {
  Composite,
  element,
  IActionBars,
  injectable,
  IPartService,
  IRevealable,
  ISharedImages,
  IWorkbenchPage,
  Lifetime,
  t,
  TreeViewer,
  type IEditorPart,
  type TreeLabel,
} from 'mullion';
import { imageOf } from './kind-images';
import { OutlineFeed, type Outline } from './outline-feed';
import { branchesOf, matching, pathToMatch, type OutlineRow } from './outline-rows';

const startsExpanded = ({ depth, item }: OutlineRow): boolean =>
  depth === 0 || item.kind === 'heading';

@injectable()
export class OutlineView {
  private readonly filter = element('input', {
    type: 'text',
    placeholder: t('Filter'),
    'aria-label': t('Filter the outline'),
  });
  private readonly tree: TreeViewer<OutlineRow>;
  /** For each editor, the rows that the user has turned from the way they start. */
  private readonly toggled = new WeakMap<IEditorPart, Set<string>>();
  private outline: Outline = { editor: undefined, rows: [], note: '' };
  private shown: readonly OutlineRow[] = [];
  private pattern: RegExp | undefined;

  constructor(
    parent: Composite,
    private readonly page: IWorkbenchPage,
    parts: IPartService,
    bars: IActionBars,
    images: ISharedImages,
    lifetime: Lifetime,
  ) {
    parent.element.classList.add('outline-view');
    parent.element.append(this.filter);
    const note = (): string =>
      this.outline.rows.length > 0 ? t('Nothing matches the filter.') : this.outline.note;
    this.tree = new TreeViewer<OutlineRow>(parent, {
      label: t('Outline'),
      get emptyText() {
        return note();
      },
      opensBranches: true,
      getChildren: (row) => row?.children ?? this.shown,
      hasChildren: ({ children }) => children.length > 0,
      getKey: ({ key }) => key,
      getLabel: (row) => this.labelOf(row),
      onOpen: (row) => this.reveal(row),
    });
    this.filter.addEventListener('input', () => this.show(this.outline));
    this.filter.addEventListener('keydown', (event) => void this.pressInFilter(event));
    bars.setGlobalActionHandler('find', () => {
      this.filter.focus();
      this.filter.select();
    });
    bars.getToolBarManager().add({
      id: 'collapse',
      label: t('Collapse All'),
      image: images.getImageDescriptor('collapseAll'),
      run: () => this.tree.setExpandedKeys([]),
    });
    lifetime.add(new OutlineFeed(parent, page, parts, (outline) => this.show(outline)));
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  private show(outline: Outline): void {
    this.rememberExpansion();
    if (outline.editor !== this.outline.editor) this.tree.setSelection([]);
    this.outline = outline;
    const text = this.filter.value.trim();
    this.pattern = text ? new RegExp(text.replace(/[^\w\s]/g, '\\$&'), 'i') : undefined;
    this.shown = this.pattern ? matching(outline.rows, this.pattern) : outline.rows;
    const toggled = outline.editor && this.toggled.get(outline.editor);
    const expanded = branchesOf(this.shown).filter(
      (row) => this.pattern || startsExpanded(row) !== Boolean(toggled?.has(row.key)),
    );
    void this.tree.setExpandedKeys(expanded.map(({ key }) => key));
  }

  /** A filter expands all, which is not the user's doing. */
  private rememberExpansion(): void {
    const { editor } = this.outline;
    if (!editor || this.pattern) return;
    const toggled = this.toggled.get(editor) ?? new Set();
    const expanded = new Set(this.tree.getExpandedKeys());
    for (const row of branchesOf(this.shown)) {
      if (expanded.has(row.key) === startsExpanded(row)) toggled.delete(row.key);
      else toggled.add(row.key);
    }
    this.toggled.set(editor, toggled);
  }

  private labelOf({ label, item }: OutlineRow): TreeLabel {
    const match = this.pattern?.exec(label);
    return {
      text: label,
      highlights: match ? [[match.index, match.index + match[0].length]] : undefined,
      detail: item.detail,
      image: imageOf(item.kind),
      tooltip: t('{label}, line {line}', { label, line: item.line }),
    };
  }

  private reveal({ item }: OutlineRow): void {
    const { editor } = this.outline;
    if (!editor) return;
    this.page.activate(editor);
    return editor.getAdapter(IRevealable)?.revealPosition(item.line, item.column);
  }

  /** Down goes to the first match, Enter opens it, and Escape clears the filter. */
  private async pressInFilter(event: KeyboardEvent): Promise<void> {
    const { key } = event;
    if (event.isComposing) return;
    if (key === 'Escape' && this.filter.value) {
      event.preventDefault();
      this.filter.value = '';
      return this.show(this.outline);
    }
    if (key !== 'ArrowDown' && key !== 'Enter') return;
    event.preventDefault();
    if (!(await this.tree.reveal(pathToMatch(this.shown, this.pattern)))) return;
    const [row] = this.tree.getSelection();
    if (key === 'Enter' && row) this.reveal(row);
    else this.tree.setFocus();
  }
}
