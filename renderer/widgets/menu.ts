// Shows actions, which plugins make as they run, as items of the menu model.
import type { Point } from '../../shared/layout/geometry';
import { separated, type CommandItem, type GroupedItem } from '../../shared/menus/menu-items';
import { isChecked, isEnabled, type IAction } from './action';
import { openMenu, type ItemHandler } from './menu-list';

/** An item of a pop-up menu, with its icon and what choosing it does. */
export interface PopupEntry extends GroupedItem, Pick<IAction, 'image' | 'run'> {
  item: CommandItem;
}

/**
 * Opens a pop-up menu of actions. It does nothing if the list is empty.
 * @param anchor the element below which the menu opens
 * @param at a point in the anchor's window at which to open the menu instead
 */
export function showMenu(anchor: Element, actions: readonly IAction[], at?: Point): void {
  showEntries(
    anchor,
    actions.map((action) => entryOf(action)),
    at,
  );
}

/** @param defaultKey is shown if the action names no key itself */
export function entryOf(action: IAction, defaultKey?: string): PopupEntry {
  const { id, label, group, image, key = defaultKey } = action;
  const state = { enabled: isEnabled(action), checked: isChecked(action) };
  return {
    item: { kind: 'command', commandId: id, label, key, ...state },
    group,
    image,
    run: () => action.run(),
  };
}

export function showEntries(anchor: Element, entries: readonly PopupEntry[], at?: Point): void {
  if (entries.length === 0) return;
  // Nothing keeps the ids of two plugins' actions apart, so an entry is found by its item.
  const byItem = new Map(entries.map((entry) => [entry.item, entry]));
  const handler: ItemHandler = {
    run: (item) => byItem.get(item)?.run(),
    imageOf: (item) => byItem.get(item)?.image,
  };
  openMenu(anchor, separated(entries), handler, at);
}
