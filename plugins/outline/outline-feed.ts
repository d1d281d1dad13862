import {
  Debouncer,
  Errors,
  IOutlineSource,
  t,
  type Composite,
  type Disposable,
  type IEditorPart,
  type IPartService,
  type IWorkbenchPage,
} from 'mullion';
import { rowsOf, type OutlineRow } from './outline-rows';

const PAUSE_MS = 300;

export interface Outline {
  readonly editor: IEditorPart | undefined;
  readonly rows: readonly OutlineRow[];
  /** The message to show if there are no rows. */
  readonly note: string;
}

/** Gives the active editor's outline whenever it changes, but only while the control shows. */
export class OutlineFeed implements Disposable {
  private editor: IEditorPart | undefined;
  private source: IOutlineSource | undefined;
  private subscription: Disposable | undefined;
  private request: AbortController | undefined;
  private readonly delayedFollow = new Debouncer(() => this.follow(), PAUSE_MS);
  private isStale = true;

  constructor(
    private readonly control: Composite,
    private readonly page: IWorkbenchPage,
    parts: IPartService,
    private readonly show: (outline: Outline) => void,
  ) {
    // The page is still changing while it tells its listeners.
    const follow = (): void => queueMicrotask(() => this.follow());
    parts.addPartListener2({
      partOpened: follow,
      partActivated: follow,
      partBroughtToTop: follow,
      partClosed: follow,
      partVisible: follow,
      partHidden: follow,
    });
    control.onResize(follow);
    follow();
  }

  dispose(): void {
    this.cancel();
    this.subscription?.dispose();
  }

  private follow(): void {
    if (this.control.isDisposed()) return;
    const editor = this.page.getActiveEditor();
    if (editor !== this.editor) this.connect(editor);
    if (!this.isShowing()) this.cancel();
    else if (this.isStale && !this.request && !this.delayedFollow.isPending) void this.load();
  }

  private connect(editor: IEditorPart | undefined): void {
    this.dispose();
    this.isStale = true;
    this.editor = editor;
    this.subscription = undefined;
    this.source = editor?.getAdapter(IOutlineSource);
    // The rows of the last editor must not lead into this one.
    this.show({ editor, rows: [], note: '' });
    this.subscription = this.source?.onDidChangeOutline(() => this.loadAfterPause());
  }

  private loadAfterPause(): void {
    this.cancel();
    this.isStale = true;
    this.delayedFollow.debounce();
  }

  private async load(): Promise<void> {
    const { editor, source } = this;
    this.request = new AbortController();
    const { signal } = this.request;
    let rows: OutlineRow[] = [];
    let note = editor
      ? t('{name} has no outline.', { name: editor.getTitle() })
      : t('Open a file to see its headings, classes and functions here.');
    try {
      rows = rowsOf((await source?.getOutline(signal)) ?? []);
    } catch (error) {
      note = Errors.messageOf(error);
    }
    if (signal.aborted) return;
    this.request = undefined;
    this.isStale = false;
    this.show({ editor, rows, note });
  }

  private cancel(): void {
    this.delayedFollow.cancel();
    this.request?.abort();
    this.request = undefined;
  }

  private isShowing(): boolean {
    return this.control.element.checkVisibility({ checkVisibilityCSS: true });
  }
}
