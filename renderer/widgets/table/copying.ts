import { DisposableStore, type Disposable } from '../../../shared/base/disposable';
import { t } from '../../../shared/l10n/translate';
import { listen, windowOf } from '../../platform/dom';
import { failure } from '../../platform/status';
import { runForUser } from '../notifications';

const MOST_CELLS = 2_000_000;

export function refuseTooManyCells(count: number): void {
  if (count > MOST_CELLS)
    throw failure(
      t('{count, number} cells are too many to copy. The limit is {limit, number}.', {
        count,
        limit: MOST_CELLS,
      }),
    );
}

/** As spreadsheets write and read it: tabs between cells, and quotes around one that holds a tab or a line break. */
export function tabSeparated<T>(
  items: readonly T[],
  columns: readonly number[],
  textsOf: (item: T) => (column: number) => string,
): string {
  const count = items.length * columns.length;
  refuseTooManyCells(count);
  const quoted = (text: string): string =>
    count > 1 && /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return items.map((item) => columns.map(textsOf(item)).map(quoted).join('\t')).join('\n');
}

/** Answers Copy while the element has the focus. The event goes to wherever the page's own selection is. */
export function copyFrom(
  list: HTMLElement,
  textOf: () => string | undefined | Promise<string>,
): Disposable {
  const listening = new DisposableStore();
  const copy = (event: ClipboardEvent): void => {
    if (list.ownerDocument.activeElement !== list) return;
    event.preventDefault();
    void runForUser(list.ownerDocument, async () => {
      const text = textOf();
      if (typeof text === 'string') event.clipboardData?.setData('text/plain', text);
      // The event's own clipboard is closed by the time that fetched rows arrive.
      else if (text) await windowOf(list).navigator.clipboard.writeText(await text);
    });
  };
  list.addEventListener('focus', () => {
    listening.clear();
    listening.add(listen(list.ownerDocument, 'copy', copy));
  });
  list.addEventListener(
    'blur',
    () => list.ownerDocument.activeElement === list || listening.clear(),
  );
  return listening;
}
