import { app, BrowserWindow, Menu, screen, type BrowserWindowConstructorOptions } from 'electron';
import { once } from 'node:events';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Rectangle } from '../../shared/layout/geometry';
import { EVENT_CHANNEL, type Events } from '../../shared/ipc/contract';
import { FIRST_WINDOW } from '../../shared/ipc/windows';
import { PAGE_URL } from '../../shared/ipc/app';
import { keepOnScreen } from '../../shared/layout/screens';
import type { WindowPlacement } from '../../shared/stored/stored-state';
import { distFolder } from '../installation';
import { refuseWindow } from './security';
import { Emitter } from '../../shared/base/listeners';
import type { Theme } from './theme';
import { asksForSandbox, knowsWindowPositions, mayStartHidden } from './window-rules';
import { FrameOffset } from './frame-offset';

const CHILD_NAME = /^mullion-(detached-)?\d+$/;
/** A plugin that is slow to load does not keep the window from the user. */
const LONGEST_HIDDEN_MS = 700;
const DRAWS_MENUS = process.platform === 'linux';
const DEFAULT_SIZE = { width: 1280, height: 800 };

export const workAreas = (): Rectangle[] =>
  screen.getAllDisplays().map((display) => display.workArea);

type WindowIcon = BrowserWindowConstructorOptions['icon'];

/** The native windows. The renderer decides when one closes, since only it knows what is unsaved. */
export class Windows {
  readonly first: BrowserWindow;
  private readonly byName = new Map<string, BrowserWindow>();
  private readonly frame = new FrameOffset();
  /** The user has done something that the renderer should answer. */
  readonly used = new Emitter();
  readonly crashed = new Emitter();
  readonly knowPlaces = knowsWindowPositions(
    process.platform,
    app.commandLine.getSwitchValue('ozone-platform'),
  );
  /** The renderer is running and can be asked. */
  isListening = false;
  /** The renderer is being ended on purpose. */
  private ending = false;
  private hasShown = false;
  /** The first window was the one that was closed last, and so is in its place. */
  private wasFirstLast = true;

  /** @param offscreen for a run without a window, whose one page is never shown */
  constructor(
    place: WindowPlacement | undefined,
    theme: Theme,
    icon: WindowIcon,
    private readonly offscreen = false,
  ) {
    const bounds = place
      ? keepOnScreen(place.bounds, workAreas())
      : centred(screen.getPrimaryDisplay().workArea);
    const sandbox = asksForSandbox(
      process.versions.electron,
      app.commandLine.hasSwitch('no-sandbox'),
    );
    this.first = new BrowserWindow({
      ...windowOptions(theme, icon),
      ...bounds,
      // A page that shows waits for the GPU process to start. A hidden one can run its scripts meanwhile.
      show: !offscreen && !mayStartHidden(process.versions.electron, !this.knowPlaces),
      paintWhenInitiallyHidden: offscreen,
      webPreferences: {
        preload: path.join(distFolder, 'preload.js'),
        sandbox,
        contextIsolation: true,
        spellcheck: false,
        // Its children's timers and frames are its own, and must keep going while it is hidden.
        backgroundThrottling: false,
        // Without a display, any other kind of window crashes Electron.
        ...(offscreen && { offscreen: true, disableDialogs: true }),
      },
    });
    this.first.once('show', () => {
      this.hasShown = true;
      this.frame.learnFrom(this.first, bounds);
    });
    setTimeout(() => this.showFirst(), LONGEST_HIDDEN_MS);
    // Only the window manager knows how large that will be, and the page must know it for its first layout.
    if (place?.maximized) {
      this.first.maximize();
      this.first.show();
    }
    this.adopt(FIRST_WINDOW, this.first);

    const contents = this.first.webContents;
    contents.setWindowOpenHandler((details) => {
      if (offscreen) return { action: 'deny' };
      if (details.url !== 'about:blank' || !CHILD_NAME.test(details.frameName))
        return refuseWindow(details);
      return {
        action: 'allow',
        overrideBrowserWindowOptions: {
          ...windowOptions(theme, icon),
          webPreferences: { sandbox },
        },
      };
    });
    contents.on('did-create-window', (window, { frameName, options }) => {
      this.frame.learnFrom(window, options);
      this.adopt(frameName, window);
      this.hideUnwantedMenus();
      this.reportBounds(frameName);
    });
    contents.on('render-process-gone', () => {
      this.isListening = false;
      if (!this.ending) this.crashed.fire();
    });
    app.on('before-quit', (event) => {
      if (!this.isListening || offscreen) return;
      event.preventDefault();
      this.used.fire();
      // At a log-out, nobody may be there to answer the question about unsaved changes.
      this.send('storeNow');
      this.send('quitRequested');
    });
    // Windows sends these at a log-off, in place of before-quit, and waits for nothing after the second.
    const storeNow = (): void => this.send('storeNow');
    this.first.on('query-session-end', storeNow).on('session-end', storeNow);
    void this.first.loadURL(PAGE_URL);
  }

  send<K extends keyof Events>(name: K, ...args: Parameters<Events[K]>): void {
    if (!this.first.isDestroyed()) this.first.webContents.send(EVENT_CHANNEL, name, args);
  }

  showFirst(): void {
    if (!this.hasShown && !this.offscreen && !this.first.isDestroyed()) this.first.show();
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

  reportBounds(name: string): void {
    const window = this.get(name);
    if (!window || window.isMinimized()) return;
    const { x, y } = window.getContentBounds();
    this.send(
      'windowMoved',
      name,
      this.knowPlaces ? { x, y } : undefined,
      this.frame.placeOf(window),
    );
  }

  /** The first window holds the renderer of all the others, so it only hides. */
  close(name: string): void {
    if (name === FIRST_WINDOW) this.first.hide();
    else this.get(name)?.destroy();
  }

  /** Ends the renderer if it still runs, and starts it again in the first window. */
  async restartRenderer(): Promise<void> {
    const contents = this.first.webContents;
    this.isListening = false;
    if (!contents.isCrashed()) {
      this.ending = true;
      const gone = once(contents, 'render-process-gone');
      process.kill(contents.getOSProcessId(), 'SIGKILL');
      await gone;
      this.ending = false;
    }
    // Electron is still tidying up while it tells of a crash.
    await setImmediate();
    this.first.show();
    for (const [name, window] of this.byName) if (name !== FIRST_WINDOW) window.destroy();
    contents.reload();
  }

  /** Takes all windows off the screen at once. The renderer can no longer be asked. */
  hideAll(): void {
    this.isListening = false;
    this.wasFirstLast = this.first.isVisible();
    this.first.hide();
    for (const [name, window] of this.byName) if (name !== FIRST_WINDOW) window.hide();
  }

  /**
   * Loads the page anew in the hidden first window, for a start that may come much later.
   * @param place that of the window that was closed last
   */
  prepare(place: WindowPlacement | undefined): void {
    for (const [name, window] of this.byName) if (name !== FIRST_WINDOW) window.destroy();
    if (place && !this.wasFirstLast) {
      this.first.unmaximize();
      this.first.setBounds(keepOnScreen(place.bounds, workAreas()));
    }
    this.first.webContents.reload();
  }

  /** Shows the prepared window. Its start has no GPU process to wait for, and so runs while the window is mapped. */
  showPrepared(place: WindowPlacement | undefined): void {
    if (place?.maximized) this.first.maximize();
    this.first.show();
  }

  /** @param end for whatever else is to end the app, such as an installer */
  quit(end = (): void => app.quit()): void {
    this.ending = true;
    this.isListening = false;
    end();
  }

  /** Setting the application menu puts it on every window. */
  hideUnwantedMenus(): void {
    // A window that gets its first menu shows the bar, unless it is still set to hide it.
    if (!Menu.getApplicationMenu()) return;
    for (const [name, window] of this.byName) {
      if (name.includes('detached')) window.removeMenu();
      // The bar has been made hidden. From here on, Alt does not bring it up either.
      else if (DRAWS_MENUS) window.setAutoHideMenuBar(false);
    }
  }

  private adopt(name: string, window: BrowserWindow): void {
    this.byName.set(name, window);
    const moved = (): void => this.reportBounds(name);
    window.on('move', moved).on('resize', moved).on('maximize', moved).on('unmaximize', moved);
    window.on('focus', () => this.send('windowFocused', name));
    window.on('closed', () => {
      if (this.byName.get(name) === window) this.byName.delete(name);
    });
    window.webContents.on('input-event', (_event, { type }) => {
      if (/^(mouseDown|rawKeyDown|keyDown)$/.test(type)) this.used.fire();
    });
    window.on('close', (event) => {
      if (!this.isListening) return;
      event.preventDefault();
      this.used.fire();
      this.send('closeRequested', name);
    });
  }
}

function centred(area: Rectangle): Rectangle {
  const width = Math.min(DEFAULT_SIZE.width, area.width);
  const height = Math.min(DEFAULT_SIZE.height, area.height);
  return {
    x: area.x + Math.floor((area.width - width) / 2),
    y: area.y + Math.floor((area.height - height) / 2),
    width,
    height,
  };
}

function windowOptions(theme: Theme, icon: WindowIcon): BrowserWindowConstructorOptions {
  return {
    title: app.getName(),
    icon,
    backgroundColor: theme.background,
    autoHideMenuBar: DRAWS_MENUS,
    minWidth: 200,
    minHeight: 120,
  };
}
