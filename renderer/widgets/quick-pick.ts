import { DisposableStore, toDisposable } from '../../shared/disposable';
import { element, setAttributes, uniqueId } from '../platform/dom';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { Icon } from './icon';
import { showPopup } from './popup';

export interface QuickPickItem {
  label: string;
  detail?: string;
  image?: ImageDescriptor;
}

const MAX_ROWS = 200;

/** Shows a list with a filter below the anchor. Undefined means that the user chose nothing. */
export function showQuickPick<T extends QuickPickItem>(
  anchor: Element,
  title: string,
  items: readonly T[],
): Promise<T | undefined> {
  const list = element('div', { role: 'listbox', id: uniqueId(), 'aria-label': title });
  const input = element('input', {
    role: 'combobox',
    'aria-label': title,
    'aria-expanded': true,
    'aria-controls': list.id,
    placeholder: 'Type to filter',
  });
  const note = element('p', 'm-muted');
  const icons = new DisposableStore();
  let matches: T[] = [];
  let current = 0;
  let chosen: T | undefined;

  const highlight = (index: number): void => {
    current = (index + list.children.length) % Math.max(1, list.children.length);
    [...list.children].forEach((row, place) =>
      setAttributes(row, { 'aria-selected': place === current }),
    );
    setAttributes(input, { 'aria-activedescendant': list.children[current]?.id });
    list.children[current]?.scrollIntoView({ block: 'nearest' });
  };
  const choose = (item: T | undefined): void => {
    chosen = item;
    if (item) popup.dispose();
  };
  const rowOf = (item: T): HTMLElement => {
    const icon = element('span', 'm-item-icon', icons.add(new Icon(item.image)).element);
    const row = element(
      'div',
      { class: 'm-item', role: 'option', id: uniqueId() },
      icon,
      item.label,
      element('span', 'm-muted', item.detail),
    );
    row.addEventListener('click', () => choose(item));
    return row;
  };
  const filter = (): void => {
    const words = input.value.toLowerCase().split(/\s+/);
    matches = items.filter(({ label, detail = '' }) =>
      words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
    );
    icons.clear();
    list.replaceChildren(...matches.slice(0, MAX_ROWS).map(rowOf));
    const hidden = matches.length - MAX_ROWS;
    note.textContent =
      matches.length === 0
        ? 'Nothing matches.'
        : hidden > 0
          ? `${hidden} more. Type to narrow the list.`
          : '';
    highlight(0);
  };

  input.addEventListener('input', filter);
  input.addEventListener('keydown', (event) => {
    if (event.key === 'ArrowDown') highlight(current + 1);
    else if (event.key === 'ArrowUp') highlight(current - 1);
    else if (event.key === 'Enter') choose(matches[current]);
    else return;
    event.preventDefault();
  });
  list.addEventListener('mousedown', (event) => event.preventDefault());
  filter();
  const popup = showPopup(element('div', 'm-quick-pick', input, list, note), anchor);
  popup.add(icons);
  input.focus();
  return new Promise((resolve) => popup.add(toDisposable(() => resolve(chosen))));
}
