import {
  Composite,
  Debouncer,
  FileResource,
  IActionBars,
  IAdapterManager,
  IContextMenus,
  IErrorContext,
  injectable,
  IPartService,
  IPropertySource,
  ISelectionService,
  IWorkspace,
  t,
  TableViewer,
  type Disposable,
  type ISelection,
} from 'mullion';
import { fileProperties } from './file-properties';
import './properties.css';
import { PropertyEdits } from './property-edits';
import { PropertySheet } from './property-sheet';
import { selectionProperties, sourceOf, type SharedProperty } from './selection-properties';

/** A text editor's selection changes at every key. */
const PAUSE_MS = 80;
const MAX_SHOWN = 1000;
const MAX_WATCHED = 100;

interface Row extends SharedProperty {
  readonly key: string;
}

/**
 * Shows the selection's properties in a table, or as fields if any can be edited. It never sets a selection of its own,
 * which would take the place of the one that it describes.
 */
@injectable()
export class PropertiesView {
  private readonly tableArea: Composite;
  private readonly table: TableViewer<Row>;
  private readonly sheet: PropertySheet;
  private readonly updating = new Debouncer(() => this.update(), PAUSE_MS);
  private rows: readonly Row[] = [];
  private watched: ISelection | undefined;
  private watches: Disposable[] = [];
  private isStale = true;
  private reading = 0;

  constructor(
    private readonly parent: Composite,
    private readonly selection: ISelectionService,
    private readonly adapters: IAdapterManager,
    private readonly workspace: IWorkspace,
    private readonly edits: PropertyEdits,
    private readonly errors: IErrorContext,
    parts: IPartService,
    bars: IActionBars,
    menus: IContextMenus,
  ) {
    adapters.registerAdapter(FileResource, IPropertySource, (resource) => ({
      getProperties: () => fileProperties(resource, workspace),
    }));
    this.tableArea = new Composite(parent);
    this.table = new TableViewer<Row>(this.tableArea, {
      label: t('Properties'),
      emptyText: t('Select a file, a problem or some text to see its properties here.'),
      columns: [{ label: t('Property'), width: 104 }, { label: t('Value') }],
      getItems: () => this.rows,
      getKey: ({ key }) => key,
      getLabel: ({ name, text }) => {
        const shown = text.slice(0, MAX_SHOWN);
        return {
          text: name,
          cells: [shown.replace(/\s+/g, ' ')],
          tooltip: t('{name}: {value}', { name, value: shown }),
        };
      },
    });
    this.sheet = new PropertySheet(parent, (label, changes) =>
      edits.apply(label, changes, () => this.invalidate()),
    );
    this.sheet.composite.element.hidden = true;
    bars.setGlobalActionHandler('copy', () => this.copy());
    menus.register(this.table.element, (menu) => {
      if (this.table.getSelection().length > 0)
        menu.add({ id: 'copy', label: t('Copy Value'), run: () => this.copy() });
    });
    selection.addSelectionListener(() => this.invalidate());
    parts.addPartListener2({ partVisible: () => this.updating.debounce() });
    parent.onResize(() => void this.update());
  }

  setFocus(): void {
    const { element } = this.sheet.composite;
    if (element.hidden) this.table.setFocus();
    else if (!element.contains(element.ownerDocument.activeElement))
      element.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
  }

  dispose(): void {
    this.updating.dispose();
    this.watch([]);
  }

  private invalidate(): void {
    this.isStale = true;
    this.reading++;
    this.updating.debounce();
  }

  private async update(): Promise<void> {
    if (!this.isStale || !this.parent.element.checkVisibility({ checkVisibilityCSS: true })) return;
    this.isStale = false;
    const { reading } = this;
    const selection = this.selection.getSelection();
    this.watch(selection);
    await this.edits.idle();
    const properties = await selectionProperties(selection, this.adapters);
    if (reading !== this.reading || this.parent.isDisposed()) return;

    const canEdit = properties.some(({ editing }) => editing);
    this.sheet.show(selection, canEdit ? properties : []);
    this.sheet.composite.element.hidden = !canEdit;
    this.tableArea.element.hidden = canEdit;
    this.rows = canEdit ? [] : properties.map((row, at) => ({ ...row, key: `${at} ${row.name}` }));
    await this.table.refresh();
  }

  /** An item's properties may change while it is selected, as a file's size and date do. */
  private watch(selection: ISelection): void {
    if (selection === this.watched) return;
    this.watched = selection;
    for (const watch of this.watches.splice(0)) watch.dispose();
    const invalidate = (): void => this.invalidate();
    const [only] = selection.length === 1 ? selection : [];
    if (only instanceof FileResource && only.kind === 'file')
      this.watches.push(this.workspace.watchFile(only.path, invalidate));
    try {
      for (const item of selection.slice(0, MAX_WATCHED)) {
        const watch = sourceOf(item, this.adapters)?.onDidChangeProperties?.(invalidate);
        if (watch) this.watches.push(watch);
      }
    } catch (error) {
      this.errors.log(error as Error);
    }
  }

  private async copy(): Promise<void> {
    const values = this.table.getSelection().map(({ text }) => text);
    const view = this.parent.element.ownerDocument.defaultView;
    if (values.length > 0) await view?.navigator.clipboard.writeText(values.join('\n'));
  }
}
