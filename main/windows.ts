import {
  app,
  BrowserWindow,
  dialog,
  nativeTheme,
  screen,
  type BrowserWindowConstructorOptions,
} from 'electron';
import path from 'node:path';
import type { Rectangle } from '../shared/geometry';
import { APP_ORIGIN, EVENT_CHANNEL, FIRST_WINDOW, type Events } from '../shared/ipc';
import { keepOnScreen } from '../shared/screens';
import type { WindowPlace } from '../shared/stored-state';
import { distFolder } from './installation';
import { refuseWindow } from './security';

const CHILD_NAME = /^mullion-(detached-)?\d+$/;
const DEFAULT_SIZE = { width: 1280, height: 800 };

export const workAreas = (): Rectangle[] =>
  screen.getAllDisplays().map((display) => display.workArea);

/** The native windows. The renderer decides when one closes, since only it knows what is unsaved. */
export class Windows {
  readonly first: BrowserWindow;
  private readonly byName = new Map<string, BrowserWindow>();
  /** The renderer is running and can be asked. */
  private listening = false;
  private hung = false;

  constructor(place: WindowPlace | undefined) {
    const { workAreaSize } = screen.getPrimaryDisplay();
    this.first = new BrowserWindow({
      ...windowOptions(),
      width: Math.min(DEFAULT_SIZE.width, workAreaSize.width),
      height: Math.min(DEFAULT_SIZE.height, workAreaSize.height),
      ...(place && keepOnScreen(place.bounds, workAreas())),
      webPreferences: {
        preload: path.join(distFolder, 'preload.js'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
        // Its children's timers and frames are its own, and must keep going while it is hidden.
        backgroundThrottling: false,
      },
    });
    if (place?.maximized) this.first.maximize();
    this.adopt(FIRST_WINDOW, this.first);

    const contents = this.first.webContents;
    contents.setWindowOpenHandler((details) => {
      if (details.url !== 'about:blank' || !CHILD_NAME.test(details.frameName))
        return refuseWindow(details);
      return {
        action: 'allow',
        overrideBrowserWindowOptions: windowOptions(),
      };
    });
    contents.on('did-create-window', (window, { frameName }) => {
      this.adopt(frameName, window);
      this.removeMenusOfDetached();
      this.reportBounds(frameName, window);
    });
    contents.on('unresponsive', () => (this.hung = true));
    contents.on('responsive', () => (this.hung = false));
    contents.on('render-process-gone', () => void this.offerRestart());
    app.on('before-quit', (event) => {
      if (!this.canAsk()) return;
      event.preventDefault();
      this.send('quitRequested');
    });
    void this.first.loadURL(`${APP_ORIGIN}/index.html`);
  }

  rendererStarted(): void {
    this.listening = true;
    this.reportBounds(FIRST_WINDOW, this.first);
  }

  send<K extends keyof Events>(name: K, ...args: Parameters<Events[K]>): void {
    if (!this.first.isDestroyed()) this.first.webContents.send(EVENT_CHANNEL, name, args);
  }

  get(name: string): BrowserWindow | undefined {
    return this.byName.get(name);
  }

  nameOf(window: unknown): string | undefined {
    return [...this.byName].find(([, candidate]) => candidate === window)?.[0];
  }

  focus(name: string): void {
    const window = this.get(name);
    if (window?.isMinimized()) window.restore();
    window?.show();
  }

  /** The first window holds the renderer of all the others, so it only hides. */
  close(name: string): void {
    if (name === FIRST_WINDOW) this.first.hide();
    else this.get(name)?.destroy();
  }

  quit(restart: boolean): void {
    this.listening = false;
    if (restart) app.relaunch();
    app.quit();
  }

  /** Setting the application menu puts it on every window. */
  removeMenusOfDetached(): void {
    for (const [name, window] of this.byName) if (name.includes('detached')) window.removeMenu();
  }

  private canAsk(): boolean {
    return this.listening && !this.hung;
  }

  private adopt(name: string, window: BrowserWindow): void {
    this.byName.set(name, window);
    const moved = (): void => this.reportBounds(name, window);
    window.on('move', moved).on('resize', moved).on('maximize', moved).on('unmaximize', moved);
    window.on('focus', () => this.send('windowFocused', name));
    window.on('closed', () => this.byName.delete(name));
    window.on('close', (event) => {
      if (!this.canAsk()) return;
      event.preventDefault();
      this.send('closeRequested', name);
    });
  }

  private reportBounds(name: string, window: BrowserWindow): void {
    if (window.isMinimized()) return;
    const { x, y } = window.getContentBounds();
    this.send(
      'windowMoved',
      name,
      { x, y },
      { bounds: window.getNormalBounds(), maximized: window.isMaximized() },
    );
  }

  private async offerRestart(): Promise<void> {
    if (!this.listening) return;
    this.listening = false;
    const message = 'Mullion’s window has crashed.';
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message,
      buttons: ['Restart', 'Quit'],
    });
    this.quit(response === 0);
  }
}

function windowOptions(): BrowserWindowConstructorOptions {
  // The colour is the stylesheet's --m-background, so that nothing flashes before the first paint.
  const backgroundColor = nativeTheme.shouldUseDarkColors ? '#1e1f23' : '#ffffff';
  return { title: 'Mullion', backgroundColor, minWidth: 200, minHeight: 120 };
}
