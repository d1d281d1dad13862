// Draws the items of the menu model as a pop-up menu.
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { translateKey } from '../../shared/commands/key-names';
import type { Point } from '../../shared/layout/geometry';
import type { CommandItem, MenuItem } from '../../shared/menus/menu-items';
import { element, setAttributes, windowOf } from '../platform/dom';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { glyph } from './glyph';
import { Icon } from './icon';
import { runForUser } from './notifications';
import { placeInWindow, showPopup } from './popup';

/** What a drawn menu needs beside its items, which are plain data. */
export interface ItemHandler {
  run(item: CommandItem): unknown;
  imageOf?(item: CommandItem): ImageDescriptor | undefined;
  /** Called when Left or Right is pressed and leads to no submenu. A menu bar then opens the next menu. */
  sideways?(step: 1 | -1): void;
}

type LabelledItem = Exclude<MenuItem, { kind: 'separator' }>;

/** The pointer may cross other items on its way into a submenu. */
const HOVER_MS = 150;
const PADDING = 5;

// Not translated: ARIA prescribes these names of keys.
const ARIA_KEYS: Record<string, string> = {
  Ctrl: 'Control',
  Option: 'Alt',
  Cmd: 'Meta',
  Super: 'Meta',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
};

/** Opens a menu at a point, or else below the anchor. Disposing the result closes it. */
export function openMenu(
  anchor: Element,
  items: readonly MenuItem[],
  handler: ItemHandler,
  at?: Point,
): DisposableStore {
  const list = new MenuList(items, {
    ...handler,
    run(item) {
      popup.dispose();
      void runForUser(anchor.ownerDocument, () => handler.run(item));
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
  private readonly usable = new Map<HTMLElement, LabelledItem>();
  private readonly icons = new DisposableStore();
  private submenu: { item: HTMLElement; list: MenuList } | undefined;
  private hovering: number | undefined;

  /** @param back closes this level, if it is a submenu */
  constructor(
    entries: readonly MenuItem[],
    private readonly handler: ItemHandler,
    private readonly back?: () => void,
  ) {
    this.element.append(
      ...entries.map((entry) =>
        entry.kind === 'separator' ? element('div', 'm-menu-line') : this.itemOf(entry),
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

  private itemOf(entry: LabelledItem): HTMLElement {
    const { label } = entry;
    const enabled = entry.kind !== 'note' && entry.enabled;
    const isSubmenu = entry.kind === 'menu';
    const command = entry.kind === 'command' ? entry : undefined;
    const checked = command?.checked;
    // On macOS the key is already written with Cmd.
    const key = command?.key?.replaceAll('Meta+', 'Super+');
    const image = command && this.handler.imageOf?.(command);
    const item = element(
      'div',
      {
        class: 'm-item',
        role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
        tabindex: -1,
        'aria-label': key && label,
        'aria-checked': checked,
        'aria-disabled': !enabled || undefined,
        'aria-haspopup': isSubmenu ? 'menu' : undefined,
        'aria-keyshortcuts': key?.replace(/[A-Za-z]+/g, (name) => ARIA_KEYS[name] ?? name),
        'data-key': key && translateKey(key),
      },
      element(
        'span',
        'm-item-icon',
        checked ? glyph('check') : this.icons.add(new Icon(image)).element,
      ),
      label,
      isSubmenu ? glyph('right') : undefined,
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
      if (command) this.handler.run(command);
      else this.showSubmenuOf(item)?.focus();
    });
    return item;
  }

  private stopHovering(): void {
    windowOf(this.element).clearTimeout(this.hovering);
    this.hovering = undefined;
  }

  /** Opens the item's submenu, if it has one, and closes any other. */
  private showSubmenuOf(item: HTMLElement | undefined): MenuList | undefined {
    const { submenu } = this;
    if (submenu && submenu.item === item) return submenu.list;
    this.submenu = undefined;
    submenu?.list.dispose();
    submenu?.list.element.remove();
    submenu?.item.removeAttribute('aria-expanded');
    const entry = item && this.usable.get(item);
    if (!item || entry?.kind !== 'menu') return undefined;

    const list = new MenuList(entry.items, this.handler, () => {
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
      return this.handler.sideways?.(key === 'ArrowLeft' ? -1 : 1);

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
