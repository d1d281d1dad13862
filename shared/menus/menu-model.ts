// Menus as plain data. The native menu bar and the one that a window draws are both renderings of it.

export interface CommandItem {
  kind: 'command';
  commandId: string;
  /** For an item of a command that is a submenu. */
  argument?: string;
  label: string;
  enabled: boolean;
  /** Only for an item that has a check mark. */
  checked?: boolean;
  /** As `normalizeKeys` writes it. */
  key?: string;
}

export interface Menu {
  kind: 'menu';
  /** The id of the command that is this submenu, or else the path that manifests know the menu by. It is never shown. */
  id: string;
  label: string;
  enabled: boolean;
  items: MenuItem[];
}

export type MenuItem =
  | CommandItem
  | Menu
  | { kind: 'separator' }
  /** Says why a menu is empty. */
  | { kind: 'note'; label: string };

export const SEPARATOR: MenuItem = Object.freeze({ kind: 'separator' });

/** The ids of the workbench's own menus. */
export const MenuId = Object.freeze({
  file: 'File',
  edit: 'Edit',
  selection: 'Selection',
  view: 'View',
  navigate: 'Navigate',
  window: 'Window',
  help: 'Help',
});

/** One item of a command that is a submenu. */
export interface MenuChoice {
  argument: string;
  label: string;
  checked?: boolean;
  disabled?: boolean;
}

/** What the menus depend on, beside the product and the manifests. It is that of one window. */
export interface MenuState {
  /** The ids of the commands that cannot run now. */
  disabled: string[];
  actionSets: string[];
  /** Each command's key, where it has one. */
  keys: Record<string, string>;
  /** The items of each command that is a submenu. */
  choices: Record<string, MenuChoice[]>;
}

/** The state before the renderer has worked one out. */
export const initialMenuState = (): MenuState => ({
  disabled: [],
  actionSets: [],
  keys: {},
  choices: {},
});

/** The names of the menus that lead to a command, from the `menu` of its declaration. */
export const menuPathOf = ({ menu = '' }: { menu?: string }): string[] =>
  menu.split('/').flatMap((name) => name.trim() || []);

/** Puts the separator between each two neighbours that are not in one group. */
export function separated<Entry extends { group?: string }, Item>(
  entries: readonly Entry[],
  itemOf: (entry: Entry) => Item,
  separator: Item,
): Item[] {
  return entries.flatMap((entry, index) =>
    index > 0 && entry.group !== entries[index - 1]?.group
      ? [separator, itemOf(entry)]
      : [itemOf(entry)],
  );
}
