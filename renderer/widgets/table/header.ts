import { t } from '../../../shared/l10n/translate';
import { element, setAttributes } from '../../platform/dom';
import type { CheckState } from '../checks';
import { glyph } from '../glyph';
import { trackPointer } from '../pointer-tracking';
import { CheckCell } from './check-cell';
import type { Columns } from './columns';
import type { TableSort } from './options';

export interface HeaderRequests {
  sort(column: number): void;
  resize(column: number, width: number): void;
  /** To the width of its content. */
  fit(column: number): void;
  toggleChecks(): void;
}

/** A table's row of column names, which sort at a click and resize at their edges. */
export class Header<T> {
  readonly element = element('div', { class: 'm-tree-header', role: 'row', 'aria-rowindex': 1 });
  private readonly arrow = glyph('down');
  private readonly check: CheckCell | undefined;
  private cells: HTMLElement[] = [];

  constructor(
    private readonly columns: Columns<T>,
    private readonly requests: HeaderRequests,
  ) {
    this.check = columns.hasCheckBoxes ? new CheckCell('columnheader', columns.gutter) : undefined;
    this.check?.element.addEventListener('click', () => requests.toggleChecks());
    this.showCheck('unchecked');
    this.build();
  }

  build(): void {
    this.cells = this.columns.all.map(({ label, align, sortable = true }, column) => {
      const edge = element('div', 'm-column-edge');
      const cell = element(
        'div',
        {
          class: 'm-tree-cell',
          role: 'columnheader',
          'aria-colindex': this.columns.ariaIndexOf(column),
          'data-align': align,
        },
        element('span', { title: label }, label),
        edge,
      );
      cell.addEventListener(
        'click',
        ({ target }) => sortable && target !== edge && this.requests.sort(column),
      );
      edge.addEventListener('pointerdown', (event) => this.drag(event, column));
      edge.addEventListener('dblclick', () => this.requests.fit(column));
      return cell;
    });
    this.element.replaceChildren(...this.cells);
    if (this.check) this.element.prepend(this.check.element);
    this.showWidths();
  }

  showWidths(): void {
    for (const [column, cell] of this.cells.entries())
      cell.style.width = `${this.columns.widthOf(column)}px`;
  }

  showCheck(state: CheckState): void {
    this.check?.show(state, t('All rows'));
  }

  showSort(sort: TableSort | undefined): void {
    const direction = sort?.descending ? 'descending' : 'ascending';
    this.arrow.remove();
    this.cells.forEach((cell, column) =>
      setAttributes(cell, { 'aria-sort': column === sort?.column ? direction : undefined }),
    );
    this.cells[sort?.column ?? -1]?.append(this.arrow);
  }

  private drag(down: PointerEvent, column: number): void {
    const width = this.columns.widthOf(column);
    trackPointer(down, {
      cursor: 'col-resize',
      threshold: 1,
      move: (_event, { x }) => this.requests.resize(column, width + x),
      end: (cancelled) => cancelled && this.requests.resize(column, width),
    });
  }
}
