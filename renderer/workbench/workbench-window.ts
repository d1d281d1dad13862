import { Paths } from '../../shared/paths';
import type { PageState, WindowState } from '../../shared/stored-state';
import { guarded } from '../../shared/unexpected-error';
import { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import type { IWorkbenchWindow } from '../contracts/workbench';
import { folderOf, Page, type PageOwner } from '../pages/page';
import { callHost } from '../platform/host';
import { failure } from '../platform/status';
import type { HostWindow } from '../widgets/host-window';
import { runForUser } from '../widgets/notifications';
import { WindowTrim } from './window-trim';
import type { Workbench } from './workbench';
import { discardingChanges } from '../workspace/open-texts';
import { mayClose } from '../pages/closing-questions';

/** A window with its pages, of which one shows. */
export class WorkbenchWindow implements PageOwner {
  readonly front: IWorkbenchWindow;
  readonly trim: WindowTrim;
  readonly pageArea: Composite;
  /** Shows while the window has no page. */
  readonly emptyArea: Composite;
  pages: Page[] = [];
  activePage: Page | undefined;

  constructor(
    readonly workbench: Workbench,
    readonly host: HostWindow,
  ) {
    this.trim = host.owned.add(new WindowTrim(host.shell));
    this.pageArea = this.trim.pageArea;
    this.emptyArea = new Composite(this.pageArea);
    this.emptyArea.element.classList.add('m-empty-area');
    this.emptyArea.element.hidden = true;
    host.closeRequested.add(() => runForUser(this.document, () => workbench.closeWindow(this)));
    host.moved.add(() => workbench.changed.fire());
    this.front = {
      getShell: () => host.shell,
      getWorkbench: () => workbench.front,
      getActivePage: () => this.activePage?.front,
      getPages: () => this.pages.map((page) => page.front),
      openPage: async (perspectiveId, input) => (await this.openPage(perspectiveId, input)).front,
      setActivePage: (front) => {
        const page = this.pages.find((each) => each.front === front);
        if (!page) throw failure('setActivePage needs a page that is open in this window.');
        this.setActivePage(page);
      },
      close: () => workbench.closeWindow(this),
    };
  }

  get document(): Document {
    return this.host.view.document;
  }

  /** A folder that is open nowhere else comes back as it was left. */
  async openPage(perspectiveId?: string, input?: IAdaptable): Promise<Page> {
    const { workbench } = this;
    const folder = folderOf(input);
    if (perspectiveId !== undefined) workbench.registries.perspectives.initialState(perspectiveId);
    const stored =
      folder === undefined || workbench.pageWith(input)
        ? undefined
        : await callHost('readFolderState', folder);
    const perspective = perspectiveId ?? workbench.registries.perspectives.getDefaultPerspective();
    const page = await this.addPage(
      stored ?? { perspective, perspectives: [], parts: [], recent: [] },
      input,
    );
    if (perspectiveId !== undefined) page.perspectives.switchTo(perspectiveId);
    this.setActivePage(page);
    if (folder !== undefined) workbench.rememberFolder(folder);
    await page.parts.whenRestored();
    return page;
  }

  async restore({ pages, activePage }: WindowState): Promise<void> {
    for (const state of pages)
      await this.addPage(
        state,
        state.folder === undefined ? undefined : new FolderInput(state.folder),
      );
    this.setActivePage(this.pages[activePage] ?? this.pages[0]);
  }

  setActivePage(page: Page | undefined): void {
    const previous = this.activePage;
    this.activePage = page;
    this.emptyArea.element.hidden = page !== undefined;
    if (page !== previous) {
      if (previous && this.pages.includes(previous)) previous.layout.setShown(false);
      page?.layout.setShown(true);
      if (page?.parts.active) page.parts.activateKey(page.parts.active.key);
    }
    this.workbench.changed.fire();
  }

  async closePage(page: Page): Promise<boolean> {
    if (!this.pages.includes(page)) return true;
    if (!(await mayClose(page.parts.all(), this.host.shell, page.contents()))) return false;
    await this.removePage(page);
    return true;
  }

  /** Asks nothing. The page's state is kept for its folder. */
  async removePage(page: Page): Promise<void> {
    const index = this.pages.indexOf(page);
    if (index < 0) return;
    const { folder } = page;
    if (folder !== undefined)
      void guarded(() =>
        callHost(
          'writeFolderState',
          folder,
          discardingChanges(() => page.toState()),
        ),
      );
    this.pages = this.pages.filter((other) => other !== page);
    await page.dispose();
    this.setActivePage(
      this.activePage === page ? this.pages[Math.max(0, index - 1)] : this.activePage,
    );
  }

  toState(): WindowState {
    const activePage = Math.max(
      0,
      this.pages.findIndex((page) => page === this.activePage),
    );
    return { place: this.host.place, pages: this.pages.map((page) => page.toState()), activePage };
  }

  /** Brings the title, the status line and the switchers up to date. */
  paint(): void {
    const { trim, activePage: page } = this;
    const editor = page?.parts.activeEditor;
    const names = [
      editor && `${editor.isDirty() ? '• ' : ''}${editor.getTitle()}`,
      page?.folder && Paths.basename(page.folder),
      'Mullion',
    ];
    const title = names.filter(Boolean).join(' – ');
    if (this.document.title !== title) this.host.shell.setText(title);
    const bars = page?.parts.active?.live?.bars;
    trim.setStatus(bars?.message ?? '');
    trim.statusItems.setActions(bars?.actions('statusLine') ?? []);

    const pages = this.pages.length > 1 ? this.pages : [];
    trim.show(
      trim.pages,
      pages.map((each, index) => ({
        id: String(index),
        label: each.front.getLabel(),
        isChecked: () => this.pages[index] === this.activePage,
        run: () => this.setActivePage(this.pages[index]),
      })),
    );
  }

  private async addPage(state: PageState, input: IAdaptable | undefined): Promise<Page> {
    const { workbench } = this;
    await Page.prepare(state, workbench.registries);
    if (this.host.shell.isDisposed()) throw failure('This window is closed.');
    const page = new Page(this, workbench.registries, state, input);
    page.parts.changed.add(() => workbench.changed.fire());
    this.pages = [...this.pages, page];
    workbench.pageAdded.fire(page, this);
    page.parts.restoreUnsaved();
    return page;
  }
}
