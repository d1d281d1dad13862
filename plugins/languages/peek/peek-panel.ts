import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import closeIcon from 'lucide-static/icons/x.svg';
import { element, Icon, ImageDescriptor, Paths, t } from 'mullion';
import type { FileLocation } from '../client/locations';
import { rangeOf, spanOf } from '../client/positions';
import { PeekPreview } from './peek-preview';

const MAX_HEIGHT = 300;
const PAGE_ROWS = 8;
const CHARACTERS_BEFORE = 12;
const CHARACTERS_AFTER = 100;

export interface PeekItem extends FileLocation {
  /** The file's path, as the user should see it. */
  label: string;
  /** The file's text, or a sentence on why it cannot be read. */
  text: Text;
}

export interface Peek {
  title: string;
  items: readonly PeekItem[];
  /** The index of the item that shows. */
  selected: number;
  open(location: FileLocation): void;
}

function rowOf({ path, range, text, label }: PeekItem, id: string): HTMLElement {
  const { from, to } = spanOf(text, range);
  const line = text.lineAt(from);
  const end = Math.min(to, line.to, from + CHARACTERS_AFTER);
  const before = text.sliceString(line.from, from).trimStart();
  return element(
    'div',
    { id, role: 'option', 'aria-selected': 'false', title: label },
    element('span', 'm-muted', `${Paths.basename(path)}:${range.start.line + 1} `),
    before.length > CHARACTERS_BEFORE ? `…${before.slice(-CHARACTERS_BEFORE)}` : before,
    element('mark', {}, text.sliceString(from, end)),
    text.sliceString(end, Math.min(line.to, end + CHARACTERS_AFTER)),
  );
}

/** A list of locations beside a preview of the selected one. */
export class PeekPanel {
  readonly dom: HTMLElement;
  private readonly list: HTMLElement;
  private readonly place = element('span', 'm-muted');
  private readonly icon = new Icon(ImageDescriptor.createFromURL(closeIcon));
  private readonly preview: PeekPreview;

  constructor(
    private readonly host: EditorView,
    private readonly peek: Peek,
    private readonly close: () => void,
  ) {
    const id = `peek-${crypto.randomUUID()}`;
    const rows = peek.items.map((item, index) => rowOf(item, `${id}-${index}`));
    this.list = element('div', { role: 'listbox', 'aria-label': peek.title, tabindex: 0 }, ...rows);
    this.preview = new PeekPreview(host);
    const closer = element(
      'button',
      { class: 'm-tool', type: 'button', 'aria-label': t('Close'), title: t('Close (Escape)') },
      this.icon.element,
    );
    this.dom = element(
      'div',
      { class: 'languages-peek', role: 'group', 'aria-label': peek.title },
      element('div', 'languages-peek-title', element('strong', {}, peek.title), this.place, closer),
      element('div', 'languages-peek-body', this.preview.view.dom, this.list),
    );
    closer.addEventListener('click', close);
    this.dom.addEventListener('keydown', (event) => this.press(event));
    this.preview.view.contentDOM.addEventListener('dblclick', (event) => this.openAt(event));
    rows.forEach((row, index) => {
      row.addEventListener('mousedown', () => this.select(index));
      row.addEventListener('dblclick', () => this.open());
    });
    this.fit();
    this.select(peek.selected);
  }

  /** Takes the width that shows of the editor, however long its lines are. */
  fit(): void {
    const { scrollDOM, contentDOM } = this.host;
    const left = contentDOM.offsetLeft;
    Object.assign(this.dom.style, {
      left: `${left}px`,
      width: `${scrollDOM.clientWidth - left}px`,
      height: `${Math.round(Math.min(MAX_HEIGHT, scrollDOM.clientHeight * 0.7))}px`,
    });
  }

  focus(): void {
    this.list.focus({ preventScroll: true });
    this.select(this.peek.selected);
    const { scrollDOM } = this.host;
    const overhang =
      this.dom.getBoundingClientRect().bottom -
      scrollDOM.getBoundingClientRect().top -
      scrollDOM.clientHeight;
    if (overhang > 0) scrollDOM.scrollTop += overhang;
  }

  dispose(): void {
    this.preview.view.destroy();
    this.icon.dispose();
  }

  private select(wanted: number): void {
    const { peek, list } = this;
    const index = Math.max(0, Math.min(wanted, peek.items.length - 1));
    const [item, row] = [peek.items[index], list.children[index] as HTMLElement | undefined];
    if (!item || !row) return;
    list.children[peek.selected]?.setAttribute('aria-selected', 'false');
    peek.selected = index;
    row.setAttribute('aria-selected', 'true');
    list.setAttribute('aria-activedescendant', row.id);
    const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), row.offsetTop);
    this.place.textContent = item.label;
    this.preview.show(item.text, item.range, item.label);
  }

  private open(range = this.peek.items[this.peek.selected]?.range): void {
    const item = this.peek.items[this.peek.selected];
    this.close();
    if (item && range) this.peek.open({ path: item.path, range });
  }

  private openAt(event: MouseEvent): void {
    const { view } = this.preview;
    const offset = view.posAtCoords(event, false);
    this.open(rangeOf(view.state.doc, { from: offset, to: offset }));
  }

  private press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { selected, items } = this.peek;
    const moves: Partial<Record<string, number>> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + PAGE_ROWS,
      PageUp: selected - PAGE_ROWS,
      Home: 0,
      End: items.length - 1,
    };
    const index = event.target === this.list ? moves[event.key] : undefined;
    if (index !== undefined) this.select(index);
    else if (event.key === 'Escape') this.close();
    else if (event.key === 'Enter' && !(event.target as Element).matches('button')) this.open();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
