import {
  IOutlineSource,
  type Composite,
  type Disposable,
  type IEditorPart,
  type IPartService,
  type IWorkbenchPage,
} from 'mullion';
import { rowsOf, type OutlineRow } from './outline-rows';

const PAUSE_MS = 300;
const NO_EDITOR = 'Open a file to see its headings, classes and functions here.';

export interface Outline {
  readonly editor: IEditorPart | undefined;
  readonly rows: readonly OutlineRow[];
  /** What to say if there are no rows. */
  readonly note: string;
}

/** Gives the active editor's outline whenever it changes, but only while the control shows. */
export class OutlineFeed implements Disposable {
  private editor: IEditorPart | undefined;
  private source: IOutlineSource | undefined;
  private listening: Disposable | undefined;
  private asking: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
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
    this.listening?.dispose();
  }

  private follow(): void {
    if (this.control.isDisposed()) return;
    const editor = this.page.getActiveEditor();
    if (editor !== this.editor) this.connect(editor);
    if (!this.isShowing()) this.cancel();
    else if (this.isStale && !this.asking && this.timer === undefined) void this.ask();
  }

  private connect(editor: IEditorPart | undefined): void {
    this.dispose();
    this.isStale = true;
    this.editor = editor;
    this.listening = undefined;
    this.source = editor?.getAdapter(IOutlineSource);
    // The rows of the last editor must not lead into this one.
    this.show({ editor, rows: [], note: '' });
    this.listening = this.source?.onDidChangeOutline(() => this.askAfterPause());
  }

  private askAfterPause(): void {
    this.cancel();
    this.isStale = true;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.follow();
    }, PAUSE_MS);
  }

  private async ask(): Promise<void> {
    const { editor, source } = this;
    this.asking = new AbortController();
    const { signal } = this.asking;
    let rows: OutlineRow[] = [];
    let note = editor ? `${editor.getTitle()} has no outline.` : NO_EDITOR;
    try {
      rows = rowsOf((await source?.getOutline(signal)) ?? []);
    } catch (error) {
      note = error instanceof Error ? error.message : String(error);
    }
    if (signal.aborted) return;
    this.asking = undefined;
    this.isStale = false;
    this.show({ editor, rows, note });
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.asking?.abort();
    this.timer = this.asking = undefined;
  }

  private isShowing(): boolean {
    return this.control.element.checkVisibility({ checkVisibilityCSS: true });
  }
}
