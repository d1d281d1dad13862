import { Geometry } from '../../shared/geometry';
import type { StartupData } from '../../shared/ipc';
import { Emitter, Listeners } from '../../shared/listeners';
import type { WindowPlace, WindowState } from '../../shared/stored-state';
import { guarded, messageOf } from '../../shared/unexpected-error';
import type { IAdaptable } from '../components/container';
import type { IWindowListener, IWorkbench } from '../contracts/workbench';
import { folderOf, type Page } from '../pages/page';
import { confirmClosing } from '../parts/saving';
import { callHost } from '../platform/host';
import { failure } from '../platform/status';
import type { Registries } from '../registries/registries';
import { HostWindow } from '../widgets/host-window';
import { ask } from '../widgets/message-dialog';
import { StateSaver } from './state-saver';
import { frontOf } from './workbench-front';
import { WorkbenchWindow } from './workbench-window';
import { mayClose } from '../pages/closing-questions';

const CASCADE = { x: 32, y: 32 };

/** The windows, and the beginning and end of their life. */
export class Workbench {
  readonly front: IWorkbench = frontOf(this);
  readonly windowListeners = new Listeners<IWindowListener>();
  /** Anything that the menus, the trim or the stored state may show. */
  readonly changed = new Emitter();
  readonly windowAdded = new Emitter<[WorkbenchWindow]>();
  readonly pageAdded = new Emitter<[Page, WorkbenchWindow]>();
  readonly recentFoldersChanged = new Emitter();
  readonly saver = new StateSaver(this);
  /** In the order of opening. */
  windows: WorkbenchWindow[] = [];
  activeWindow: WorkbenchWindow | undefined;
  recentFolders: readonly string[];
  private closing: Promise<boolean> | undefined;
  private readonly closingWindows = new Set<WorkbenchWindow>();

  constructor(
    readonly startup: StartupData,
    readonly registries: Registries,
  ) {
    this.recentFolders = startup.recentFolders;
    HostWindow.activated.add((host) => this.setActiveWindow(this.windowOf(host)));
  }

  /** The workbench window that a native one is, or that it is detached from. */
  windowOf(host: HostWindow | undefined): WorkbenchWindow | undefined {
    return this.windows.find(
      (each) => each.host === host || (host && each.activePage?.parts.holdsWindow(host)),
    );
  }

  allPages(): Page[] {
    return this.windows.flatMap((window) => window.pages);
  }

  pageWith(input: IAdaptable | undefined): Page | undefined {
    const folder = folderOf(input);
    return this.allPages().find(
      (page) => page.input === input || (folder !== undefined && page.folder === folder),
    );
  }

  /** Brings a page to the user's eyes. */
  showPage(page: Page): void {
    const window = this.windows.find((each) => each.pages.includes(page));
    window?.setActivePage(page);
    if (window && window.host !== HostWindow.active()) window.host.focus();
  }

  /** The first window is there already, and gets the first state. */
  async restore(states: readonly WindowState[]): Promise<void> {
    const first = this.add(HostWindow.first());
    first.host.place = states[0]?.place;
    for (const [index, state] of states.entries()) {
      const window = index === 0 ? first : this.add(this.childAt(state.place));
      if (state.pages.length > 0) await window.restore(state);
      else if (index > 0) window.setActivePage(undefined);
      this.windowListeners.notify((listener) => listener.windowOpened?.(window.front));
    }
    if (this.windows.length > 1) first.host.focus();
    this.setActiveWindow(first);
  }

  async openWindow(perspectiveId?: string, input?: IAdaptable): Promise<WorkbenchWindow> {
    if (perspectiveId !== undefined) this.registries.perspectives.initialState(perspectiveId);
    await HostWindow.learnScreens();
    const bounds = Geometry.copy(
      this.activeWindow?.host.place?.bounds ?? HostWindow.active().bounds,
    );
    Geometry.moveRectangle(bounds, CASCADE);
    const window = this.add(this.childAt({ bounds, maximized: false }));
    await window.openPage(perspectiveId, input);
    this.windowListeners.notify((listener) => listener.windowOpened?.(window.front));
    window.host.focus();
    this.setActiveWindow(window);
    return window;
  }

  async closeWindow(window: WorkbenchWindow): Promise<boolean> {
    if (!this.windows.includes(window)) return true;
    if (this.windows.length === 1) return this.close(false);
    if (this.closingWindows.has(window)) return false;
    this.closingWindows.add(window);
    const agreed = await mayClose(
      window.pages.flatMap(({ parts }) => parts.all()),
      window.host.shell,
      contentsOf(window),
    ).finally(() => this.closingWindows.delete(window));
    if (!agreed) return false;
    // The others may have closed while the user was being asked.
    if (this.windows.length === 1) return this.end(false);

    this.windows = this.windows.filter((other) => other !== window);
    if (this.activeWindow === window) this.setActiveWindow(this.windows.at(-1));
    await this.dismantle(window);
    window.host.dispose();
    this.changed.fire();
    return true;
  }

  /** Two requests share one question. */
  close(restart: boolean): Promise<boolean> {
    const asker = HostWindow.active().shell;
    this.closing ??= confirmClosing(this.windows.flatMap(contentsOf), asker)
      .then((agreed) => agreed && this.end(restart))
      .finally(() => (this.closing = undefined));
    return this.closing;
  }

  rememberFolder(folder: string): void {
    void guarded(async () => {
      this.recentFolders = await callHost('addRecentFolder', folder);
      this.recentFoldersChanged.fire();
      this.changed.fire();
    });
  }

  private async end(restart: boolean): Promise<boolean> {
    try {
      await this.saver.saveLast();
    } catch (error) {
      const question = {
        kind: 'warning',
        message: 'The layout of the windows could not be stored.',
        detail: messageOf(error),
      } as const;
      if (
        (await ask(HostWindow.active().shell, {
          ...question,
          answers: ['Cancel', 'Quit Anyway'],
        })) !== 'Quit Anyway'
      ) {
        this.saver.resume();
        return false;
      }
    }
    this.saver.stop();
    for (const window of this.windows) await this.dismantle(window);
    void guarded(() => callHost('quit', restart));
    return true;
  }

  private async dismantle(window: WorkbenchWindow): Promise<void> {
    // The one that shows goes last, so that no other is shown only to be closed.
    const pages = [...window.pages].sort(
      (a, b) => Number(a === window.activePage) - Number(b === window.activePage),
    );
    for (const page of pages) await window.removePage(page);
    this.windowListeners.notify((listener) => listener.windowClosed?.(window.front));
  }

  private childAt(place: WindowPlace | undefined): HostWindow {
    const host = HostWindow.child('workbench', place?.bounds ?? HostWindow.active().bounds);
    if (place?.maximized) void guarded(() => callHost('maximizeWindow', host.name));
    return host;
  }

  private add(host: HostWindow): WorkbenchWindow {
    if (this.saver.isStopped) throw failure('The workbench is closed.');
    const window = new WorkbenchWindow(this, host);
    this.windows = [...this.windows, window];
    this.activeWindow ??= window;
    this.windowAdded.fire(window);
    return window;
  }

  private setActiveWindow(window: WorkbenchWindow | undefined): void {
    const previous = this.activeWindow;
    if (window && window !== previous) {
      this.activeWindow = window;
      if (previous)
        this.windowListeners.notify((listener) => listener.windowDeactivated?.(previous.front));
      this.windowListeners.notify((listener) => listener.windowActivated?.(window.front));
    }
    this.changed.fire();
  }
}

/** All that would end with the window. Its shell holds all but the detached windows. */
function contentsOf(window: WorkbenchWindow) {
  const { shell } = window.host;
  return [
    shell,
    ...window.pages
      .flatMap((page) => page.contents())
      .filter(({ element }) => !shell.element.contains(element)),
  ];
}
