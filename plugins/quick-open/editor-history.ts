import {
  FileEditorInput,
  type IEditorPart,
  type IWorkbenchPage,
  type IWorkbenchPartReference,
  type Lifetime,
} from 'mullion';

const KEPT_CLOSED = 20;

const histories = new WeakMap<IWorkbenchPage, EditorHistory>();

/** Undefined for an editor of something else than a file, and for a tab that has not been shown yet. */
export function pathOf(reference: IWorkbenchPartReference): string | undefined {
  const input = (reference.getPart() as IEditorPart | undefined)?.getEditorInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** The order in which a page's editors were used, from the first time that it is asked for. */
export class EditorHistory {
  private used: IWorkbenchPartReference[] = [];
  private closed: string[] = [];

  private constructor(private readonly page: IWorkbenchPage) {}

  static of(page: IWorkbenchPage, lifetime: Lifetime): EditorHistory {
    const known = histories.get(page);
    if (known) return known;
    const history = new EditorHistory(page);
    const active = page.getActiveEditor();
    history.used = page.getEditorReferences().filter((each) => active && each.getPart() === active);
    lifetime.add(
      page.addPartListener2({
        partActivated: (reference) => history.activated(reference),
        partClosed: (reference) => history.left(reference),
      }),
    );
    histories.set(page, history);
    return history;
  }

  /** The last used first. Of those that it has not seen in use, the last opened first. */
  getOpen(): IWorkbenchPartReference[] {
    return [...new Set([...this.used, ...this.page.getEditorReferences().toReversed()])];
  }

  /** The files that were open and are not now, the last closed first. */
  getClosed(): string[] {
    const open = this.getOpen().map(pathOf);
    return this.closed.filter((path) => !open.includes(path));
  }

  private activated(reference: IWorkbenchPartReference): void {
    if (reference.kind === 'editor') this.used = [...new Set([reference, ...this.used])];
  }

  private left(reference: IWorkbenchPartReference): void {
    const path = reference.kind === 'editor' ? pathOf(reference) : undefined;
    this.used = this.used.filter((each) => each !== reference);
    if (path) this.closed = [...new Set([path, ...this.closed])].slice(0, KEPT_CLOSED);
  }
}
