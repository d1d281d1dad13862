import type { FileLocation, OpenRequest } from '../../shared/ipc/app';
import { hasCode } from '../../shared/base/error-codes';
import { Paths } from '../../shared/base/paths';
import { isWorkspaceFile } from '../../shared/stored/stored-state';
import { FileEditorInput } from '../contracts/editor-input';
import { isOnDisk, type Files } from '../files/files';
import type { Page } from '../pages/page';
import { unsavedIn } from '../parts/part-saver';
import type { MainProcess } from '../platform/main-process';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { runForUser } from '../widgets/notifications';
import type { PageLifecycle } from './page-lifecycle';
import type { WindowList } from './window-list';
import type { WindowOpener } from './window-opener';
import type { WorkbenchWindow } from './workbench-window';
import { pageInputFor, WorkspaceInput } from './workspace-input';

/** Opens the folders and files that the user asks for, each in a fitting page. */
export class FileOpener {
  /** The folders and workspace files that are being opened, by path. */
  private readonly opening = new Map<string, Promise<Page | undefined>>();

  constructor(
    private readonly windows: WindowList,
    private readonly opener: WindowOpener,
    private readonly pages: PageLifecycle,
    private readonly perspectives: PerspectiveRegistry,
    private readonly files: Files,
    private readonly main: MainProcess,
  ) {}

  /**
   * A folder or a workspace file takes the place of a page that has nothing in it, and otherwise gets a window of its own.
   * @param keepsFolders whether a page that has only folders counts as in use
   */
  async openFolder(
    window: WorkbenchWindow,
    path: string,
    perspectiveId?: string,
    keepsFolders = false,
  ): Promise<Page | undefined> {
    const home = Paths.join(path);
    const show = () => this.showFolder(window, path, perspectiveId, keepsFolders);
    if (this.windows.pageAt(home)) return show();
    // Until the page exists, a second request would make another.
    const opening = this.opening.get(home) ?? show().finally(() => this.opening.delete(home));
    this.opening.set(home, opening);
    return opening;
  }

  /** The user is told of each that cannot be opened, and the others still open. */
  async openDropped(window: WorkbenchWindow, paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      await runForUser(window.document, async () => {
        if (isWorkspaceFile(path) || (await this.isFolder(path)))
          await this.openFolder(window, path);
        else await (await this.pages.activeIn(window)).facade.openEditor(path);
      });
    }
  }

  /**
   * Opens a command line's folders and files, and gives the page that it is about. One thing that cannot be opened
   * does not stop the others.
   */
  async openRequested({ folders, files, perspective }: OpenRequest): Promise<Page | undefined> {
    const { windows } = this;
    const window = windows.active;
    if (!window) return undefined;
    const attempt = (action: () => unknown): Promise<void> => runForUser(window.document, action);
    const known = this.perspectives.findPerspectiveWithId(perspective ?? '')?.getId();

    let named: Page | undefined;
    for (const folder of folders) {
      await attempt(async () => {
        // A command line adds to what is open: it never replaces another folder.
        named = await this.openFolder(window, folder, known, true);
      });
    }
    const page = named ?? (await this.pages.activeIn(window, known));
    if (perspective !== undefined) await attempt(() => page.showPerspective(perspective));
    const open = (file: FileLocation): Promise<void> =>
      attempt(async () => {
        if (!isOnDisk(file.path) && (await this.isFolder(file.path).catch(() => false)))
          await this.openFolder(window, file.path, known, true);
        else await this.openFile(named ?? this.pageHolding(file.path) ?? page, file);
      });
    // A plugin's file system may take long, and the start does not wait for it.
    for (const file of files) if (!isOnDisk(file.path)) void open(file);
    await Promise.all(files.filter(({ path }) => isOnDisk(path)).map(open));
    return page;
  }

  private async showFolder(
    window: WorkbenchWindow,
    path: string,
    perspectiveId: string | undefined,
    keepsFolders: boolean,
  ): Promise<Page | undefined> {
    const current = window.activePage;
    const open = this.windows.pageAt(Paths.join(path));
    if (open) this.windows.showPage(open);
    if (open && open.folders.workspaceFile === undefined) return open;
    const input = await pageInputFor(path, this.files, this.main).catch(async (error: unknown) => {
      // It opens as a text, so that the user can correct it.
      if (hasCode(error, 'DAMAGED'))
        await (await this.pages.activeIn(window)).facade.openEditor(path);
      throw error;
    });
    if (open && input instanceof WorkspaceInput) open.folders.adopt(input.state.folders);
    if (open) return open;
    if (current && (isInUse(current) || (keepsFolders && current.folders.home !== undefined)))
      return (await this.opener.open(perspectiveId, input)).activePage;
    const page = await this.pages.open(window, perspectiveId, input);
    if (current) await this.pages.remove(window, current);
    return page;
  }

  private async openFile(page: Page, { path, line, column }: FileLocation): Promise<void> {
    this.windows.showPage(page);
    await page.editors.open(new FileEditorInput(path), {
      selection: line === undefined ? undefined : { line, column },
    });
  }

  private pageHolding(path: string): Page | undefined {
    const pages = [...(this.windows.active?.pages ?? []), ...this.windows.allPages()];
    const input = new FileEditorInput(path);
    return (
      pages.find((page) => page.editors.find(input)) ??
      pages.find(({ folders }) => folders.holding(path) !== undefined)
    );
  }

  private async isFolder(path: string): Promise<boolean> {
    return (await this.files.stat(path))?.kind === 'folder';
  }
}

const isInUse = (page: Page): boolean =>
  page.parts.all().some((each) => each.kind === 'editor' || each.hasOwnChanges) ||
  page.contents().flatMap(unsavedIn).length > 0;
