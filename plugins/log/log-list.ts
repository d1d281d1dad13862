import {
  Composite,
  Locale,
  t,
  TableViewer,
  TreeViewer,
  type ISharedImages,
  type TreeLabel,
} from 'mullion';
import { EntryRow, groupByPlugin, type LogRow, type PluginRow } from './log-rows';

const columns = () => [
  { label: t('Message') },
  { label: t('Plugin'), width: 160 },
  {
    label: t('Time'),
    width: 110,
    getSortKey: (row: LogRow) => (row instanceof EntryRow ? row.time : 0),
  },
];

/** The entries, in a table or in a tree by plugin. */
export class LogList extends Composite {
  private viewer: TreeViewer<LogRow>;
  private entries: readonly EntryRow[] = [];
  private groups: readonly PluginRow[] = [];
  private readonly collapsed = new Set<string>();

  constructor(
    parent: Composite,
    private grouped: boolean,
    private readonly images: ISharedImages,
    private readonly selectionChanged: () => void,
  ) {
    super(parent);
    this.element.classList.add('log-list');
    this.viewer = this.createViewer();
  }

  isGrouped(): boolean {
    return this.grouped;
  }

  /** Keeps the selection and the focus. */
  async setGrouped(grouped: boolean): Promise<void> {
    const selection = this.getSelection();
    const hadFocus = this.element.contains(this.element.ownerDocument.activeElement);
    this.grouped = grouped;
    this.groups = [];
    this.collapsed.clear();
    this.viewer.dispose();
    this.viewer = this.createViewer();
    if (hadFocus) this.setFocus();
    await this.setEntries(this.entries);
    const [first] = selection;
    const group = this.groups.find(({ pluginId }) => pluginId === first?.pluginId);
    if (first) await this.viewer.reveal(group ? [group.key, first.key] : [first.key]);
    if (!this.isDisposed()) this.viewer.setSelection(selection.map(({ key }) => key));
  }

  /** A plugin's entries show until the user collapses them. */
  setEntries(entries: readonly EntryRow[]): Promise<void> {
    const expanded = new Set(this.viewer.getExpandedKeys());
    for (const { key } of this.groups) {
      if (expanded.has(key)) this.collapsed.delete(key);
      else this.collapsed.add(key);
    }
    this.entries = entries;
    this.groups = this.grouped ? groupByPlugin(entries) : [];
    return this.viewer.setExpandedKeys(
      this.groups.map(({ key }) => key).filter((key) => !this.collapsed.has(key)),
    );
  }

  getSelection(): EntryRow[] {
    return this.viewer.getSelection().filter((row) => row instanceof EntryRow);
  }

  /** Also those under a selected plugin. */
  getCoveredEntries(): EntryRow[] {
    const rows = this.viewer.getSelection();
    return [...new Set(rows.flatMap((row) => (row instanceof EntryRow ? row : row.entries)))];
  }

  selectAll(): void {
    this.viewer.setSelection([...this.groups, ...this.entries].map(({ key }) => key));
  }

  setFocus(): void {
    this.viewer.setFocus();
  }

  private createViewer(): TreeViewer<LogRow> {
    const options = {
      label: t('Log entries'),
      emptyText: t('No entries. Errors, warnings and notes from plugins show here.'),
      columns: columns(),
      getKey: ({ key }: LogRow) => key,
      getLabel: (row: LogRow) => this.labelOf(row),
      onSelectionChange: this.selectionChanged,
    };
    if (!this.grouped) return new TableViewer(this, { ...options, getItems: () => this.entries });
    return new TreeViewer<LogRow>(this, {
      ...options,
      getChildren: (row) => (row && !(row instanceof EntryRow) ? row.entries : this.groups),
      hasChildren: (row) => !(row instanceof EntryRow),
    });
  }

  private labelOf(row: LogRow): TreeLabel {
    if (!(row instanceof EntryRow)) {
      const image = this.images.getImageDescriptor('folder');
      return { text: row.pluginId, detail: Locale.number(row.entries.length), image };
    }
    // A row is one line high, and the detail has the rest.
    const text = row.message.slice(0, 500).replace(/\s+/g, ' ');
    return {
      text,
      image: this.images.getImageDescriptor(row.level),
      tooltip: t('{severity}: {message}', { severity: row.severityName, message: text }),
      cells: [row.pluginId, Locale.date(row.time, { timeStyle: 'medium' })],
    };
  }
}
