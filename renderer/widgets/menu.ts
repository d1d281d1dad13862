import type { Point } from '../../shared/layout/geometry';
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
  return actions.flatMap((action, index) => [
    ...(index > 0 && action.group !== actions[index - 1]?.group ? [LINE] : []),
    {
      label: action.label,
      image: action.image,
      key: action.key ?? keyOf?.(action.id),
      enabled: isEnabled(action),
      checked: isChecked(action),
      run: () => action.run(),
    },
  ]);
}
