import {
  Composite,
  FileResource,
  IActionBars,
  IAdapterManager,
  IContextMenus,
  injectable,
  IPartService,
  IPropertySource,
  ISelectionService,
  IWorkspace,
  TableViewer,
  type Disposable,
  type Property,
} from 'mullion';
import { fileProperties } from './file-properties';
import { selectionProperties } from './selection-properties';

/** A text editor's selection changes at every key. */
const PAUSE_MS = 80;
const MAX_SHOWN = 1000;

interface Row extends Property {
  readonly key: string;
}

/** It never sets a selection of its own, which would take the place of the one that it describes. */
@injectable()
export class PropertiesView {
  private readonly table: TableViewer<Row>;
  private rows: readonly Row[] = [];
  private watched: unknown;
  private watching: Disposable | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStale = true;

  constructor(
    private readonly parent: Composite,
    private readonly selection: ISelectionService,
    private readonly adapters: IAdapterManager,
    private readonly workspace: IWorkspace,
    parts: IPartService,
    bars: IActionBars,
    menus: IContextMenus,
  ) {
    adapters.registerAdapter(FileResource, IPropertySource, (resource) => ({
      getProperties: () => fileProperties(resource, workspace),
    }));
    this.table = new TableViewer<Row>(parent, {
      label: 'Properties',
      emptyText: 'Select a file, a problem or some text to see its properties here.',
      columns: [{ label: 'Property', width: 104 }, { label: 'Value' }],
      getItems: () => this.rows,
      getKey: ({ key }) => key,
      getLabel: ({ name, value }) => {
        const shown = value.slice(0, MAX_SHOWN);
        return { text: name, cells: [shown.replace(/\s+/g, ' ')], tooltip: `${name}: ${shown}` };
      },
    });
    bars.setGlobalActionHandler('copy', () => this.copy());
    menus.register(this.table.element, (menu) => {
      if (this.table.getSelection().length > 0)
        menu.add({ id: 'copy', label: 'Copy Value', run: () => this.copy() });
    });
    selection.addSelectionListener(() => this.invalidate());
    parts.addPartListener2({ partVisible: () => this.updateSoon() });
    parent.onResize(() => void this.update());
  }

  setFocus(): void {
    this.table.setFocus();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.watching?.dispose();
  }

  private invalidate(): void {
    this.isStale = true;
    this.updateSoon();
  }

  private updateSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.update(), PAUSE_MS);
  }

  private async update(): Promise<void> {
    if (!this.isStale || !this.parent.element.checkVisibility({ checkVisibilityCSS: true })) return;
    this.isStale = false;
    const selection = this.selection.getSelection();
    this.watch(selection.length === 1 ? selection[0] : undefined);
    const properties = await selectionProperties(selection, this.adapters);
    if (selection !== this.selection.getSelection() || this.parent.isDisposed()) return;
    this.rows = properties.map((each, index) => ({ ...each, key: `${index} ${each.name}` }));
    await this.table.refresh();
  }

  /** A file's size and date change while it is selected. */
  private watch(item: unknown): void {
    if (item === this.watched) return;
    this.watched = item;
    this.watching?.dispose();
    this.watching =
      item instanceof FileResource && item.kind === 'file'
        ? this.workspace.watchFile(item.path, () => this.invalidate())
        : undefined;
  }

  private async copy(): Promise<void> {
    const values = this.table.getSelection().map(({ value }) => value);
    const view = this.parent.element.ownerDocument.defaultView;
    if (values.length > 0) await view?.navigator.clipboard.writeText(values.join('\n'));
  }
}
