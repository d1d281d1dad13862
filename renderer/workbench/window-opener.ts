import { t } from '../../shared/l10n/translate';
import { Geometry } from '../../shared/layout/geometry';
import type { WindowPlacement, WindowState } from '../../shared/stored/stored-state';
import type { IAdaptable } from '../components/container';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import type { PageLifecycle } from './page-lifecycle';
import type { WindowList } from './window-list';
import { WorkbenchWindow, type WindowRequests } from './workbench-window';

const CASCADE = { x: 32, y: 32 };

/** Opens workbench windows, new or as they were stored. */
export class WindowOpener {
  constructor(
    private readonly windows: WindowList,
    private readonly pages: PageLifecycle,
    private readonly perspectives: PerspectiveRegistry,
    private readonly hostWindows: HostWindows,
    private readonly main: MainProcess,
    private readonly productName: string,
    private readonly requests: WindowRequests,
  ) {}

  /** The first window is there already, and gets the first state. */
  async restore(states: readonly WindowState[]): Promise<void> {
    const { windows } = this;
    const first = this.add(this.hostWindows.openFirst());
    first.host.place = states[0]?.place;
    for (const [index, state] of states.entries()) {
      const window = index === 0 ? first : this.addChild(state.place);
      if (state.pages.length > 0) await this.pages.restore(window, state);
      else if (index > 0) window.setActivePage(undefined);
      this.announce(window);
    }
    if (windows.all.length > 1) first.host.focus();
    windows.activate(first);
  }

  async open(perspectiveId?: string, input?: IAdaptable): Promise<WorkbenchWindow> {
    const { windows, hostWindows } = this;
    if (perspectiveId !== undefined) this.perspectives.initialState(perspectiveId);
    await hostWindows.learnScreens();
    const bounds = Geometry.copy(windows.active?.host.place?.bounds ?? hostWindows.active().bounds);
    Geometry.moveRectangle(bounds, CASCADE);
    const window = this.addChild({ bounds, maximized: false });
    try {
      await this.pages.open(window, perspectiveId, input);
    } catch (error) {
      this.giveUp(window);
      throw error;
    }
    this.announce(window);
    window.host.focus();
    windows.activate(window);
    return window;
  }

  /** A window whose page could not be opened goes again, unless it has a page after all or is the only one left. */
  private giveUp(window: WorkbenchWindow): void {
    const { windows } = this;
    if (windows.hasEnded || !windows.all.includes(window)) return;
    if (window.pages.length > 0 || windows.all.length === 1) {
      window.setActivePage(window.activePage ?? window.pages[0]);
      this.announce(window);
      return;
    }
    windows.remove(window);
    window.host.dispose();
    windows.changed.fire();
  }

  private announce(window: WorkbenchWindow): void {
    this.windows.listeners.notify((listener) => listener.windowOpened?.(window.facade));
  }

  private addChild(place: WindowPlacement | undefined): WorkbenchWindow {
    if (this.windows.hasEnded) throw failure(t('The workbench is closed.'));
    const host = this.hostWindows.openChild(
      'workbench',
      place?.bounds ?? this.hostWindows.active().bounds,
    );
    if (place?.maximized) this.main.send('maximizeWindow', host.name);
    return this.add(host);
  }

  private add(host: HostWindow): WorkbenchWindow {
    const window = new WorkbenchWindow(host, this.requests, this.productName);
    this.windows.add(window);
    return window;
  }
}
