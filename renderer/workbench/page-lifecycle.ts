import type { PageState, WindowState } from '../../shared/stored/stored-state';
import { guarded } from '../../shared/base/unexpected-error';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import { mayClose } from '../pages/closing-questions';
import { folderOf, Page, type PageServices } from '../pages/page';
import { failure } from '../platform/status';
import type { FolderPreferences } from '../registries/folder-preferences';
import type { RecentFolders } from './recent-folders';
import type { WindowList } from './window-list';
import type { WorkbenchWindow } from './workbench-window';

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
    const folder = folderOf(input);
    if (perspectiveId !== undefined) perspectives.initialState(perspectiveId);
    const isPutAway = folder !== undefined && !this.windows.pageWith(input);
    const stored = isPutAway ? await main.call('readFolderState', folder) : undefined;
    const perspective = perspectiveId ?? perspectives.getDefaultPerspective();
    const page = await this.add(
      window,
      stored ?? { perspective, perspectives: [], parts: [], recent: [] },
      input,
    );
    if (perspectiveId !== undefined) page.perspectives.switchTo(perspectiveId);
    window.setActivePage(page);
    if (folder !== undefined) void guarded(() => this.recent.add(folder));
    await page.parts.whenRestored();
    return page;
  }

  async restore(window: WorkbenchWindow, { pages, activePage }: WindowState): Promise<void> {
    for (const state of pages)
      await this.add(
        window,
        state,
        state.folder === undefined ? undefined : new FolderInput(state.folder),
      );
    window.setActivePage(window.pages[activePage] ?? window.pages[0]);
  }

  /** Asks nothing. */
  async remove(window: WorkbenchWindow, page: Page): Promise<void> {
    if (!window.pages.includes(page)) return;
    const { main, texts } = this.services;
    const { folder } = page;
    if (folder !== undefined)
      guarded(() =>
        main.send(
          'writeFolderState',
          folder,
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
    const folder = folderOf(input);
    const preferences = folder === undefined ? undefined : this.folderPreferences.hold(folder);
    try {
      await Promise.all([Page.prepare(state, this.services), preferences?.loaded]);
      if (window.host.shell.isDisposed()) throw failure('This window is closed.');
    } catch (error) {
      preferences?.dispose();
      throw error;
    }
    const owner = {
      facade: window.facade,
      pageArea: window.trim.pageArea,
      close: () => this.close(window, page),
    };
    const page: Page = new Page(owner, this.services, state, input);
    if (preferences) this.services.bindings.dependantsOf(page.facade).add(preferences);
    window.add(page);
    page.parts.restoreUnsaved();
    return page;
  }
}
