import {
  element,
  FileEditorInput,
  FolderInput,
  IEditorInput,
  IErrorContext,
  IPreferenceStore,
  IWorkbenchPage,
  Lifetime,
  Paths,
  Composite,
  type IContainer,
  type IOutlineSource,
  type IPositionSource,
  type IRevealable,
  type OutlineItem,
} from 'mullion';

const SHOWN = 'mullion.text.breadcrumbs';
const PAUSE_MS = 500;
/** How much of its path shows for a file outside the page's folder. */
const NAMES_ELSEWHERE = 3;

interface Crumb {
  label: string;
  /** Offers what lies beside it. */
  pick?(anchor: Element): Promise<void>;
}

const pickers = () => import('./breadcrumb-pickers');

/** The items that hold a line, outermost first, each with those beside it. */
function wayTo(
  line: number,
  siblings: readonly OutlineItem[],
): { item: OutlineItem; siblings: readonly OutlineItem[] }[] {
  const item = siblings.findLast((each) => each.line <= line);
  return item && line <= (item.endLine ?? Infinity)
    ? [{ item, siblings }, ...wayTo(line, item.children ?? [])]
    : [];
}

/** The line above an editor that says where its file is, and where in it the cursor is. It ends with that editor. */
export class Breadcrumbs {
  readonly element: HTMLElement = element('div', {
    class: 'text-breadcrumbs',
    role: 'toolbar',
    'aria-label': 'Breadcrumbs',
  });
  #outline: readonly OutlineItem[] = [];
  #crumbs: readonly Crumb[] = [];
  #input: IEditorInput | undefined;
  #ofFile: readonly Crumb[] = [];
  #isStale = true;
  #asking = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #editor: IOutlineSource & IPositionSource & IRevealable;
  readonly #site: IContainer;

  constructor(editor: IOutlineSource & IPositionSource & IRevealable, site: IContainer) {
    this.#editor = editor;
    this.#site = site;
    const [lifetime, preferences] = [site.get(Lifetime), site.get(IPreferenceStore)];
    const follow = (): void => {
      this.element.hidden = !preferences.getBoolean(SHOWN);
      this.#paint();
      if (this.#isStale) this.#askAfterPause();
    };
    lifetime.add(preferences.onDidChange((id) => id === SHOWN && follow()));
    lifetime.add(editor.onDidChangePosition(() => this.#paint()));
    lifetime.add(editor.onDidChangeOutline(() => this.#askAfterPause()));
    lifetime.add({ dispose: () => this.#stop() });
    site
      .get(Composite)
      .onResize(() => this.#isStale && this.#timer === undefined && this.#askAfterPause());
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    follow();
    this.setInput(site.get(IEditorInput));
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#asking.abort();
  }

  #askAfterPause(): void {
    this.#stop();
    this.#isStale = true;
    this.#timer = setTimeout(() => void this.#ask(), PAUSE_MS);
  }

  /** A text that has no outline, for whatever reason, still has its path. */
  async #ask(): Promise<void> {
    this.#timer = undefined;
    if (this.element.offsetWidth === 0) return;
    const { signal } = (this.#asking = new AbortController());
    const outline = await Promise.resolve(this.#editor.getOutline(signal)).catch(() => []);
    if (signal.aborted) return;
    [this.#outline, this.#isStale] = [outline, false];
    this.#paint();
  }

  /** An outline from before the last keys would lead to the wrong lines. */
  async #pick(index: number): Promise<void> {
    if (this.#isStale && index >= this.#ofFile.length) {
      this.#stop();
      await this.#ask();
    }
    const anchor = this.element.children[index];
    if (anchor) await this.#crumbs[index]?.pick?.(anchor);
  }

  /** It runs at every key. */
  #paint(): void {
    if (this.element.hidden) return;
    const before = this.#crumbs;
    const crumbs = (this.#crumbs = [...this.#ofFile, ...this.#ofPosition()]);
    if (
      crumbs.length === before.length &&
      crumbs.every(({ label }, index) => label === before[index]?.label)
    )
      return;
    this.element.replaceChildren(
      ...crumbs.map(({ label }, index) => {
        const button = element('button', { type: 'button', tabindex: -1 }, label);
        button.addEventListener('click', () => {
          this.#pick(index).catch((error: Error) => this.#site.get(IErrorContext).log(error));
        });
        return button;
      }),
    );
  }

  /** Call it also when the text has another file. */
  setInput(input: IEditorInput): void {
    if (input === this.#input) return;
    this.#input = input;
    this.#ofFile =
      input instanceof FileEditorInput ? this.#ofPath(input.path) : [{ label: input.getName() }];
    this.#paint();
  }

  #ofPath(path: string): Crumb[] {
    const folder = this.#site.get(IWorkbenchPage).getInput()?.getAdapter(FolderInput)?.path;
    const names = Paths.segments(path);
    const first =
      folder !== undefined && Paths.contains(folder, path)
        ? Paths.segments(folder).length
        : -NAMES_ELSEWHERE;
    return names.slice(first).map((label, index, { length }) => ({
      label,
      pick: async (anchor) =>
        (await pickers()).pickFile(
          anchor,
          Paths.join(path, '../'.repeat(length - index)),
          label,
          this.#site,
        ),
    }));
  }

  #ofPosition(): Crumb[] {
    return wayTo(this.#editor.getPosition()?.line ?? 0, this.#outline).map(
      ({ item, siblings }) => ({
        label: item.label,
        pick: async (anchor) => {
          const chosen = await (await pickers()).pickSymbol(anchor, siblings, item);
          if (chosen) this.#editor.revealPosition(chosen.line, chosen.column);
        },
      }),
    );
  }
}
