import {
  IDocuments,
  IExtensionRegistry,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
} from 'mullion';
import { languageIdOf } from 'plugin:mullion.text';
import type { Source } from '../client/entry';
import { ILanguageServers } from '../client/language-servers';
import { Launcher } from '../client/launcher';
import { textAt } from '../client/text-paths';
import { isOnDisk } from '../client/uris';
import { sampleProjects } from './project-samples';

/** Each may be a program of its own. */
const MAX_PROJECTS = 12;

/** Has the servers load the page's projects in which no file is open, so that a search covers those too. */
@injectable()
export class ProjectLoader {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly servers: ILanguageServers,
    private readonly launcher: Launcher,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly registry: IExtensionRegistry,
  ) {}

  /** Lends the entry's servers one file of each project, until `signal` aborts. It passes over what it cannot read, and asks for no trust. */
  async load(source: Source, signal: AbortSignal): Promise<void> {
    const folders = this.page
      .getFolders()
      .filter(
        (root) =>
          isOnDisk(root) && this.launcher.mayRun(source, { root, trusted: root, isProject: true }),
      );
    const samples = await Promise.all(
      folders.map((folder) => this.samplesIn(folder, source, signal).catch(() => [])),
    );
    // Every folder's first project comes before any folder's second.
    const paths = samples
      .flatMap((each) => each.map((path, rank) => ({ path, rank })))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MAX_PROJECTS);
    await Promise.allSettled(paths.map(({ path }) => this.lend(path, signal)));
  }

  private samplesIn(folder: string, { data }: Source, signal: AbortSignal): Promise<string[]> {
    const byExtension = new Map<string, boolean>();
    const isSource = async (path: string): Promise<boolean> => {
      const name = Paths.basename(path);
      const extension = name.slice(name.lastIndexOf('.') + 1);
      const suits =
        byExtension.get(extension) ??
        data.languages.includes(await languageIdOf(name, this.registry));
      byExtension.set(extension, suits);
      return suits;
    };
    const markers = [...(data.rootFiles ?? []), ...(data.projectFiles ?? [])];
    const skips = (inner: string): boolean => this.page.getFolders().includes(inner);
    return sampleProjects(folder, { markers, isSource, skips, signal }, this.workspace);
  }

  private async lend(path: string, signal: AbortSignal): Promise<void> {
    const { page } = this;
    const languageId = await languageIdOf(Paths.basename(path), this.registry);
    const content = await textAt(path, this.documents, this.workspace);
    signal.throwIfAborted();
    const folder = page.findFolder(path);
    const lent = await this.servers.borrow({ path, languageId, folder, page, content });
    if (signal.aborted) lent?.dispose();
    else signal.addEventListener('abort', () => lent?.dispose());
  }
}
