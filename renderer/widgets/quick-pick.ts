import { t } from '../../shared/l10n/translate';
import { ImageDescriptor } from '../resources/image-descriptor';
import { DisposableStore, toDisposable } from '../../shared/base/disposable';
import {
  element,
  uniqueId,
  setAttributes,
  setText,
  DEFERS_KEYS,
  OWNS_KEYS,
  asElement,
} from '../platform/dom';
import { unansweredQuestion, unattendedOf } from '../platform/unattended';
import { setHighlightedText, type Highlight } from './highlights';
import { Icon } from './icon';
import { messageOf } from '../../shared/base/unexpected-error';
import { showPopup } from './popup';

/** One row of the list that {@link showQuickPick} shows. */
export interface QuickPickItem {
  label: string;
  /** The ranges of the label to mark, such as those that match the typed text. */
  highlights?: readonly Highlight[];
  /** Dimmed text after the label. */
  detail?: string;
  /** The ranges of the detail to mark. */
  detailHighlights?: readonly Highlight[];
  /** Text at the end of the row, such as a keyboard shortcut. */
  hint?: string;
  image?: ImageDescriptor;
}

/**
 * A function that returns the items for the text typed so far, the best first. The signal aborts
 * when the user types on or closes the list. If the function fails, the list shows the error's
 * message.
 */
export type QuickPickSource<T> = (
  text: string,
  signal: AbortSignal,
) => readonly T[] | Promise<readonly T[]>;

/** The options of {@link showQuickPick}. */
export interface QuickPickOptions {
  /** The hint that shows while the filter field is empty. */
  placeholder?: string;
  /** The text that the filter field holds at first. */
  text?: string;
  /** The message that shows when there are no items. */
  emptyText?: string;
  /** If true, the list opens at the top of the anchor's window, and not below the anchor. */
  centered?: boolean;
  /**
   * For a list that was opened with Ctrl held, the index of the item to start on. Tab then moves to
   * the next item, and releasing Ctrl chooses it.
   */
  cycleFrom?: number;
  /** The index of the item that is highlighted while nothing is typed. The default is 0. */
  startAt?: number;
  /** What F1 explains in the list: the id of a help topic, or an id that a topic has under `for`. */
  help?: string;
}

const MAX_ROWS = 100;
const PAGE = 10;
const CENTERED_TOP = 40;

function filterOf<T extends QuickPickItem>(items: readonly T[]): QuickPickSource<T> {
  return (text) => {
    const words = text.toLowerCase().split(/\s+/);
    return items.filter(({ label, detail = '' }) =>
      words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
    );
  };
}

function rowOf(item: QuickPickItem, icons: DisposableStore): HTMLElement {
  const label = element('span');
  const detail = element('span', 'm-muted');
  setHighlightedText(label, item.label, item.highlights);
  setHighlightedText(detail, item.detail ?? '', item.detailHighlights);
  // Either may be shortened to fit.
  for (const span of [label, detail]) span.title = span.textContent;
  const icon = element('span', 'm-item-icon', icons.add(new Icon(item.image)).element);
  return element(
    'div',
    { class: 'm-item', role: 'option', id: uniqueId() },
    icon,
    label,
    detail,
    item.hint && element('span', 'm-item-hint', item.hint),
  );
}

/**
 * Opens a list with a filter field, and resolves to the item that the user chooses, or to
 * `undefined` if they choose none. At most 100 rows show at a time.
 * @param anchor the element below which the list opens
 * @param title the list's name for screen readers
 * @param items the items, which are filtered by the words of the typed text, or a function that
 *   does its own filtering
 * @example
 * ```ts
 * const target = await showQuickPick(button, 'Target', [{ label: 'Staging' }, { label: 'Live' }]);
 * ```
 */
export function showQuickPick<T extends QuickPickItem>(
  anchor: Element,
  title: string,
  items: readonly T[] | QuickPickSource<T>,
  {
    placeholder = t('Type to filter'),
    text,
    emptyText = t('Nothing matches.'),
    centered,
    cycleFrom,
    startAt = 0,
    help,
  }: QuickPickOptions = {},
): Promise<T | undefined> {
  if (unattendedOf(anchor.ownerDocument)) return Promise.reject(unansweredQuestion(title));
  const source = typeof items === 'function' ? items : filterOf(items);
  const list = element('div', {
    role: 'listbox',
    id: uniqueId(),
    'aria-label': title,
    tabindex: -1,
  });
  const input = element('input', {
    role: 'combobox',
    'aria-label': title,
    'aria-expanded': true,
    'aria-controls': list.id,
    'data-help': help,
    placeholder,
    value: text,
  });
  const note = element('p', { class: 'm-muted', role: 'status' });
  let icons = new DisposableStore();
  let matches: readonly T[] = [];
  let current = 0;
  let chosen: T | undefined;
  let asking = new AbortController();
  /** Enter came before the items for what was typed. */
  let chooseFirst = false;
  let waiting = false;

  const highlight = (index: number): void => {
    current = (index + list.children.length) % Math.max(1, list.children.length);
    [...list.children].forEach((row, place) =>
      setAttributes(row, { 'aria-selected': place === current }),
    );
    setAttributes(input, { 'aria-activedescendant': list.children[current]?.id });
    if (current > 0) list.children[current]?.scrollIntoView({ block: 'nearest' });
    else list.scrollTop = 0;
  };
  const choose = (item: T | undefined): void => {
    chosen = item;
    if (item) popup.dispose();
  };
  const show = (found: readonly T[], empty: string): void => {
    const earlier = icons;
    icons = new DisposableStore();
    matches = found;
    list.replaceChildren(...found.slice(0, MAX_ROWS).map((item) => rowOf(item, icons)));
    earlier.dispose();
    if (found.length === 0) setText(note, empty);
    else if (found.length > MAX_ROWS) setText(note, t('There are more. Type to narrow the list.'));
    else setText(note, '');
    highlight(input.value === '' ? (cycleFrom ?? startAt) : 0);
  };
  const filter = async (): Promise<void> => {
    asking.abort();
    asking = new AbortController();
    const { signal } = asking;
    waiting = true;
    let found: readonly T[] = [];
    let empty = emptyText;
    try {
      found = await source(input.value, signal);
    } catch (error) {
      empty = messageOf(error);
    }
    if (signal.aborted) return;
    waiting = false;
    show(found, empty);
    if (chooseFirst) choose(matches[current]);
    input.readOnly = false;
    chooseFirst = false;
    input.removeAttribute(DEFERS_KEYS);
  };
  const accept = (): void => {
    // What is typed after Enter is not meant for the filter, but for what it opens.
    input.readOnly = waiting;
    chooseFirst = waiting;
    input.toggleAttribute(DEFERS_KEYS, waiting);
    if (!waiting) choose(matches[current]);
  };

  input.addEventListener('input', () => void filter());
  input.addEventListener('keydown', (event) => {
    const cycles = event.key === 'Tab' && cycleFrom !== undefined;
    if (event.key === 'ArrowDown' || (cycles && !event.shiftKey)) highlight(current + 1);
    else if (event.key === 'ArrowUp' || cycles) highlight(current - 1);
    else if (event.key === 'PageDown')
      highlight(Math.min(current + PAGE, list.children.length - 1));
    else if (event.key === 'PageUp') highlight(Math.max(current - PAGE, 0));
    else if (event.key === 'Enter') accept();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  if (cycleFrom !== undefined) {
    input.setAttribute(OWNS_KEYS, '');
    input.addEventListener('keyup', (event) => {
      if (event.key === 'Control') accept();
    });
  }
  list.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', (event) =>
    choose(
      matches[[...list.children].findIndex((row) => row.contains(asElement(event.target) ?? null))],
    ),
  );

  const content = element(
    'div',
    { class: `m-quick-pick${centered ? ' m-centered' : ''}`, role: 'dialog', 'aria-label': title },
    input,
    list,
    note,
  );
  // It is placed by its size, so a list that is at hand is drawn first.
  if (typeof items === 'function') setText(note, t('Loading…'));
  else show(items, emptyText);
  const popup = showPopup(content, anchor, centered ? { x: 0, y: CENTERED_TOP } : undefined);
  if (typeof items === 'function' || text) void filter();
  input.focus();
  list.children[current]?.scrollIntoView({ block: 'nearest' });
  input.setSelectionRange(input.value.length, input.value.length);
  return new Promise((resolve) =>
    popup.add(
      toDisposable(() => {
        asking.abort();
        icons.dispose();
        resolve(chosen);
      }),
    ),
  );
}
