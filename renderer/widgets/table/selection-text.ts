import { failure } from '../../platform/status';
import type { ColumnCursor } from './body';
import type { Columns } from './columns';
import { refuseTooManyCells, tabSeparated } from './copying';
import { textsOf, type CommonTableOptions } from './options';
import type { SelectionReader } from './selection-reader';

/** Makes the text of a table's selected cells. It is undefined if nothing is selected. */
export class SelectionText<T> {
  constructor(
    private readonly reader: SelectionReader<T>,
    private readonly columns: Columns<T>,
    private readonly options: CommonTableOptions<T>,
    private readonly across: () => ColumnCursor,
  ) {}

  ofLoadedRows(): string | undefined {
    const items = this.reader.inMemory();
    // Not translated: it is for the plugin's author.
    if (!items)
      throw failure('Some selected rows are not loaded. Use getSelectedRanges, and fetch them.');
    return items.length === 0 ? undefined : this.formatter()(items);
  }

  /**
   * Gives a promise only if rows must be fetched. A selection that is too large is refused before
   * any request.
   */
  toCopy(): string | undefined | Promise<string> {
    const { reader } = this;
    // An earlier Copy that is still fetching must not overwrite this one.
    reader.cancel('copy');
    if (reader.inMemory()) return this.ofLoadedRows();
    reader.refuseTooMany('copy');
    refuseTooManyCells(reader.count() * this.selectedColumns().length);
    return reader.read('copy').then(this.formatter());
  }

  /**
   * It keeps to the columns that are selected now, wherever the user goes while the rows are
   * fetched.
   */
  private formatter(): (items: readonly T[]) => string {
    const [selected, { all }] = [this.selectedColumns(), this.columns];
    return (items) => tabSeparated(items, selected, (item) => textsOf(item, all, this.options));
  }

  private selectedColumns(): number[] {
    const all = [...this.columns.all.keys()];
    if (this.options.selects !== 'cells') return all;
    const { column, anchor } = this.across();
    return all.slice(Math.min(column, anchor), Math.max(column, anchor) + 1);
  }
}
