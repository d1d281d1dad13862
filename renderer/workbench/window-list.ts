import { Emitter, Listeners } from '../../shared/base/listeners';
import type { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import type { IWindowListener, IWorkbenchPage } from '../contracts/workbench';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { folderOf, type Page } from '../pages/page';
import type { WorkbenchWindow } from './workbench-window';

/** The workbench windows that are open, and the pages in them. */
export class WindowList {
  readonly listeners = new Listeners<IWindowListener>();
  /** Anything that the menus, the trim or the stored state may show, apart from a window's place. */
  readonly changed = new Emitter();
  readonly added = new Emitter<[WorkbenchWindow]>();
  /** In the order of opening. */
  all: readonly WorkbenchWindow[] = [];
  active: WorkbenchWindow | undefined;
  /** The workbench is on its way out. Nothing more opens, changes or is stored. */
  hasEnded = false;

  constructor(private readonly hostWindows: HostWindows) {
    hostWindows.activated.add((host) => this.activate(this.windowOf(host)));
  }

  /** The workbench window that a native one is, or that it is detached from. */
  windowOf(host: HostWindow | undefined): WorkbenchWindow | undefined {
    return this.all.find(
      (each) => each.host === host || (host && each.activePage?.parts.holdsWindow(host)),
    );
  }

  allPages(): Page[] {
    return this.all.flatMap((window) => window.pages);
  }

  pageWith(input: IAdaptable | undefined): Page | undefined {
    const folder = folderOf(input);
    return this.allPages().find(({ folders }) => folders.input === input) ?? this.pageAt(folder);
  }

  /** The page that was opened on this folder or workspace file. */
  pageAt(home: string | undefined): Page | undefined {
    return this.allPages().find(({ folders }) => home !== undefined && folders.home === home);
  }

  /** For a part that lies in no page. What stands in for a window's pages must not end with another's. */
  pageNear({ element }: Composite): IWorkbenchPage | undefined {
    const window = this.windowOf(this.hostWindows.of(element));
    if (!window || window.emptyArea.element.contains(element)) return undefined;
    return (window.activePage ?? this.allPages()[0])?.facade;
  }

  /** Brings a page to the user's eyes. */
  showPage(page: Page): void {
    const window = this.all.find((each) => each.pages.includes(page));
    window?.setActivePage(page);
    if (window && window.host !== this.hostWindows.active()) window.host.focus();
  }

  add(window: WorkbenchWindow): void {
    window.changed.add(() => this.changed.fire());
    this.all = [...this.all, window];
    this.active ??= window;
    this.added.fire(window);
  }

  remove(window: WorkbenchWindow): void {
    this.all = this.all.filter((other) => other !== window);
    if (this.active === window) this.activate(this.all.at(-1));
  }

  activate(window: WorkbenchWindow | undefined): void {
    const previous = this.active;
    if (window && window !== previous) {
      this.active = window;
      if (previous)
        this.listeners.notify((listener) => listener.windowDeactivated?.(previous.facade));
      this.listeners.notify((listener) => listener.windowActivated?.(window.facade));
    }
    this.changed.fire();
  }

  end(): void {
    this.hasEnded = true;
  }
}
