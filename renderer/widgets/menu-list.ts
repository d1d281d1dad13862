import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import type { Point } from '../../shared/layout/geometry';
import { element, setAttributes, windowOf } from '../platform/dom';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { glyph } from './glyph';
import { Icon } from './icon';
import { runForUser } from './notifications';
import { placeInWindow, showPopup } from './popup';

export interface MenuEntry {
  label: string;
  enabled: boolean;
  checked?: boolean;
  key?: string;
  image?: ImageDescriptor;
  /** Makes it a submenu. */
  items?: readonly MenuEntry[];
  run?(): unknown;
}

export const LINE: MenuEntry = Object.freeze({ label: '', enabled: false });

interface MenuOwner {
  choose(entry: MenuEntry): void;
  /** Left or Right was pressed, and leads to no submenu. */
  sideways?(step: 1 | -1): void;
}

/** The pointer may cross other items on its way into a submenu. */
const HOVER_MS = 150;
const PADDING = 5;

/** Disposing the result closes it. */
export function openMenu(
  anchor: Element,
  entries: readonly MenuEntry[],
  { at, sideways }: { at?: Point } & Pick<MenuOwner, 'sideways'>,
): DisposableStore {
  const list = new MenuList(entries, {
    sideways,
    choose(entry) {
      popup.dispose();
      void runForUser(anchor.ownerDocument, () => entry.run?.());
    },
  });
  const popup = showPopup(list.element, anchor, at);
  popup.add(list);
  list.focus();
  return popup;
}

/** One level of a menu. */
class MenuList implements Disposable {
  readonly element = element('div', { class: 'm-menu', role: 'menu', tabindex: -1 });
  private readonly usable = new Map<HTMLElement, MenuEntry>();
  private readonly icons = new DisposableStore();
  private submenu: { item: HTMLElement; list: MenuList } | undefined;
  private hovering: number | undefined;

  /** @param back closes it, if it is a submenu */
  constructor(
    entries: readonly MenuEntry[],
    private readonly owner: MenuOwner,
    private readonly back?: () => void,
  ) {
    this.element.append(
      ...entries.map((entry) =>
        entry === LINE ? element('div', 'm-menu-line') : this.itemOf(entry),
      ),
    );
    this.element.addEventListener('keydown', (event) => this.press(event));
  }

  focus(): void {
    ([...this.usable.keys()][0] ?? this.element).focus();
  }

  dispose(): void {
    this.stopHovering();
    this.submenu?.list.dispose();
    this.icons.dispose();
  }

  private itemOf(entry: MenuEntry): HTMLElement {
    const { label, enabled, checked, key, image, items } = entry;
    const item = element(
      'div',
      {
        class: 'm-item',
        role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
        tabindex: -1,
        'aria-label': key && label,
        'aria-checked': checked,
        'aria-disabled': !enabled || undefined,
        'aria-haspopup': items && 'menu',
        'aria-keyshortcuts': key?.replaceAll('Ctrl', 'Control'),
        'data-key': key,
      },
      element(
        'span',
        'm-item-icon',
        checked ? glyph('check') : this.icons.add(new Icon(image)).element,
      ),
      label,
      items && glyph('right'),
    );
    if (!enabled) return item;
    this.usable.set(item, entry);
    item.addEventListener('pointermove', () => {
      if (item === item.ownerDocument.activeElement && this.hovering !== undefined) return;
      item.focus({ preventScroll: true });
      this.stopHovering();
      this.hovering = windowOf(item).setTimeout(() => this.showSubmenuOf(item), HOVER_MS);
    });
    item.addEventListener('click', () => {
      this.stopHovering();
      if (items) this.showSubmenuOf(item)?.focus();
      else this.owner.choose(entry);
    });
    return item;
  }

  private stopHovering(): void {
    windowOf(this.element).clearTimeout(this.hovering);
    this.hovering = undefined;
  }

  /** Closes any other. */
  private showSubmenuOf(item: HTMLElement | undefined): MenuList | undefined {
    const { submenu } = this;
    if (submenu && submenu.item === item) return submenu.list;
    this.submenu = undefined;
    submenu?.list.dispose();
    submenu?.list.element.remove();
    submenu?.item.removeAttribute('aria-expanded');
    const items = item && this.usable.get(item)?.items;
    if (!items) return undefined;

    const list = new MenuList(items, this.owner, () => {
      item.focus();
      this.showSubmenuOf(undefined);
    });
    this.submenu = { item, list };
    setAttributes(item, { 'aria-expanded': true });
    setAttributes(list.element, { class: 'm-menu m-popup', popover: 'manual' });
    list.element.addEventListener('pointerenter', () => this.stopHovering());
    this.element.append(list.element);
    list.element.showPopover();
    const { left, right, top } = item.getBoundingClientRect();
    const { offsetWidth } = list.element;
    const goesLeft = right + offsetWidth > windowOf(item).innerWidth && left >= offsetWidth;
    placeInWindow(list.element, { x: goesLeft ? left - offsetWidth : right, y: top - PADDING });
    return list;
  }

  private press(event: KeyboardEvent): void {
    const { key } = event;
    // The popup closes on these.
    if (key === 'Tab' || (key === 'Escape' && !this.back)) return;
    event.preventDefault();
    event.stopPropagation();
    this.stopHovering();
    const usable = [...this.usable.keys()];
    const index = usable.findIndex((item) => item === this.element.ownerDocument.activeElement);
    const current = usable[index];
    const opens = key === 'ArrowRight' && current?.hasAttribute('aria-haspopup');
    if (key === 'Enter' || key === ' ' || opens) return current?.click();
    if (this.back && (key === 'Escape' || key === 'ArrowLeft')) return this.back();
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      return this.owner.sideways?.(key === 'ArrowLeft' ? -1 : 1);

    const after = [...usable.slice(index + 1), ...usable.slice(0, index + 1)];
    const moves: Record<string, HTMLElement | undefined> = {
      ArrowDown: after[0],
      ArrowUp: usable.at(Math.max(index, 0) - 1),
      Home: usable[0],
      End: usable.at(-1),
    };
    const next =
      moves[key] ??
      after.find(
        (item) => key.length === 1 && item.textContent.toLowerCase().startsWith(key.toLowerCase()),
      );
    next?.focus();
    if (next) this.showSubmenuOf(undefined);
  }
}
