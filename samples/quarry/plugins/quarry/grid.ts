import {
  Composite,
  element,
  Errors,
  INameable,
  injectable,
  IPreferenceStore,
  IProgressService,
  Locale,
  t,
  TableViewer,
  type TableColumn,
} from 'mullion';
import type { Rows } from './backend';
import { Connections } from './connections';
import { toText, type Value } from './sql';

interface Row {
  index: number;
  values: Value[];
}

const numbered = (rows: Value[][], start = 0) =>
  rows.map((values, offset) => ({ index: start + offset, values }));

/** Fills a part with rows, or with a message in their place. */
@injectable()
export class Grid {
  private content: Composite | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly tab: INameable,
    private readonly connections: Connections,
    private readonly preferences: IPreferenceStore,
    private readonly progress: IProgressService,
  ) {
    preferences.onDidChange(() => this.table?.updateLabels());
  }

  get table() {
    return this.content instanceof TableViewer ? this.content : undefined;
  }

  showMessage(text: string, isError = false) {
    const message = element(
      'p',
      { class: isError ? 'm-empty m-error-text' : 'm-empty', role: 'status' },
      text,
    );
    this.replace(new Composite(this.parent), '').element.append(message);
  }

  showError(error: unknown) {
    if (Errors.isCancellation(error)) this.showMessage(t('Cancelled.'));
    else this.showMessage(Errors.messageOf(error), true);
  }

  showKept(names: string[], rows: Value[][], description: string) {
    const items = numbered(rows);
    this.replace(
      new TableViewer<Row>(this.parent, { ...this.options(names), getItems: () => items }),
      description,
    );
  }

  showFetched(names: string[], rows: Rows) {
    const { sqlite } = this.connections;
    let total: number | undefined;
    const cancellable = <T>(
      label: string,
      signal: AbortSignal,
      work: (options: { signal: AbortSignal }) => Promise<T>,
    ) =>
      this.progress.run(label, (monitor) =>
        work({ signal: AbortSignal.any([signal, monitor.signal]) }),
      );
    const table = new TableViewer<Row>(this.parent, {
      ...this.options(names),
      source: {
        getCount: async (signal) => {
          total = undefined;
          const count = await cancellable(t('Counting rows'), signal, (call) =>
            sqlite.countRows(rows, call),
          );
          signal.throwIfAborted();
          total = count;
          this.tab.setContentDescription(
            t('{total, plural, one {# row} other {# rows}}', { total }),
          );
          return total;
        },
        fetch: async (range, signal) => {
          const request = { ...rows, ...range, total };
          const page = await cancellable(t('Reading rows'), signal, (call) =>
            sqlite.fetchRows(request, call),
          );
          return numbered(page, range.start);
        },
      },
    });
    this.replace(table, '');
  }

  private replace(content: Composite, description: string) {
    this.content?.dispose();
    this.tab.setContentDescription(description);
    this.content = content;
    return content;
  }

  private options(names: string[]) {
    const columns = names.map((label, at): TableColumn<Row> => ({
      label,
      width: 180,
      getText: ({ values }) => this.textOf(values[at] ?? null),
      getContent: ({ values: { [at]: value = null } }) => {
        const text =
          value instanceof Uint8Array
            ? `BLOB, ${Locale.size(value.length)}`
            : this.textOf(value).slice(0, 500);
        return element('span', typeof value === 'object' ? 'm-muted' : '', text);
      },
    }));
    return {
      label: t('Rows'),
      emptyText: t('No rows.'),
      selects: 'cells' as const,
      getKey: ({ index }: Row) => String(index),
      columns,
    };
  }

  private textOf(value: Value) {
    return value === null ? this.preferences.getString('quarry.nullText') : toText(value);
  }
}
