import {
  FileResource,
  injectable,
  ISelectionHandler,
  ISharedImages,
  IActionBars,
  IContextMenus,
  IWorkbenchPage,
  Locale,
  Paths,
  t,
  TreeViewer,
  type Composite,
  type Highlight,
  type TreeLabel,
} from 'mullion';
import { inOneLine } from 'plugin:mullion.explorer';
import type { MatchingLine } from './backend/protocol';
import { type MatchingFile, type Results } from './results';

export type Item = MatchingFile | MatchingLine;

const isFile = (item: Item): item is MatchingFile => 'lines' in item;

const BEFORE_PREVIEW = 4;

const keyOf = (item: Item): string => (isFile(item) ? item.path : `${item.line}:${item.path}`);

/** With a replacement, each match is struck out, and what would come follows it. */
function labelOfLine({ line, excerpt, highlight, preview }: MatchingLine): TreeLabel {
  let text = `${line}: `;
  if (!preview)
    return {
      text: text + excerpt,
      highlights: [[text.length + highlight[0], text.length + highlight[1]]],
      tooltip: excerpt,
    };
  const highlights: Highlight[] = [];
  // A narrow view has room for little before the two texts.
  const skipped = highlight[0] - BEFORE_PREVIEW;
  let read = skipped > 1 && !/\p{Surrogate}/u.test(excerpt.slice(skipped)) ? skipped : 0;
  if (read > 0) text += '…';
  for (const { from, to, insert } of preview) {
    text += excerpt.slice(read, from);
    const start = text.length;
    text += excerpt.slice(from, to);
    const middle = text.length;
    text += inOneLine(insert);
    highlights.push([start, middle, 'removed'], [middle, text.length, 'added']);
    read = to;
  }
  return { text: text + excerpt.slice(read), highlights, tooltip: excerpt };
}

interface ResultActions {
  replace(lines: readonly MatchingLine[]): unknown;
  dismiss(items: readonly Item[]): void;
}

/** Shows results as files and their lines, opens them, and publishes the selected files. */
export class ResultsTree {
  private readonly tree: TreeViewer<Item>;
  private results: Results | undefined;
  /** The user's own choices, by path, which later batches must not undo. */
  private readonly chosen = new Map<string, boolean>();
  private expanded = new Set<string>();
  private expandsFiles = true;
  private revision = 0;
  private selected: readonly string[] = [];

  constructor(
    parent: Composite,
    private readonly page: IWorkbenchPage,
    private readonly images: ISharedImages,
    private readonly selection: ISelectionHandler,
    bars: IActionBars,
    menus: IContextMenus,
    actions: ResultActions,
  ) {
    this.tree = new TreeViewer<Item>(parent, {
      label: t('Search results'),
      getChildren: (item) => (item && isFile(item) ? item.lines : (this.results?.files ?? [])),
      hasChildren: isFile,
      getKey: keyOf,
      getLabel: (item) => this.labelOf(item),
      onOpen: (item, { preview }) => (isFile(item) ? undefined : this.open(item, preview)),
      onSelectionChange: () => this.publishSelection(),
    });
    this.tree.element.classList.add('search-results');
    const dismiss = (): void => {
      const selection = this.tree.getSelection();
      const next = this.after(selection);
      actions.dismiss(selection);
      void this.refresh().then(() => {
        if (next) this.tree.setSelection([keyOf(next)]);
      });
    };
    const replace = (): unknown =>
      actions.replace([
        ...new Set(this.tree.getSelection().flatMap((item) => (isFile(item) ? item.lines : item))),
      ]);
    const isEnabled = (): boolean => this.tree.getSelection().length > 0;
    bars.getToolBarManager().add({
      id: 'collapse',
      label: t('Collapse All'),
      image: images.getImageDescriptor('collapseAll'),
      run: () => this.collapseAll(),
    });
    bars.setGlobalActionHandler('delete', dismiss);
    menus.register(this.tree.element, (menu) => {
      menu.add({ id: 'replace', label: t('Replace'), isEnabled, run: replace });
      menu.add({ id: 'mullion.delete', label: t('Dismiss'), isEnabled, run: dismiss });
    });
  }

  /** Shows other results, or the same ones again after they have grown. */
  async show(results: Results): Promise<void> {
    if (results === this.results && results.revision === this.revision) return;
    this.revision = results.revision;
    if (results === this.results) {
      this.rememberExpansion();
    } else {
      this.results = results;
      this.chosen.clear();
      this.expandsFiles = true;
      this.tree.element.scrollTop = 0;
    }
    await this.refresh();
  }

  async collapseAll(): Promise<void> {
    this.chosen.clear();
    this.expandsFiles = false;
    await this.refresh();
  }

  /** Takes the focus, if there is anything to move through. */
  enter(): void {
    if (this.results?.files.length) this.tree.setFocus();
  }

  /** The row that the keyboard goes on from, once these have gone. */
  private after(items: readonly Item[]): Item | undefined {
    const rows = this.results?.files.flatMap((file) => [file, ...file.lines]) ?? [];
    const last = items.at(-1);
    return last && rows.slice(rows.indexOf(last) + 1).find((row) => isFile(row) === isFile(last));
  }

  private rememberExpansion(): void {
    const now = new Set(this.tree.getExpandedKeys());
    for (const path of [...now, ...this.expanded])
      if (now.has(path) !== this.expanded.has(path)) this.chosen.set(path, now.has(path));
  }

  private async refresh(): Promise<void> {
    const paths = (this.results?.files ?? [])
      .map(({ path }) => path)
      .filter((path) => this.chosen.get(path) ?? this.expandsFiles);
    this.expanded = new Set(paths);
    await this.tree.setExpandedKeys(paths);
  }

  /** A selected line stands for its file. */
  private publishSelection(): void {
    const paths = [...new Set(this.tree.getSelection().map(({ path }) => path))];
    if (paths.join('\0') === this.selected.join('\0')) return;
    this.selected = paths;
    this.selection.setSelection(paths.map((path) => new FileResource(path, 'file')));
  }

  private labelOf(item: Item): TreeLabel {
    if (!isFile(item)) return labelOfLine(item);
    const count = t('{count, plural, one {# match} other {# matches}}', { count: item.matches });
    return {
      text: inOneLine(Paths.basename(item.path)),
      detail: `(${Locale.number(item.matches)}) ${inOneLine(item.location)}`.trimEnd(),
      image: this.images.getFileImage(item.path),
      tooltip: `${Paths.readable(item.path)}\n${count}`,
    };
  }

  private open(
    { path, line, column, endLine, endColumn }: MatchingLine,
    preview: boolean,
  ): Promise<unknown> {
    return this.page.openEditor(path, {
      preview,
      activate: !preview,
      selection: { line, column, endLine, endColumn },
    });
  }
}

@injectable()
export class ResultsTreeFactory {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly images: ISharedImages,
    private readonly selection: ISelectionHandler,
    private readonly bars: IActionBars,
    private readonly menus: IContextMenus,
  ) {}

  create(parent: Composite, actions: ResultActions): ResultsTree {
    const { page, images, selection, bars, menus } = this;
    return new ResultsTree(parent, page, images, selection, bars, menus, actions);
  }
}
