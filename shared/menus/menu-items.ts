// The plain data that menus are made of. An item is known by an id, and its label is only ever shown.
import { english, translateGroup } from '../l10n/translate';

export interface CommandItem {
  kind: 'command';
  commandId: string;
  /** Which item it is, if the command is a submenu. */
  argument?: string;
  label: string;
  enabled: boolean;
  /** Undefined for an item that has no check mark. */
  checked?: boolean;
  /** The key that runs the command, as the state names it. */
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

/** An item whose separators are yet to be worked out. */
export interface GroupedItem {
  item: MenuItem;
  group?: string;
}

/** A command, or one item of a command that is a submenu, as the command palette lists it. */
export interface PaletteItem {
  id: string;
  argument?: string;
  label: string;
  /** The label in English, if that is another. */
  english?: string;
  /** The labels of the menus that lead to it. */
  menu: string[];
  keywords?: readonly string[];
  key?: string;
}

/** The ids of the workbench's own menus, which are also their English names. */
export const MenuId = Object.freeze({
  file: english('File', 'menu'),
  new: `${english('File', 'menu')}/${english('New', 'menu')}`,
  edit: english('Edit', 'menu'),
  selection: english('Selection', 'menu'),
  view: english('View', 'menu'),
  navigate: english('Navigate', 'menu'),
  window: english('Window', 'menu'),
  help: english('Help', 'menu'),
});

/** One item of a command that is a submenu. */
export interface MenuChoice {
  argument: string;
  label: string;
  checked?: boolean;
  disabled?: boolean;
}

/** What the menus depend on, beside the product and the manifests. Each window has its own state. */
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

/** The same in the user's language. */
export const menuLabelsOf = (command: { menu?: string }): string[] =>
  menuPathOf(command).map((name) => translateGroup(name, 'menu'));

/** Puts a separator between each two neighbours that are in different groups. */
export function separated(entries: readonly GroupedItem[]): MenuItem[] {
  return entries.flatMap(({ item, group }, index) =>
    index > 0 && group !== entries[index - 1]?.group ? [SEPARATOR, item] : [item],
  );
}
