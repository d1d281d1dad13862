// Sorts commands into the tree of menus that their `menu` paths describe.
import type { CommandDeclaration } from '../commands/built-in-commands';
import { translateGroup } from '../l10n/translate';
import { MenuId, menuPathOf } from './menu-items';

/** A menu with the commands and submenus that belong in it, in their order. */
export interface MenuOutline {
  /** The path by which manifests know the menu. */
  id: string;
  label: string;
  entries: ({ group?: string } & ({ command: CommandDeclaration } | { submenu: MenuOutline }))[];
}

/** The menus that plugins add come after these, and before the trailing ones. */
const LEADING_MENUS: string[] = [
  MenuId.file,
  MenuId.edit,
  MenuId.selection,
  MenuId.view,
  MenuId.navigate,
];
const TRAILING_MENUS: string[] = [MenuId.window, MenuId.help];

/** Negative for a leading menu, positive for a trailing one, and zero for a plugin's. */
function rankOf({ id }: MenuOutline): number {
  if (LEADING_MENUS.includes(id)) return LEADING_MENUS.indexOf(id) - LEADING_MENUS.length;
  return TRAILING_MENUS.indexOf(id) + 1;
}

/** File > New, to which any plugin can add, opens its menu together with New File. Other submenus come where they are first named. */
function addSubmenu({ entries }: MenuOutline, submenu: MenuOutline): void {
  if (submenu.id === MenuId.new) entries.unshift({ group: entries[0]?.group, submenu });
  else entries.push({ group: 'submenus', submenu });
}

/** Returns the menus of the bar, from left to right. A command without a `menu` is in none of them. */
export function layOutMenuBar(commands: readonly CommandDeclaration[]): MenuOutline[] {
  const bar: MenuOutline[] = [];
  const byId = new Map<string, MenuOutline>();
  const menuAt = (path: readonly string[]): MenuOutline => {
    const id = path.join('/');
    const known = byId.get(id);
    if (known) return known;
    const menu: MenuOutline = { id, label: translateGroup(path.at(-1) ?? '', 'menu'), entries: [] };
    byId.set(id, menu);
    if (path.length === 1) bar.push(menu);
    else addSubmenu(menuAt(path.slice(0, -1)), menu);
    return menu;
  };
  for (const command of commands) {
    const path = menuPathOf(command);
    if (path.length > 0) menuAt(path).entries.push({ group: command.group, command });
  }
  return bar.sort((a, b) => rankOf(a) - rankOf(b));
}
