import {
  Composite,
  Debouncer,
  element,
  FileEditorInput,
  IEditorInput,
  IErrorContext,
  injectable,
  IPreferenceStore,
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  t,
  type Disposable,
  type IOutlineSource,
  type IPositionSource,
  type IRevealable,
  type OutlineItem,
} from 'mullion';

const SHOWN = 'mullion.text.breadcrumbs';
const PAUSE_MS = 500;
/** How much of its path shows for a file on the disk outside the page's folders. */
const EXTERNAL_PATH_SEGMENTS = 3;

interface Crumb {
  label: string;
  /** Offers its siblings in a picker. */
  pick?(anchor: Element): Promise<void>;
}

const pickers = () => import('./breadcrumb-pickers');

/** The items that hold a line, outermost first, each with its siblings. */
function itemsAround(
  line: number,
  siblings: readonly OutlineItem[],
): { item: OutlineItem; siblings: readonly OutlineItem[] }[] {
  const item = siblings.findLast((each) => each.line <= line);
  return item && line <= (item.endLine ?? Infinity)
    ? [{ item, siblings }, ...itemsAround(line, item.children ?? [])]
    : [];
}

/** Makes the crumbs of a file's path. Each offers the other files of its folder. */
@injectable()
export class FileCrumbs {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
  ) {}

  of(input: IEditorInput): Crumb[] {
    if (!(input instanceof FileEditorInput)) return [{ label: input.getName() }];
    return this.crumbsOf(input.path);
  }

  /**
   * An archive's entry follows the crumbs of the archive. With several folders, the first crumb names the file's.
   * Outside the folders, a path of a plugin's file system begins with its scheme and host.
   */
  private crumbsOf(path: string): Crumb[] {
    const { page } = this;
    const folder = page.findFolder(path);
    const container = folder === undefined ? Paths.containerOf(path) : undefined;
    const isOnDisk = Paths.schemeOf(path) === undefined;
    let first = isOnDisk ? -EXTERNAL_PATH_SEGMENTS : 0;
    if (folder !== undefined) first = Paths.segments(folder).length;
    const crumbs = Paths.segments(path)
      .slice(first)
      .map((label, index, { length }): Crumb => ({
        label,
        pick: (anchor) => this.pick(anchor, Paths.join(path, '../'.repeat(length - index)), label),
      }));
    if (container !== undefined) return [...this.crumbsOf(container), ...crumbs];
    if (folder !== undefined)
      return page.getFolders().length === 1
        ? crumbs
        : [this.rootCrumb(page.getFolderName(folder), folder), ...crumbs];
    if (isOnDisk) return crumbs;
    const root = Paths.join(path, '../'.repeat(crumbs.length));
    return [this.rootCrumb(root.slice(0, -1), root), ...crumbs];
  }

  private rootCrumb(label: string, root: string): Crumb {
    return { label, pick: (anchor) => this.pick(anchor, root, '') };
  }

  onDidChange(listener: () => void): Disposable {
    return this.page.onDidChangeFolders(listener);
  }

  private async pick(anchor: Element, folder: string, current: string): Promise<void> {
    const { pickFile } = await pickers();
    const chosen = await pickFile(anchor, folder, current, this.workspace, this.images);
    if (chosen !== undefined) await this.page.openEditor(chosen);
  }
}

/** Shows the crumbs of an editor's file, and then those of the outline items that hold its cursor. */
export class BreadcrumbBar {
  readonly element: HTMLElement = element('div', {
    class: 'text-breadcrumbs',
    role: 'toolbar',
    'aria-label': t('Breadcrumbs'),
  });
  private outline: readonly OutlineItem[] = [];
  private crumbs: readonly Crumb[] = [];
  private input: IEditorInput | undefined;
  private pathCrumbs: readonly Crumb[] = [];
  private isStale = true;
  private reading = new AbortController();
  private readonly delayedRead = new Debouncer(() => this.readOutline(), PAUSE_MS);

  constructor(
    private readonly editor: IOutlineSource & IPositionSource & IRevealable,
    private readonly fileCrumbs: FileCrumbs,
    private readonly errors: IErrorContext,
    preferences: IPreferenceStore,
    parent: Composite,
    lifetime: Lifetime,
  ) {
    const follow = (): void => {
      this.element.hidden = !preferences.getBoolean(SHOWN);
      this.paint();
      if (this.isStale) this.readOutlineAfterPause();
    };
    preferences.onDidChange((id) => {
      if (id === SHOWN) follow();
    });
    lifetime.add(editor.onDidChangePosition(() => this.paint()));
    lifetime.add(editor.onDidChangeOutline(() => this.readOutlineAfterPause()));
    lifetime.add(fileCrumbs.onDidChange(() => this.showPath()));
    lifetime.add({ dispose: () => this.stop() });
    parent.onResize(() => {
      if (this.isStale && !this.delayedRead.isPending) this.readOutlineAfterPause();
    });
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    follow();
  }

  private stop(): void {
    this.delayedRead.cancel();
    this.reading.abort();
  }

  private readOutlineAfterPause(): void {
    this.stop();
    this.isStale = true;
    this.delayedRead.debounce();
  }

  /** A text that has no outline, for whatever reason, still has its path. */
  private async readOutline(): Promise<void> {
    if (this.element.offsetWidth === 0) return;
    this.reading = new AbortController();
    const { signal } = this.reading;
    const outline = await Promise.resolve(this.editor.getOutline(signal)).catch(() => []);
    if (signal.aborted) return;
    this.outline = outline;
    this.isStale = false;
    this.paint();
  }

  /** Reads the outline again if the text has changed, since the old one would lead to the wrong lines. */
  private async pick(index: number): Promise<void> {
    if (this.isStale && index >= this.pathCrumbs.length) {
      this.stop();
      await this.readOutline();
    }
    const anchor = this.element.children[index];
    if (anchor) await this.crumbs[index]?.pick?.(anchor);
  }

  /** This runs at every keystroke, so it leaves the DOM alone unless a label has changed. */
  private paint(): void {
    if (this.element.hidden) return;
    const before = this.crumbs;
    const crumbs = [...this.pathCrumbs, ...this.symbolCrumbs()];
    this.crumbs = crumbs;
    if (
      crumbs.length === before.length &&
      crumbs.every(({ label }, index) => label === before[index]?.label)
    )
      return;
    this.element.replaceChildren(
      ...crumbs.map(({ label }, index) => {
        const button = element('button', { type: 'button', tabindex: -1 }, label);
        button.addEventListener('click', () => {
          this.pick(index).catch((error: Error) => this.errors.log(error));
        });
        return button;
      }),
    );
  }

  setInput(input: IEditorInput): void {
    if (input === this.input) return;
    this.input = input;
    this.showPath();
  }

  private showPath(): void {
    if (this.input) this.pathCrumbs = this.fileCrumbs.of(this.input);
    this.paint();
  }

  private symbolCrumbs(): Crumb[] {
    return itemsAround(this.editor.getPosition()?.line ?? 0, this.outline).map(
      ({ item, siblings }) => ({
        label: item.label,
        pick: async (anchor) => {
          const { pickSymbol } = await pickers();
          const chosen = await pickSymbol(anchor, siblings, item);
          if (chosen) this.editor.revealPosition(chosen.line, chosen.column);
        },
      }),
    );
  }
}

@injectable()
export class BreadcrumbBarFactory {
  constructor(
    private readonly fileCrumbs: FileCrumbs,
    private readonly errors: IErrorContext,
    private readonly preferences: IPreferenceStore,
    private readonly parent: Composite,
    private readonly lifetime: Lifetime,
    private readonly input: IEditorInput,
  ) {}

  create(editor: IOutlineSource & IPositionSource & IRevealable): BreadcrumbBar {
    const { fileCrumbs, errors, preferences, parent, lifetime } = this;
    const bar = new BreadcrumbBar(editor, fileCrumbs, errors, preferences, parent, lifetime);
    bar.setInput(this.input);
    return bar;
  }
}
