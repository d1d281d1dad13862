import { t } from '../../../shared/l10n/translate';
import { clamp } from '../../../shared/layout/size-provider';
import { element, place, setAttributes, setText } from '../../platform/dom';
import { glyph } from '../glyph';
import { ROW_HEIGHT } from '../tree-row';
import type { FailedRange } from './row-fetcher';
import type { Rows } from './rows';
import type { Scrolling } from './scrolling';

/** In a narrow table the message wraps over the failed rows, up to this many. */
const MOST_LINES = 4;

/**
 * Lies over the first failed row in sight, says why its range could not be fetched, and offers
 * Retry.
 */
export class FailureNotice {
  private readonly text = element('span', { role: 'alert' });
  private readonly button = element('button', { type: 'button' }, t('Retry'));
  private readonly element = element(
    'div',
    'm-table-failure',
    glyph('error'),
    this.text,
    this.button,
  );

  /** @param list takes the focus when the button goes away with it */
  constructor(
    private readonly list: HTMLElement,
    private readonly scrolling: Scrolling,
    retry: () => void,
  ) {
    this.button.addEventListener('click', retry);
  }

  /** @param columnsWidth the width of all columns, beyond which the notice must not reach */
  show(failure: FailedRange | undefined, rows: Rows<unknown>, columnsWidth: number): void {
    const { element: notice, list, scrolling } = this;
    if (!failure) {
      if (notice.ownerDocument.activeElement === this.button) list.focus({ preventScroll: true });
      notice.remove();
      return;
    }
    if (!notice.isConnected) list.after(notice);
    const text = describe(failure, rows.isLengthKnown);
    setText(this.text, text);
    setAttributes(this.text, { title: text });
    const firstWholeRow = Math.ceil(scrolling.top / ROW_HEIGHT);
    const lastFailedRow = failure.start + failure.count - 1;
    const row = Math.min(Math.max(failure.start, firstWholeRow), lastFailedRow);
    const endInSight = Math.floor((scrolling.top + scrolling.height) / ROW_HEIGHT);
    const isLast = lastFailedRow === rows.length - 1;
    const end = isLast ? endInSight : Math.min(lastFailedRow + 1, endInSight);
    const lines = clamp(end - row, 1, MOST_LINES);
    const { width } = scrolling;
    const x = clamp(scrolling.left, 0, columnsWidth - width);
    place(notice, { x, y: scrolling.placeOf(row), width, height: lines * ROW_HEIGHT });
    this.text.style.webkitLineClamp = String(lines);
  }
}

function describe({ start, count, message: cause }: FailedRange, isLengthKnown: boolean): string {
  const [first, last] = [start + 1, start + count];
  if (!isLengthKnown)
    return start === 0
      ? t('The rows could not be loaded: {cause}', { cause })
      : t('The rows from {first, number} on could not be loaded: {cause}', { first, cause });
  return count === 1
    ? t('Row {first, number} could not be loaded: {cause}', { first, cause })
    : t('Rows {first, number} to {last, number} could not be loaded: {cause}', {
        first,
        last,
        cause,
      });
}
