import {
  FileEditorInput,
  IDocuments,
  injectable,
  IStorage,
  IWorkspace,
  type Disposable,
  type IOpenDocument,
  type IWorkbenchPage,
} from 'mullion';
import { Breakpoints } from './model/breakpoints';
import { DebugStore } from './model/debug-store';
import { StoredDebugger } from './model/stored-debugger';
import type { Session } from './protocol/session';

type Page = Pick<IWorkbenchPage, 'getFolders' | 'onDidChangeFolders'>;

export function pathOf(document: Pick<IOpenDocument, 'getInput'>): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** Gives each page its debugger, and keeps the breakpoints on their lines as files are edited and moved. */
@injectable({ singleton: true })
export class DebuggerPool {
  private readonly store: DebugStore;
  private readonly all: StoredDebugger[] = [];
  private readonly byPage = new WeakMap<Page, StoredDebugger>();
  private readonly uses = new Set<{ page: Page; used: StoredDebugger }>();

  constructor(storage: IStorage, documents: IDocuments, workspace: IWorkspace) {
    const breakpoints = new Breakpoints((path) =>
      documents.getDocuments().some((each) => pathOf(each) === path && each.isDirty()),
    );
    this.store = new DebugStore(storage, breakpoints);
    const tracked = new Set<string>();
    const track = (document: IOpenDocument): void => {
      const path = pathOf(document) ?? '';
      if (breakpoints.of(path).length === 0 || tracked.has(path)) return;
      tracked.add(path);
      breakpoints.opened(path, document.getText());
    };
    const resend = (path = ''): void => {
      if (breakpoints.of(path).length > 0) breakpoints.due.fire(path);
    };
    // Breakpoints also come to a file that is open already, from the storage or with a move.
    breakpoints.due.add((path) => {
      if (breakpoints.of(path).length === 0) tracked.delete(path);
      const document = documents.getDocuments().find((each) => pathOf(each) === path);
      if (document) track(document);
    });
    documents.onDidOpen(track);
    documents.onDidClose((document) => {
      const path = pathOf(document) ?? '';
      tracked.delete(path);
      breakpoints.closed(path);
    });
    documents.onDidSave((document) => resend(pathOf(document)));
    documents.onDidChange((document, { edits, fromDisk }) => {
      const path = pathOf(document) ?? '';
      const { length } = breakpoints.of(path);
      breakpoints.edited(path, edits, () => document.getText());
      if (breakpoints.of(path).length < length) breakpoints.due.fire(path);
      else if (fromDisk) resend(path);
    });
    workspace.onDidMove((from, to) => this.store.move(from, to));
  }

  get sessions(): Session[] {
    return this.all.flatMap(({ model }) => model.sessions);
  }

  /** That of a page which has the folder, or else one for the folder alone. */
  ofFolder(folder: string | undefined): StoredDebugger {
    const inUse = [...this.uses].map(({ used }) => used);
    const alone = folder === undefined ? [] : [folder];
    return (
      inUse.find(({ folders }) => folders[0] === folder) ??
      inUse.find(({ folders }) => folders.some((each) => each === folder)) ??
      this.all.find((each) => each.hasFolders(alone)) ??
      this.create(alone)
    );
  }

  /** A page keeps its debugger as its folders change. Pages that begin with the same folders share one. */
  use(page: Page): Disposable & { used: StoredDebugger } {
    const used = this.byPage.get(page) ?? this.findFor(page.getFolders());
    this.byPage.set(page, used);
    const use = { page, used };
    this.uses.add(use);
    const follow = (): void => {
      const pages = [...this.uses].filter((each) => each.used === used).map((each) => each.page);
      used.setFolders([...new Set(pages.flatMap((each) => each.getFolders()))]);
    };
    const listening = page.onDidChangeFolders(follow);
    follow();
    const dispose = (): void => {
      listening.dispose();
      this.uses.delete(use);
    };
    return { used, dispose };
  }

  private findFor(folders: readonly string[]): StoredDebugger {
    const isFree = (one: StoredDebugger): boolean =>
      ![...this.uses].some(({ used }) => used === one);
    return (
      this.all.find((each) => each.hasFolders(folders)) ??
      // A plugin may have asked for the first folder's already.
      this.all.find((each) => each.hasFolders(folders.slice(0, 1)) && isFree(each)) ??
      this.create(folders)
    );
  }

  private create(folders: readonly string[]): StoredDebugger {
    const created = new StoredDebugger(this.store, folders);
    this.all.push(created);
    return created;
  }
}
