import { element } from '../../platform/dom';
import { createCheckBox, showCheckBox, type CheckState } from '../checks';

/** The cell before a table's first column, which holds the check box of a row or of the header. */
export class CheckCell {
  readonly element: HTMLElement;
  private readonly box = createCheckBox(true);

  constructor(role: 'gridcell' | 'columnheader', width: number) {
    this.element = element('div', { class: 'm-check-cell', role, 'aria-colindex': 1 }, this.box);
    this.element.style.width = `${width}px`;
  }

  /** A row that is not loaded has no state, and shows no box. */
  show(state: CheckState | undefined, label: string): void {
    this.box.hidden = state === undefined;
    if (state) showCheckBox(this.box, state, label);
  }
}
