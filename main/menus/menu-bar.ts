import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import { MenuModel } from '../../shared/menus/menu-model';
import { initialMenuState, type MenuState } from '../../shared/menus/menu-items';
import type { Manifest } from '../../shared/manifests/manifest';
import {
  menuTemplate,
  nativeLabelOf,
  titlesWithMnemonics,
  type TemplateOptions,
} from './menu-template';
import type { Windows } from '../windows/windows';
import type { Product } from '../../shared/manifests/product';

/** The native application menu. On Linux it is hidden, and serves a desktop that shows menus in a bar of its own. */
export class MenuBar {
  private state = initialMenuState();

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
    this.dialogs++;
    this.setNativeInFront(true);
    try {
      return await show();
    } finally {
      this.dialogs--;
      this.setNativeInFront(this.dialogs > 0);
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

  /** On Windows, the bar takes its room before the page is laid out, so that nothing jumps. */
  showTitles(): void {
    if (this.isWhole || process.platform !== 'win32') return;
    this.install(
      titlesWithMnemonics(this.model().titles()).map((label) => ({ label, submenu: [] })),
    );
  }

  /** While no window is open, no command can run. The next state brings the menus back. */
  showOnly(items: MenuItemConstructorOptions[]): void {
    this.isWhole = false;
    this.shape = undefined;
    this.install([{ label: nativeLabelOf(this.product.name), submenu: items }]);
  }

  /** Says whether the menu is another. */
  build(): boolean {
    this.isWhole = true;
    const clickFor: TemplateOptions['clickFor'] = (id, argument) => (item, window) => {
      // Electron flips the mark on a click, but only the renderer knows what it should be.
      if (item.type === 'checkbox') item.checked = !item.checked;
      this.windows.used.fire();
      this.windows.send('command', id, argument, this.windows.nameOf(window));
    };
    const template = menuTemplate(this.model(), {
      productName: this.product.name,
      mac: process.platform === 'darwin',
      hasMnemonics: process.platform === 'win32',
      isNativeInFront: this.isNativeInFront,
      clickFor,
    });
    // Most reloads of a plugin change no menu, and each menu that Electron has shown takes memory for long after.
    const shape = JSON.stringify([template, this.state.choices], (key, value: unknown) =>
      key === 'enabled' ? undefined : value,
    );
    if (shape === this.shape) return false;
    this.shape = shape;
    this.install(template);
    return true;
  }

  private model(): MenuModel {
    return new MenuModel(this.product, this.manifests(), this.state);
  }

  private install(template: MenuItemConstructorOptions[]): void {
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    this.windows.hideUnwantedMenus();
  }

  private setNativeInFront(isInFront: boolean): void {
    if (isInFront === this.isNativeInFront) return;
    this.isNativeInFront = isInFront;
    if (process.platform === 'darwin' && this.isWhole) this.build();
  }
}
