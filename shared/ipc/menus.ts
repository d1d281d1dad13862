// The native menu bar.
import type { MenuState } from '../menus/menu-items';

export interface MenuCalls {
  /** The state is that of the focused window. */
  updateMenu(state: MenuState): void;
}

export interface MenuEvents {
  command(id: string, argument: string | undefined, window: string | undefined): void;
}
