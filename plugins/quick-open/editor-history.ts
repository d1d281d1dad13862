import {
  FileEditorInput,
  type IWorkbenchPage,
  type IWorkbenchPartReference,
  type Lifetime,
} from 'mullion';

const KEPT_CLOSED = 20;

/** Undefined for an editor of something else than a file. */
export function pathOf(reference: IWorkbenchPartReference): string | undefined {
  const input = reference.getEditorInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** A page's editors in the order of use, and those closed since the first time that it was asked for. */
export class EditorHistory {
  private closed: string[] = [];

  constructor(
    private readonly page: IWorkbenchPage,
    lifetime: Lifetime,
  ) {
    lifetime.add(
      page.addPartListener2({ partClosed: (reference) => this.rememberClosed(reference) }),
    );
  }

  /** The last used first. Of those that were never active, the last opened first. */
  getOpen(): IWorkbenchPartReference[] {
    const used = this.page.getRecentReferences().filter(({ kind }) => kind === 'editor');
    return [...new Set([...used, ...this.page.getEditorReferences().toReversed()])];
  }

  /** The files that were open and are not now, the last closed first. */
  getClosed(): string[] {
    const open = this.getOpen().map(pathOf);
    return this.closed.filter((path) => !open.includes(path));
  }

  private rememberClosed(reference: IWorkbenchPartReference): void {
    const path = pathOf(reference);
    if (path) this.closed = [...new Set([path, ...this.closed])].slice(0, KEPT_CLOSED);
  }
}
