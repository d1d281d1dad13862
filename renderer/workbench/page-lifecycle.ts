import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import {
  foldersOf,
  homeOf,
  type FolderState,
  type PageState,
  type WindowState,
} from '../../shared/stored/stored-state';
import { guarded } from '../../shared/base/unexpected-error';
import type { IAdaptable } from '../components/container';
import { isOnDisk } from '../files/files';
import { mayClose } from '../pages/closing-questions';
import { folderOf, Page, type PageServices } from '../pages/page';
import { failure } from '../platform/status';
import type { FolderPreferences } from '../registries/folder-preferences';
import type { RecentFolders } from './recent-folders';
import type { WindowList } from './window-list';
import type { WorkbenchWindow } from './workbench-window';
import { WorkspaceInput } from './workspace-input';

/** Opens and closes pages. A folder's page is put away when it closes, and comes back as it was left. */
export class PageLifecycle {
  constructor(
    private readonly windows: WindowList,
    private readonly recent: RecentFolders,
    private readonly folderPreferences: FolderPreferences,
    private readonly services: PageServices,
  ) {}

  /** For what works without a page, by opening one. */
  async activeIn(window: WorkbenchWindow, perspectiveId?: string): Promise<Page> {
    return window.activePage ?? this.open(window, perspectiveId);
  }

  async open(window: WorkbenchWindow, perspectiveId?: string, input?: IAdaptable): Promise<Page> {
    const { main, perspectives } = this.services;
    const place: FolderState =
      input instanceof WorkspaceInput ? input.state : { folder: folderOf(input) };
    const home = homeOf(place);
    if (perspectiveId !== undefined) perspectives.initialState(perspectiveId);
    const isPutAway = home !== undefined && !this.windows.pageAt(home);
    const stored = isPutAway ? await main.call('readFolderState', home) : undefined;
    const perspective = perspectiveId ?? perspectives.getDefaultPerspective();
    const page = await this.add(
      window,
      { ...(stored ?? { perspective, perspectives: [], parts: [], recent: [] }), ...place },
      input instanceof WorkspaceInput ? undefined : input,
    );
    if (perspectiveId !== undefined) page.perspectives.switchTo(perspectiveId);
    window.setActivePage(page);
    if (home !== undefined) void guarded(() => this.recent.add(home));
    await page.parts.whenRestored();
    return page;
  }

  async restore(window: WorkbenchWindow, { pages, activePage }: WindowState): Promise<void> {
    for (const state of pages) await this.add(window, state, undefined);
    window.setActivePage(window.pages[activePage] ?? window.pages[0]);
  }

  /** Asks nothing. */
  async remove(window: WorkbenchWindow, page: Page): Promise<void> {
    if (!window.pages.includes(page)) return;
    const { main, texts } = this.services;
    const { home } = page.folders;
    if (home !== undefined)
      guarded(() =>
        main.send(
          'writeFolderState',
          home,
          texts.discardingChanges(() => page.toState()),
        ),
      );
    await window.remove(page);
  }

  private async close(window: WorkbenchWindow, page: Page): Promise<boolean> {
    if (!window.pages.includes(page)) return true;
    if (
      !(await mayClose(this.services.saver, page.parts.all(), window.host.shell, page.contents()))
    )
      return false;
    await this.remove(window, page);
    return true;
  }

  private async add(
    window: WorkbenchWindow,
    state: PageState,
    input: IAdaptable | undefined,
  ): Promise<Page> {
    const preferences = this.holdPreferences(foldersOf(state).map(({ path }) => path));
    try {
      await Promise.all([Page.prepare(state, this.services), preferences.loaded]);
      if (window.host.shell.isDisposed()) throw failure(t('This window is closed.'));
    } catch (error) {
      preferences.dispose();
      throw error;
    }
    const owner = {
      facade: window.facade,
      pageArea: window.trim.pageArea,
      close: () => this.close(window, page),
    };
    const page: Page = new Page(owner, this.services, state, input);
    this.keepHolding(page, preferences);
    window.add(page);
    page.parts.restoreUnsaved();
    return page;
  }

  private holdPreferences(folders: readonly string[]): Disposable & { loaded: Promise<unknown> } {
    const held = folders.filter(isOnDisk).map((folder) => this.folderPreferences.hold(folder));
    return {
      loaded: Promise.all(held.map(({ loaded }) => loaded)),
      dispose: () => held.forEach((each) => each.dispose()),
    };
  }

  private keepHolding(page: Page, first: Disposable): void {
    let held = first;
    page.folders.changed.add(() => {
      const before = held;
      held = this.holdPreferences(page.folders.paths);
      before.dispose();
    });
    this.services.bindings.dependantsOf(page.facade).add({ dispose: () => held.dispose() });
  }
}
