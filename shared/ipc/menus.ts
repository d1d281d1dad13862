// The menu bar.

export interface MenuChoice {
  argument: string;
  label: string;
  checked?: boolean;
  disabled?: boolean;
}

/** What the menu bar needs to know about the focused window. */
export interface MenuState {
  disabled: string[];
  actionSets: string[];
  /** Each command's key, where it has one. */
  keys: Record<string, string>;
  /** The items of each command that is a submenu. */
  choices: Record<string, MenuChoice[]>;
}

/** An item of the application menu, for a window that draws the menus itself. */
export interface DrawnMenuItem {
  /** Empty for a line. */
  label: string;
  enabled: boolean;
  checked?: boolean;
  key?: string;
  items?: DrawnMenuItem[];
}

export interface MenuCalls {
  updateMenu(state: MenuState): void;
  readMenus(): DrawnMenuItem[];
  /** `path` leads to an item of what `readMenus` last gave. */
  clickMenuItem(window: string, path: readonly number[]): void;
}

export interface MenuEvents {
  command(id: string, argument: string | undefined, window: string | undefined): void;
  menuTitlesChanged(titles: string[]): void;
}
