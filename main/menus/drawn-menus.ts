import { Menu, type BrowserWindow, type MenuItem } from 'electron';
import type { DrawnMenuItem } from '../../shared/ipc/menus';

export const shownLabel = (label: string): string => label.replaceAll('&&', '&');

/**
 * The application menu, for the windows that draw it themselves. On Linux, Electron's own bar takes the
 * desktop's colours whatever the theme is.
 */
export class DrawnMenus {
  /** The menu may be built anew while the user looks at this one. */
  private lastRead: Menu | null = null;

  read(): DrawnMenuItem[] {
    this.lastRead = Menu.getApplicationMenu();
    return this.lastRead?.items.map(describe) ?? [];
  }

  click(path: readonly number[], window: BrowserWindow | undefined): void {
    let item: Partial<MenuItem> | undefined = { submenu: this.lastRead ?? undefined };
    for (const index of path) item = item?.submenu?.items[index];
    (item?.click as ((event: object, window?: BrowserWindow) => void) | undefined)?.({}, window);
  }
}

function describe(item: MenuItem): DrawnMenuItem {
  return {
    label: shownLabel(item.label),
    enabled: item.enabled,
    checked: item.type === 'checkbox' ? item.checked : undefined,
    key: item.accelerator || item.sublabel || undefined,
    items: item.submenu?.items.map(describe),
  };
}
