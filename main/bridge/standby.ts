import electron, { app, Menu, type NativeImage, type Tray } from 'electron';
import path from 'node:path';
import { DisposableStore, toDisposable } from '../../shared/base/disposable';
import type { Greeting } from '../../shared/ipc/remote';
import { t } from '../../shared/l10n/translate';
import { metadataStampOf } from '../files/metadata-stamp';
import { distFolder } from '../installation';
import type { MenuBar } from '../menus/menu-bar';
import { nativeLabelOf } from '../menus/menu-template';
import type { Watcher } from '../watching/watcher';
import type { Windows } from '../windows/windows';

/** Every build and every package writes it anew. */
const SIGN_OF_VERSION = path.join(distFolder, 'product.json');
const TRAY_ICON_SIZE = 32;
const ANSWER_MS = 20;

/** The time between closing the last window and opening the next, for a user who has the app stay ready. */
export class Standby {
  private readonly versionAtStart = metadataStampOf(SIGN_OF_VERSION);
  private state: { over: Promise<void>; owned: DisposableStore } | undefined;

  constructor(
    private readonly productName: string,
    private readonly icon: () => NativeImage,
    private readonly windows: Windows,
    private readonly menuBar: MenuBar,
    private readonly watcher: Watcher,
  ) {
    app.on('activate', () => this.wake());
    // Nothing is lost with it, and nobody has asked for a window.
    windows.crashed.add(() => this.isOn && windows.quit());
  }

  get isOn(): boolean {
    return this.state !== undefined;
  }

  /** An update has replaced or removed the files that this process was started from. */
  get isOutdated(): boolean {
    return metadataStampOf(SIGN_OF_VERSION) !== this.versionAtStart;
  }

  begin(): void {
    const { windows } = this;
    const owned = new DisposableStore();
    const over = new Promise<void>((resolve) => owned.add(toDisposable(resolve)));
    this.state = { over, owned };
    const items = [
      {
        label: nativeLabelOf(t('Open {name}', { name: this.productName }, 'the app')),
        click: () => this.wake(),
      },
      { label: nativeLabelOf(t('Quit')), click: () => windows.quit() },
    ];
    this.menuBar.showOnly(items);
    // On macOS the Dock shows that it runs.
    if (process.platform !== 'darwin') {
      const tray = this.trayWith(Menu.buildFromTemplate(items));
      owned.add(toDisposable(() => tray.destroy()));
    }
    owned.add(
      this.watcher.watch(SIGN_OF_VERSION, 'entry', () => this.isOutdated && windows.quit()),
    );
  }

  /** Settles when a window is wanted. */
  async whenOver(): Promise<void> {
    await this.state?.over;
  }

  wake(): void {
    const { state } = this;
    if (!state) return;
    this.state = undefined;
    state.owned.dispose();
  }

  /** @param installation the dist folder of the command that greets */
  greet(installation: string): Greeting {
    const isEnding = this.isOn && (installation !== distFolder || this.isOutdated);
    // The answer goes out first.
    if (isEnding) setTimeout(() => this.windows.quit(), ANSWER_MS);
    return { isEnding };
  }

  private trayWith(menu: Menu): Tray {
    const tray = new electron.Tray(this.icon().resize({ width: TRAY_ICON_SIZE }));
    tray.setToolTip(t('{name} is ready to open.', { name: this.productName }));
    tray.setContextMenu(menu);
    return tray.on('click', () => this.wake());
  }
}
