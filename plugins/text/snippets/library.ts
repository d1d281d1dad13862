import {
  Errors,
  IExtensionRegistry,
  IMarkers,
  injectable,
  IProduct,
  IWorkspace,
  Paths,
  type Disposable,
  type IExtension,
} from 'mullion';
import { readEntryFile } from '../entry-file';
import { SNIPPETS, type SnippetsEntry } from '../extension-points';
import type { Snippet } from './context';
import { SnippetFolder } from './snippet-folder';

export const snippetFolderOf = (folder: string): string => Paths.join(folder, '.vscode');

/** The snippets of the plugins, of the user, and of the folders that editors follow. */
@injectable({ singleton: true })
export class SnippetLibrary {
  readonly userFolder: string;
  private readonly user: SnippetFolder;
  private readonly folders = new Map<string, { snippets: SnippetFolder; followers: number }>();
  private readonly contributed = new WeakMap<IExtension<SnippetsEntry>, Promise<Snippet[]>>();

  constructor(
    private readonly workspace: IWorkspace,
    private readonly markers: IMarkers,
    private readonly registry: IExtensionRegistry,
    product: IProduct,
  ) {
    this.userFolder = Paths.join(product.userDataFolder, 'snippets');
    this.user = new SnippetFolder(this.userFolder, true, workspace, markers);
  }

  /** Keeps a page's folder read and watched, until the result is disposed. */
  follow(folder: string): Disposable {
    const entry = this.folders.get(folder) ?? {
      snippets: new SnippetFolder(snippetFolderOf(folder), false, this.workspace, this.markers),
      followers: 0,
    };
    entry.followers++;
    this.folders.set(folder, entry);
    return {
      dispose: () => {
        entry.followers--;
        if (entry.followers > 0) return;
        this.folders.delete(folder);
        entry.snippets.dispose();
      },
    };
  }

  /** The folders' come first, then the user's, and then the plugins'. */
  async getSnippets(languageId: string, folders: readonly string[]): Promise<Snippet[]> {
    const suits = ({ languages }: Pick<Snippet, 'languages'>): boolean =>
      languages?.includes(languageId) ?? true;
    const lists = await Promise.all([
      ...folders.flatMap((folder) => this.folders.get(folder)?.snippets.getSnippets() ?? []),
      this.user.getSnippets(),
      ...this.registry
        .getExtensions<SnippetsEntry>(SNIPPETS)
        .filter(({ data }) => suits(data))
        .map((source) => this.snippetsOf(source)),
    ]);
    return lists.flat().filter(suits);
  }

  /** A changed file reloads its plugin, whose entries are then new objects. */
  private snippetsOf(source: IExtension<SnippetsEntry>): Promise<Snippet[]> {
    const reading = this.contributed.get(source) ?? readContributed(source);
    this.contributed.set(source, reading);
    return reading;
  }
}

async function readContributed(source: IExtension<SnippetsEntry>): Promise<Snippet[]> {
  const { file, languages } = source.data;
  try {
    const { parseSnippetFile } = await import('./snippet-file');
    const { snippets, problems } = parseSnippetFile(await readEntryFile(source, file), languages);
    for (const { line, column, message } of problems)
      source.reportProblem(`${file}:${line}:${column} ${message}`, 'file');
    return snippets;
  } catch (error) {
    source.reportProblem(Errors.messageOf(error), 'file');
    return [];
  }
}
