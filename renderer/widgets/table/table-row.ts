import type { Disposable } from '../../../shared/base/disposable';
import { guarded } from '../../../shared/base/unexpected-error';
import { element, setAttributes, setChildren } from '../../platform/dom';
import { LabelCell, type TreeLabel } from '../tree-row';
import type { Columns } from './columns';
import { textsOf, type TableOptions } from './options';

/** No cell is wide enough for more. */
const LONGEST_TEXT = 600;

/** The elements of one row, with only the cells that show. They serve one item after another. */
export class TableRow<T> implements Disposable {
  readonly element = element('div', { class: 'm-tree-row', role: 'row', 'aria-level': 1 });
  readonly cells = new Map<number, HTMLElement>();
  private labelCell: LabelCell | undefined;
  private label: TreeLabel | undefined;
  private shown: { item: T; edition: number } | undefined;
  private range = '';

  constructor(
    private readonly columns: Columns<T>,
    private readonly options: TableOptions<T>,
  ) {}

  /**
   * Gives the label, if it has asked for a new one.
   * @param edition is another whenever the same item may look otherwise
   */
  show(item: T, edition: number, first: number, end: number): TreeLabel | undefined {
    const { columns, options, cells } = this;
    const isNew = this.shown?.item !== item || this.shown?.edition !== edition;
    if (!isNew && this.range === `${first} ${end}`) return undefined;
    if (isNew) this.label = guarded(() => options.getLabel?.(item, false));
    const textOf = textsOf(item, columns.all, {}, this.label);
    const added = this.range === `${first} ${end}` ? [] : this.showRange(first, end);
    for (const [column, cell] of cells)
      if (isNew || added.includes(column)) guarded(() => this.fill(cell, column, item, textOf));
    this.shown = { item, edition };
    setAttributes(this.element, { title: this.label?.tooltip });
    return isNew ? this.label : undefined;
  }

  showWidths(columns: Iterable<number> = this.cells.keys()): void {
    const [first = 0] = this.range.split(' ').map(Number);
    this.element.style.paddingLeft = `${this.columns.startOf(first)}px`;
    for (const column of columns)
      this.cells.get(column)?.style.setProperty('width', `${this.columns.widthOf(column)}px`);
  }

  dispose(): void {
    this.labelCell?.dispose();
  }

  /** Gives the columns that are new. */
  private showRange(first: number, end: number): number[] {
    const { cells } = this;
    this.range = `${first} ${end}`;
    for (const column of cells.keys()) if (column < first || column >= end) cells.delete(column);
    const wanted = Array.from({ length: end - first }, (_, index) => first + index);
    const added = wanted.filter((column) => !cells.has(column));
    for (const column of added) cells.set(column, this.cellFor(column));
    setChildren(
      this.element,
      wanted.flatMap((column) => cells.get(column) ?? []),
    );
    this.showWidths(added);
    return added;
  }

  private cellFor(column: number): HTMLElement {
    const { align, getText, getContent } = this.columns.all[column] ?? {};
    const cell = element('div', {
      class: 'm-tree-cell',
      role: 'gridcell',
      'aria-colindex': column + 1,
      'data-align': align,
    });
    if (column === 0 && !getText && !getContent) {
      this.labelCell?.dispose();
      this.labelCell = new LabelCell(cell);
    }
    return cell;
  }

  private fill(
    cell: HTMLElement,
    column: number,
    item: T,
    textOf: (column: number) => string,
  ): void {
    const definition = this.columns.all[column];
    if (column === 0 && this.labelCell) return this.labelCell.show(this.label ?? { text: '' });
    // What throws must not leave another item's value there.
    const node = definition?.getContent ? undefined : (cell.firstChild as Text | null);
    let content: Node | string = '';
    try {
      content =
        definition?.getContent?.(item) ??
        textOf(column)
          .slice(0, LONGEST_TEXT)
          .replace(/[\r\n\t]+/g, ' ');
    } finally {
      if (!node || typeof content !== 'string') cell.replaceChildren(content);
      else if (node.data !== content) node.data = content;
    }
  }
}
