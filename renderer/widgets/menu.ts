import type { Point } from '../../shared/layout/geometry';
import { separated } from '../../shared/menus/menu-model';
import { isChecked, isEnabled, type IAction } from './action';
import { LINE, openMenu, type MenuEntry } from './menu-list';

/** Shows a menu at a point in the anchor's window, or else below the anchor. */
export function showMenu(anchor: Element, actions: readonly IAction[], at?: Point): void {
  if (actions.length > 0) openMenu(anchor, entriesOf(actions), { at });
}

/** @param keyOf gives the key of the command with this id, if there is one */
export function entriesOf(
  actions: readonly IAction[],
  keyOf?: (id: string) => string | undefined,
): MenuEntry[] {
  const entryOf = (action: IAction): MenuEntry => ({
    label: action.label,
    image: action.image,
    key: action.key ?? keyOf?.(action.id),
    enabled: isEnabled(action),
    checked: isChecked(action),
    run: () => action.run(),
  });
  return separated(actions, entryOf, LINE);
}
