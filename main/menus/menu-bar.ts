import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuState } from '../../shared/ipc/menus';
import type { Manifest } from '../../shared/manifests/manifest';
import { menuTemplate, type ClickFor, menuTitles } from './menu-template';
import type { Windows } from '../windows/windows';
import type { Product } from '../../shared/manifests/product';
import { shownLabel } from './drawn-menus';

/** The native application menu. */
export class MenuBar {
  titles: string[] = [];
  private state: MenuState = { disabled: [], actionSets: [], keys: {}, choices: {} };

  /** Until the renderer has sent a state, the menus have only their titles. */
  private isWhole = false;
  private isNativeInFront = false;
  private dialogs = 0;
  private shape: string | undefined;

  constructor(
    private readonly product: Product,
    private readonly manifests: () => readonly Manifest[],
    private readonly windows: Windows,
  ) {
    const { webContents } = windows.first;
    webContents.on('devtools-focused', () => this.setNativeInFront(true));
    webContents.on('devtools-closed', () => this.setNativeInFront(false));
    webContents.on('focus', () => this.setNativeInFront(this.dialogs > 0));
    app.on('browser-window-focus', () => this.setNativeInFront(this.dialogs > 0));
  }

  /** Shows a dialog of the system's, whose text fields need the Edit menu on macOS. */
  async whileNative<T>(show: () => Promise<T>): Promise<T> {
    this.setNativeInFront(++this.dialogs > 0);
    try {
      return await show();
    } finally {
      this.setNativeInFront(--this.dialogs > 0);
    }
  }

  /** Building anew closes an open menu, so a change of enablement alone is made in place. */
  update(state: MenuState): void {
    const previous = this.state;
    this.state = state;
    const withoutEnablement = (each: MenuState): string =>
      JSON.stringify({ ...each, disabled: [] });
    if ((!this.isWhole || withoutEnablement(state) !== withoutEnablement(previous)) && this.build())
      return;
    for (const id of new Set([...previous.disabled, ...state.disabled])) {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id);
      if (item) item.enabled = !state.disabled.includes(id);
    }
  }

  /** The bar takes its room before the page is laid out, so that nothing jumps. */
  showTitles(afterAnswering: (work: () => void) => void): void {
    if (this.isWhole) return;
    const titles = menuTitles(this.product, this.manifests());
    this.titles = titles.map(shownLabel);
    const install = (): unknown =>
      this.isWhole || this.install(titles.map((label) => ({ label, submenu: [] })));
    // On Linux the page draws the bar, and need not wait for this one.
    if (process.platform === 'linux') afterAnswering(install);
    else if (process.platform !== 'darwin') install();
  }

  /** Says whether the menu is another. */
  build(): boolean {
    this.isWhole = true;
    const clickFor: ClickFor = (id, argument) => (item, window) => {
      // Electron flips the mark on a click, but only the renderer knows what it should be.
      if (item.type === 'checkbox') item.checked = !item.checked;
      this.windows.used.fire();
      this.windows.send('command', id, argument, this.windows.nameOf(window));
    };
    const template = menuTemplate(
      this.product,
      this.manifests(),
      this.state,
      clickFor,
      process.platform === 'darwin',
      this.isNativeInFront,
    );
    // Most reloads of a plugin change no menu, and each menu that Electron has shown takes memory for long after.
    const shape = JSON.stringify([template, this.state.choices], (key, value: unknown) =>
      key === 'enabled' ? undefined : value,
    );
    if (shape === this.shape) return false;
    this.shape = shape;
    this.install(template);
    this.windows.send('menuTitlesChanged', this.titles);
    return true;
  }

  private install(template: MenuItemConstructorOptions[]): void {
    const menu = Menu.buildFromTemplate(template);
    Menu.setApplicationMenu(menu);
    this.titles = menu.items.map(({ label }) => shownLabel(label));
    this.windows.hideUnwantedMenus();
  }

  private setNativeInFront(isInFront: boolean): void {
    if (isInFront === this.isNativeInFront) return;
    this.isNativeInFront = isInFront;
    if (process.platform === 'darwin' && this.isWhole) this.build();
  }
}
