import {
  FileEditorInput,
  IBackend,
  IDocuments,
  injectable,
  IWorkspace,
  Paths,
  type Disposable,
  type IOpenDocument,
} from 'mullion';
import type {
  EditableLine,
  MatchingLine,
  NamedText,
  Query,
  SearchOutcome,
} from './backend/protocol';
import { byPath } from './results';

type Backend = typeof import('./backend');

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
  constructor(
    private readonly backend: IBackend,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
  ) {}

  /** @param members the paths of a working set, to which the search is limited */
  searchFolder(
    query: Query,
    folder: string,
    members: readonly string[] | undefined,
    options: { signal: AbortSignal; onEvent: (lines: MatchingLine[]) => void },
    limit = MATCH_LIMIT,
  ): Promise<SearchOutcome> {
    const unsaved = this.documents.getDocuments().flatMap((document) => {
      const path = pathOf(document);
      return path !== undefined && document.isDirty() && Paths.contains(folder, path)
        ? { path, text: document.getText() }
        : [];
    });
    const request = { query, folder, members, limit, unsaved };
    return this.backend.connect<Backend>().search(request, options);
  }

  async searchFiles(query: Query, paths: readonly string[]): Promise<CurrentMatches> {
    const texts = await this.textsOf(paths);
    const lines = await this.backend.connect<Backend>().findInTexts({ query, texts });
    return { texts, found: byPath(lines) };
  }

  /** Fires when the text of a file changes in an editor. */
  onDidEditFile(listener: (path: string) => void): Disposable {
    return this.documents.onDidChange((document) => {
      const path = pathOf(document);
      if (path !== undefined) listener(path);
    });
  }

  /** Line ends are `\n`, as they are in an editor. */
  private async textsOf(paths: readonly string[]): Promise<NamedText[]> {
    const open = new Map(this.documents.getDocuments().map((each) => [pathOf(each), each]));
    const read = async (path: string): Promise<NamedText> => ({
      path,
      text:
        open.get(path)?.getText() ?? (await this.workspace.readText(path)).replace(/\r\n?/g, '\n'),
    });
    const texts: NamedText[] = [];
    for (let start = 0; start < paths.length; start += READ_AT_ONCE)
      texts.push(...(await Promise.all(paths.slice(start, start + READ_AT_ONCE).map(read))));
    return texts;
  }
}
