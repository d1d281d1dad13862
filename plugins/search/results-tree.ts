import {
  FileResource,
  ISelectionHandler,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  Paths,
  TreeViewer,
  type Composite,
  type IContainer,
  type TreeLabel,
} from 'mullion';
import { inOneLine } from 'plugin:mullion.explorer';
import type { MatchingLine } from './backend/protocol';
import { counted, type MatchingFile, type Results } from './results';

type Item = MatchingFile | MatchingLine;

const isFile = (item: Item): item is MatchingFile => 'lines' in item;

/** Shows results as files and their lines, opens them, and publishes the selected files. */
export class ResultsTree {
  private readonly tree: TreeViewer<Item>;
  private results: Results | undefined;
  /** The user's own choices, by path, which later batches must not undo. */
  private readonly chosen = new Map<string, boolean>();
  private expanded = new Set<string>();
  private expandsFiles = true;
  private selected: readonly string[] = [];

  constructor(
    parent: Composite,
    private readonly container: IContainer,
  ) {
    this.tree = new TreeViewer<Item>(parent, {
      label: 'Search results',
      getChildren: (item) => (item && isFile(item) ? item.lines : (this.results?.files ?? [])),
      hasChildren: isFile,
      getKey: (item) => (isFile(item) ? item.path : `${item.line}:${item.path}`),
      getLabel: (item) => this.labelOf(item),
      onOpen: (item) => isFile(item) || this.open(item),
      onSelectionChange: () => this.publishSelection(),
    });
    this.tree.element.classList.add('search-results');
  }

  /** Shows other results, or the same ones again after they have grown. */
  async show(results: Results): Promise<void> {
    if (results === this.results) {
      this.noteChoices();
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

  private noteChoices(): void {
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
    this.container
      .get(ISelectionHandler)
      .setSelection(paths.map((path) => new FileResource(path, 'file')));
  }

  private labelOf(item: Item): TreeLabel {
    if (!isFile(item)) {
      const [lead, [from, to]] = [`${item.line}: `, item.highlight];
      return {
        text: lead + item.excerpt,
        highlights: [[lead.length + from, lead.length + to]],
        tooltip: item.excerpt,
      };
    }
    return {
      text: inOneLine(Paths.basename(item.path)),
      detail: `(${item.matches.toLocaleString('en')}) ${inOneLine(item.location)}`.trimEnd(),
      image: this.container.get(ISharedImages).getImageDescriptor('file'),
      tooltip: `${item.path}\n${counted(item.matches, 'match', 'matches')}`,
    };
  }

  private open({ path, line, column }: MatchingLine): Promise<unknown> {
    return this.container.get(IWorkbenchPage).openEditor({
      path,
      line,
      column,
      message: '',
      severity: IStatus.INFO,
      type: 'mullion.search',
    });
  }
}
