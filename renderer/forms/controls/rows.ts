// What lists, tables and maps have in common: rows that are drawn a page at a time, and the buttons at their ends.
import { tabbable } from 'tabbable';
import { isWithin, pathOf } from '../../../shared/forms/json-values';
import { t } from '../../../shared/l10n/translate';
import { element, setText } from '../../platform/dom';
import { glyph } from '../../widgets/glyph';
import type { ControlHost } from './control';

/** A file may have a list of any length, and each row has several controls. */
const ROWS_AT_ONCE = 100;

export function focusFirstIn(container: Element | undefined): void {
  if (container) tabbable(container)[0]?.focus();
}

/** The Add button, and the button that draws more of many rows. */
export class RowsFooter {
  readonly element: HTMLElement;
  readonly add: HTMLButtonElement;
  private readonly more = element('button', { type: 'button' });
  private limit = ROWS_AT_ONCE;

  constructor(
    private readonly host: ControlHost,
    add: () => void,
  ) {
    const attributes = { type: 'button', 'aria-describedby': host.labelId };
    this.add = element('button', attributes, glyph('add'), t('Add'));
    this.add.addEventListener('click', add);
    this.more.addEventListener('click', () => {
      this.limit += ROWS_AT_ONCE;
      host.form.redraw();
      if (this.more.hidden) this.add.focus();
    });
    this.element = element('div', 'm-form-line', this.more, this.add);
  }

  /** A new row is drawn, wherever it comes. */
  include(index: number): void {
    this.limit = Math.max(this.limit, index + 1);
  }

  /**
   * Returns the number of rows to draw.
   * @param indexOf finds the row of a key or an index, for a field that is to get the focus
   */
  update(count: number, canAdd: boolean, indexOf: (key: string) => number): number {
    const { form, state } = this.host;
    if (form.revealing !== undefined && isWithin(form.revealing, state.pointer))
      this.include(indexOf(pathOf(form.revealing)[state.path.length] ?? '') || 0);
    const left = count - this.limit;
    this.more.hidden = left <= 0;
    setText(this.more, left > 0 ? t('Show More ({left, number} left)', { left }) : '');
    this.add.disabled = !canAdd;
    this.add.hidden = state.isReadOnly;
    return Math.min(count, this.limit);
  }
}
