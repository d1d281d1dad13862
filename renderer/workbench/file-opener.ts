import type { FileLocation, OpenRequest } from '../../shared/ipc/app';
import { Paths } from '../../shared/base/paths';
import { FileEditorInput, FolderInput } from '../contracts/editor-input';
import type { Page } from '../pages/page';
import { unsavedIn } from '../parts/part-saver';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { runForUser } from '../widgets/notifications';
import type { PageLifecycle } from './page-lifecycle';
import type { WindowList } from './window-list';
import type { WindowOpener } from './window-opener';
import type { WorkbenchWindow } from './workbench-window';

/** Opens the folders and files that the user asks for, each in a fitting page. */
export class FileOpener {
  constructor(
    private readonly windows: WindowList,
    private readonly opener: WindowOpener,
    private readonly pages: PageLifecycle,
    private readonly perspectives: PerspectiveRegistry,
    private readonly main: MainProcess,
  ) {}

  /** A folder takes the place of a page that has nothing in it, and otherwise gets a window of its own. */
  async openFolder(
    window: WorkbenchWindow,
    folder: string,
    perspectiveId?: string,
  ): Promise<Page | undefined> {
    const current = window.activePage;
    const input = new FolderInput(folder);
    const open = this.windows.pageWith(input);
    if (open) {
      this.windows.showPage(open);
      return open;
    }
    if (!(await this.isFolder(folder)))
      throw failure(`Cannot open ${folder}: there is no such folder.`);
    if (current && isInUse(current))
      return (await this.opener.open(perspectiveId, input)).activePage;
    const page = await this.pages.open(window, perspectiveId, input);
    if (current) await this.pages.remove(window, current);
    return page;
  }

  async openDropped(window: WorkbenchWindow, paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      if (await this.isFolder(path)) await this.openFolder(window, path);
      else await (await this.pages.activeIn(window)).facade.openEditor(path);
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
        const input = new FolderInput(folder);
        // A command line adds to what is open: it never replaces another folder.
        const isTaken = window.activePage?.folder !== undefined && !windows.pageWith(input);
        named = isTaken
          ? (await this.opener.open(known, input)).activePage
          : await this.openFolder(window, folder, known);
      });
    }
    const page = named ?? (await this.pages.activeIn(window, known));
    if (perspective !== undefined) await attempt(() => page.showPerspective(perspective));
    await Promise.all(
      files.map((file) =>
        attempt(() => this.openFile(named ?? this.pageHolding(file.path) ?? page, file)),
      ),
    );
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
      pages.find(({ folder }) => folder !== undefined && Paths.contains(folder, path))
    );
  }

  private async isFolder(path: string): Promise<boolean> {
    return (await this.main.call('fileInfo', path))?.kind === 'folder';
  }
}

const isInUse = (page: Page): boolean =>
  page.parts.all().some((each) => each.kind === 'editor' || each.hasOwnChanges) ||
  page.contents().flatMap(unsavedIn).length > 0;
