import type { Disposable } from '../../../shared/base/disposable';
import { guarded } from '../../../shared/base/unexpected-error';
import { t } from '../../../shared/l10n/translate';
import { element, setAttributes, setChildren } from '../../platform/dom';
import type { CheckState } from '../checks';
import { LabelCell, type TreeLabel } from '../tree-row';
import { CheckCell } from './check-cell';
import type { Columns } from './columns';
import { textsOf, type CommonTableOptions } from './options';

/** No cell is wide enough for more. */
const LONGEST_TEXT = 600;

/** The elements of one row, with only the cells that show. They serve one item after another. */
export class TableRow<T> implements Disposable {
  readonly element = element('div', { class: 'm-tree-row', role: 'row', 'aria-level': 1 });
  readonly cells = new Map<number, HTMLElement>();
  private readonly check: CheckCell | undefined;
  /** The text of the first column, which names the check box. */
  private name = '';
  private labelCell: LabelCell | undefined;
  private label: TreeLabel | undefined;
  private shown: { item: T | undefined; edition: number } | undefined;
  private range = '';

  constructor(
    private readonly columns: Columns<T>,
    private readonly options: CommonTableOptions<T>,
  ) {
    this.check = columns.hasCheckBoxes ? new CheckCell('gridcell', columns.gutter) : undefined;
  }

  /**
   * Gives the label, if it has asked for a new one.
   * @param item is undefined for a row that is not loaded, whose cells are empty
   * @param edition is another whenever the same item may look otherwise
   */
  show(item: T | undefined, edition: number, first: number, end: number): TreeLabel | undefined {
    const { columns, options, cells } = this;
    const isNew = this.shown?.item !== item || this.shown?.edition !== edition;
    if (!isNew && this.range === `${first} ${end}`) return undefined;
    if (isNew)
      this.label = item === undefined ? undefined : guarded(() => options.getLabel?.(item, false));
    const added = this.range === `${first} ${end}` ? [] : this.showRange(first, end);
    const outdated = [...cells].filter(([column]) => isNew || added.includes(column));
    if (item === undefined) {
      for (const [column, cell] of outdated) this.empty(cell, column);
    } else {
      const textOf = textsOf(item, columns.all, {}, this.label);
      for (const [column, cell] of outdated) guarded(() => this.fill(cell, column, item, textOf));
      if (isNew && this.check) this.name = guarded(() => textOf(0).slice(0, LONGEST_TEXT)) ?? '';
    }
    this.shown = { item, edition };
    setAttributes(this.element, { title: this.label?.tooltip });
    return isNew ? this.label : undefined;
  }

  showCheck(state: CheckState | undefined, row: number): void {
    this.check?.show(state, this.name.trim() || t('Row {number}', { number: row + 1 }));
  }

  showWidths(columns: Iterable<number> = this.cells.keys()): void {
    const [first = 0] = this.range.split(' ').map(Number);
    const skipped = `${this.columns.startOf(first) - this.columns.gutter}px`;
    if (this.check) {
      // The check box sticks to the left edge, so the gap must come after it.
      for (const [column, { style }] of this.cells)
        style.marginLeft = column === first ? skipped : '';
    } else {
      this.element.style.paddingLeft = skipped;
    }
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
    const shown = wanted.flatMap((column) => cells.get(column) ?? []);
    setChildren(this.element, this.check ? [this.check.element, ...shown] : shown);
    this.showWidths(added);
    return added;
  }

  private cellFor(column: number): HTMLElement {
    const { align, getText, getContent } = this.columns.all[column] ?? {};
    const cell = element('div', {
      class: 'm-tree-cell',
      role: 'gridcell',
      'aria-colindex': this.columns.ariaIndexOf(column),
      'data-align': align,
    });
    if (column === 0 && !getText && !getContent) {
      this.labelCell?.dispose();
      this.labelCell = new LabelCell(cell);
    }
    return cell;
  }

  private empty(cell: HTMLElement, column: number): void {
    if (column === 0 && this.labelCell) this.labelCell.show({ text: '' });
    else cell.replaceChildren();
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
