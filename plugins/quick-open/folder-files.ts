import {
  Errors,
  IBackend,
  injectable,
  INotifications,
  IProgressService,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
} from 'mullion';
import type * as Backend from './backend';
import type { FoundFile } from './backend/protocol';
import { FileIndex } from './file-index';
import type { FileQuery } from './file-query';

/** The best matches of the queries, with whole paths. It rejects only if no folder at all can be listed. */
export type FindFiles = (queries: FileQuery[], limit: number) => Promise<FoundFile[]>;

const relativeTo = (folder: string, path: string): string =>
  Paths.segments(path).slice(Paths.segments(folder).length).join('/');

/** Finds files by name in all of the page's folders. Each file counts in the innermost folder that has it. */
@injectable()
export class FolderFiles {
  constructor(
    private readonly backend: IBackend,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
  ) {}

  /** Each folder is listed once until `closed` aborts, and again if the backend's process has died since. */
  open(closed: AbortSignal): FindFiles {
    const folders = this.page.getFolders();
    const indexes = new Map<string, FileIndex>();
    const findIn = async (folder: string, queries: FileQuery[], limit: number) => {
      const known = indexes.get(folder);
      const index = known && !known.hasEnded ? known : this.indexOf(folder, folders, closed);
      indexes.set(folder, index);
      const found = await index.find(queries, limit);
      return found.map((file) => ({ ...file, path: Paths.join(folder, file.path) }));
    };
    return async (queries, limit) => {
      const all = await Promise.allSettled(folders.map((each) => findIn(each, queries, limit)));
      const [first] = all;
      if (first?.status === 'rejected' && all.every(({ status }) => status === 'rejected'))
        throw first.reason;
      const found = all.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
      return found.sort((a, b) => b.score - a.score).slice(0, limit);
    };
  }

  private indexOf(folder: string, all: readonly string[], signal: AbortSignal): FileIndex {
    const name = this.page.getFolderName(folder);
    const inner = all.filter((each) => each !== folder && Paths.contains(folder, each));
    const stream = this.backend.connectStreams<typeof Backend>().serveIndex(
      {
        folder,
        prefix: all.length > 1 ? `${name}/` : '',
        except: inner.map((each) => relativeTo(folder, each)),
      },
      { signal },
    );
    const index = new FileIndex(
      stream,
      Paths.schemeOf(folder) ? this.walk(folder, signal) : undefined,
    );
    const listing = this.progress.run(t('Listing files'), async () => {
      // Pressing the button that cancels closes the picker, and so ends this.
      const { count, isComplete } = await index.listed;
      if (isComplete) return;
      const message = t('Quick Open searches only the first {count, number} files of {name}.', {
        count,
        name,
      });
      this.notifications.show(IStatus.INFO, message);
    });
    listing.catch((error: unknown) => {
      // With one folder, a search fails in the same way, and the picker shows that. The Explorer shows a missing one.
      if (all.length > 1 && Paths.schemeOf(folder) && !signal.aborted)
        this.notifications.show(IStatus.WARNING, Errors.messageOf(error));
    });
    return index;
  }

  /** What cannot be read below the folder is left out. */
  private async *walk(folder: string, signal: AbortSignal): AsyncGenerator<string> {
    const skips = (path: string): boolean => Paths.basename(path) === '.git';
    await this.workspace.list(folder);
    for await (const path of this.workspace.walk(folder, {
      signal,
      skips,
      onError: () => undefined,
    }))
      yield relativeTo(folder, path);
  }
}
