import {
  Composite,
  Debouncer,
  element,
  IActionBars,
  IContextMenus,
  IMarkerHelpRegistry,
  IMarkers,
  INameable,
  injectable,
  ISelectionHandler,
  ISharedImages,
  IWorkbenchPage,
  Lifetime,
  Paths,
  t,
  TreeViewer,
  type IMarker,
  type TreeLabel,
} from 'mullion';
import { rowsOf, type FileRow, type ProblemRow } from './problem-rows';
import { QuickFixMenus } from './quick-fix-menus';
import { severityOf, SeverityCounts } from './severity-counts';

const MANY_MARKERS = 1000;
const PAUSE_MS = 50;

const TOOLTIPS = {
  error: (message: string) => t('Error: {message}', { message }),
  warning: (message: string) => t('Warning: {message}', { message }),
  info: (message: string) => t('Note: {message}', { message }),
};

@injectable()
export class ProblemsView {
  private readonly tree: TreeViewer<ProblemRow>;
  private readonly help: HTMLElement;
  private readonly fixes: QuickFixMenus;
  private files: readonly FileRow[] = [];
  private selection: readonly IMarker[] = [];
  private readonly delayedRefresh = new Debouncer(() => {
    if (!this.tree.isDisposed()) void this.refresh();
  }, PAUSE_MS);
  private refreshCount = 0;

  constructor(
    parent: Composite,
    private readonly markers: IMarkers,
    private readonly images: ISharedImages,
    private readonly markerHelp: IMarkerHelpRegistry,
    private readonly nameable: INameable,
    private readonly selectionHandler: ISelectionHandler,
    private readonly page: IWorkbenchPage,
    lifetime: Lifetime,
    bars: IActionBars,
    menus: IContextMenus,
  ) {
    this.tree = new TreeViewer<ProblemRow>(parent, {
      label: t('Problems'),
      emptyText: t('No problems. Errors and warnings that plugins find in files show here.'),
      getChildren: (row) => (row?.kind === 'file' ? row.children : this.files),
      hasChildren: ({ kind }) => kind === 'file',
      getKey: ({ key }) => key,
      getLabel: (row) => (row.kind === 'file' ? this.fileLabel(row) : this.markerLabel(row.marker)),
      onOpen: (row, { preview }) => {
        if (row.kind !== 'marker') return undefined;
        return page.openEditor(row.marker, { preview, activate: !preview });
      },
      onSelectionChange: () => {
        this.followSelection();
        // The help may just have taken the room that the row was in.
        this.tree.element.querySelector('[data-cursor]')?.scrollIntoView({ block: 'nearest' });
      },
    });
    this.help = element('div', {
      class: 'problems-help',
      role: 'note',
      'aria-label': t('Help'),
      'aria-live': 'polite',
    });
    parent.element.classList.add('problems-view');
    parent.element.append(this.help);
    this.fixes = new QuickFixMenus(this.tree, markerHelp, bars, menus);
    markers.onDidChange(() => this.refreshSoon());
    lifetime.add(page.onDidChangeFolders(() => this.refreshSoon()));
    void this.refresh();
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  /** A long list gets a frame of its own, after the one in which the editors underline it. */
  private refreshSoon(): void {
    if (this.markers.getMarkers().length <= MANY_MARKERS) void this.refresh();
    else this.delayedRefresh.throttle();
  }

  private async refresh(): Promise<void> {
    const all = this.markers.getMarkers();
    this.refreshCount++;
    const refreshId = this.refreshCount;
    const collapsed = new Set(this.files.map(({ key }) => key));
    for (const key of this.tree.getExpandedKeys()) collapsed.delete(key);
    const files = rowsOf(all);
    // Drawing many rows takes as long as making them, so the window gets a pause in between.
    if (all.length > MANY_MARKERS) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (refreshId !== this.refreshCount || this.tree.isDisposed()) return;
    this.files = files;
    this.nameable.setContentDescription(new SeverityCounts(all).describe());
    await this.tree.setExpandedKeys(
      this.files.map(({ key }) => key).filter((key) => !collapsed.has(key)),
    );
    if (!this.tree.isDisposed()) this.followSelection();
  }

  private followSelection(): void {
    const before = this.selection;
    const selection = this.tree
      .getSelection()
      .flatMap((row) => (row.kind === 'marker' ? row.marker : []));
    if (selection.length === before.length && selection.every((each, i) => each === before[i]))
      return;
    this.selection = selection;
    const only = selection.length === 1 ? selection[0] : undefined;
    this.help.textContent = (only && this.markerHelp.getHelp(only)) ?? '';
    this.fixes.setMarker(only);
    this.selectionHandler.setSelection(selection);
  }

  private fileLabel({ path }: FileRow): TreeLabel {
    return {
      text: Paths.basename(path),
      detail: this.page.getPathLabel(Paths.dirname(path)),
      image: this.images.getFileImage(path),
      tooltip: Paths.readable(path),
    };
  }

  private markerLabel(marker: IMarker): TreeLabel {
    const { message, line, column, source, code } = marker;
    const place = line === undefined || column === undefined ? line : `${line}:${column}`;
    const severity = severityOf(marker);
    return {
      // A row is one line high.
      text: message.replace(/\s+/g, ' '),
      detail: [source, code, place].filter((each) => each !== undefined).join(' '),
      image: this.images.getImageDescriptor(severity),
      tooltip: TOOLTIPS[severity](message),
    };
  }
}
