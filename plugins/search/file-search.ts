import {
  FileEditorInput,
  IBackend,
  IDocuments,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  type Disposable,
  type IOpenDocument,
} from 'mullion';
import type { EditableLine, Found, NamedText, Query } from './backend/protocol';
import { byPath } from './results';
import { SearchRun, type Backend, type Outcome, type Search, type Sources } from './search-run';

export const MATCH_LIMIT = 5000;
const READ_AT_ONCE = 16;

/** The present texts of some files, and their matching lines by path. */
export interface CurrentMatches {
  texts: NamedText[];
  found: Map<string, EditableLine[]>;
}

export function pathOf(document: IOpenDocument): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** Searches files as the user sees them: the text of an open editor counts in place of what is on disk. */
@injectable()
export class FileSearch {
  private readonly backend: Backend;

  constructor(
    backend: IBackend,
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {
    this.backend = backend.connect();
  }

  /** Searches all of the page's folders. */
  search<T extends Found>(search: Search<T>): Promise<Outcome> {
    const { page, documents, workspace } = this;
    const sources: Sources = {
      folders: new Map(page.getFolders().map((each) => [each, page.getFolderName(each)])),
      unsavedIn: (folder) =>
        documents.getDocuments().flatMap((document) => {
          const path = pathOf(document);
          return path !== undefined && document.isDirty() && page.findFolder(path) === folder
            ? { path, text: document.getText() }
            : [];
        }),
      read: (path) => this.read(path),
      async *walk(folder, skips, onError) {
        // That the folder itself cannot be listed is a failure, and no mere gap.
        await workspace.list(folder);
        yield* workspace.walk(folder, { signal: search.signal, skips, onError });
      },
    };
    return new SearchRun(search, sources, this.backend).run();
  }

  /** Leaves out the files that their file systems cannot write. */
  async writableAmong(paths: readonly string[]): Promise<string[]> {
    const locked = new Set<string>();
    for (const path of paths.filter(Paths.schemeOf))
      if (!(await this.workspace.getAbilities(path)).write) locked.add(path);
    return paths.filter((path) => !locked.has(path));
  }

  async searchFiles(query: Query, paths: readonly string[]): Promise<CurrentMatches> {
    const texts = await this.textsOf(paths);
    const lines = await this.backend.findInTexts({ query, texts });
    return { texts, found: byPath(lines) };
  }

  /** Fires when the text of a file changes in an editor. */
  onDidEditFile(listener: (path: string) => void): Disposable {
    return this.documents.onDidChange((document) => {
      const path = pathOf(document);
      if (path !== undefined) listener(path);
    });
  }

  private async textsOf(paths: readonly string[]): Promise<NamedText[]> {
    const texts: NamedText[] = [];
    for (let start = 0; start < paths.length; start += READ_AT_ONCE) {
      const batch = paths.slice(start, start + READ_AT_ONCE);
      texts.push(...(await Promise.all(batch.map((path) => this.read(path)))));
    }
    return texts;
  }

  /** Line ends are `\n`, as they are in an editor. */
  private async read(path: string): Promise<NamedText> {
    const open = this.documents.getDocuments().find((each) => pathOf(each) === path);
    const text = open?.getText() ?? (await this.workspace.readText(path)).replace(/\r\n?/g, '\n');
    return { path, text };
  }
}
