import { Emitter } from '../../shared/base/listeners';
import type { WindowState } from '../../shared/stored/stored-state';
import { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import type { IWorkbench, IWorkbenchWindow } from '../contracts/workbench';
import type { HostWindow } from '../native-windows/host-window';
import type { Page } from '../pages/page';
import { failure } from '../platform/status';
import { runForUser } from '../widgets/notifications';
import { WindowTrim } from './window-trim';

/** What plugins and the user ask of a window, and others than the window carry out. */
export interface WindowRequests {
  workbench(): IWorkbench;
  openPage(window: WorkbenchWindow, perspectiveId?: string, input?: IAdaptable): Promise<Page>;
  close(window: WorkbenchWindow): Promise<boolean>;
}

/** A window with its pages, of which one shows. */
export class WorkbenchWindow {
  readonly facade: IWorkbenchWindow;
  readonly trim: WindowTrim;
  /** Shows while the window has no page. */
  readonly emptyArea: Composite;
  /** Anything that the menus, the trim or the stored state may show, apart from a window's place. */
  readonly changed = new Emitter();
  readonly pageAdded = new Emitter<[Page]>();
  pages: readonly Page[] = [];
  activePage: Page | undefined;

  constructor(
    readonly host: HostWindow,
    requests: WindowRequests,
    private readonly productName: string,
  ) {
    this.trim = host.owned.add(new WindowTrim(host.shell));
    this.emptyArea = new Composite(this.trim.pageArea);
    this.emptyArea.element.classList.add('m-empty-area');
    this.emptyArea.element.hidden = true;
    host.closeRequested.add(() => runForUser(this.document, () => requests.close(this)));
    this.facade = {
      getShell: () => host.shell,
      getWorkbench: () => requests.workbench(),
      getActivePage: () => this.activePage?.facade,
      getPages: () => this.pages.map((page) => page.facade),
      openPage: async (perspectiveId, input) =>
        (await requests.openPage(this, perspectiveId, input)).facade,
      setActivePage: (facade) => {
        const page = this.pages.find((each) => each.facade === facade);
        // Not translated: it is for the plugin's author.
        if (!page) throw failure('setActivePage needs a page that is open in this window.');
        this.setActivePage(page);
      },
      close: () => requests.close(this),
    };
  }

  get document(): Document {
    return this.host.view.document;
  }

  add(page: Page): void {
    page.parts.changed.add(() => this.changed.fire());
    this.pages = [...this.pages, page];
    this.pageAdded.fire(page);
  }

  /** Ends the page, and shows its neighbour. */
  async remove(page: Page): Promise<void> {
    const index = this.pages.indexOf(page);
    this.pages = this.pages.filter((other) => other !== page);
    await page.dispose();
    this.setActivePage(
      this.activePage === page ? this.pages[Math.max(0, index - 1)] : this.activePage,
    );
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
    this.changed.fire();
  }

  /** All that would end with the window. Its shell holds all but the detached windows. */
  contents(): Composite[] {
    const { shell } = this.host;
    const all = this.pages.flatMap((page) => page.contents());
    return [shell, ...all.filter(({ element }) => !shell.element.contains(element))];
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
      page?.folders.title,
      this.productName,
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
        label: each.facade.getLabel(),
        isChecked: () => this.pages[index] === this.activePage,
        run: () => this.setActivePage(this.pages[index]),
      })),
    );
  }
}
