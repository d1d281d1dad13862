import type { FileChange } from '../../shared/ipc/files';
import { DisposableStore } from '../../shared/base/disposable';
import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import { guarded } from '../../shared/base/unexpected-error';
import { isOnDisk, type Files } from '../files/files';
import type { Page } from '../pages/page';
import type { FirstPaint } from '../platform/first-paint';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import { createInPage } from './page-classes';
import type { WindowList } from './window-list';

type Startup = Contribution<'startup'>;

export interface StartupServices {
  catalogue: Catalogue;
  files: Files;
}

/** Gives each page its `startup` classes after the first paint, and again as plugins come or are reloaded. */
export function runStartupClasses(
  windows: WindowList,
  firstPaint: FirstPaint,
  needs: StartupServices,
): void {
  windows.added.add((window) =>
    window.pageAdded.add(async (page) => {
      await firstPaint.drawn;
      if (!page.root.isDisposed()) followPage(page, needs);
    }),
  );
}

export async function isStartupDue(
  { whenFiles }: Startup,
  { folders }: Page,
  files: Files,
): Promise<boolean> {
  if (!whenFiles) return true;
  for (const folder of folders.paths) if (await files.holdsMatch(folder, whenFiles)) return true;
  return false;
}

function followPage(page: Page, { catalogue, files }: StartupServices): void {
  const started = new WeakSet<Startup>();
  const owned = new DisposableStore();
  const watching = new DisposableStore();
  const queue = new TaskQueue();
  let waiting: Startup[] = [];
  let isWatching = false;

  const startDueClasses = () =>
    queue.enqueue(async () => {
      const fresh = catalogue.all('startup').filter((entry) => !started.has(entry));
      const due = await Promise.all(fresh.map((entry) => isStartupDue(entry, page, files)));
      if (page.root.isDisposed()) return;
      waiting = fresh.filter((_, index) => !due[index]);
      for (const entry of fresh.filter((_, index) => due[index])) {
        started.add(entry);
        void guarded(() => createInPage(entry.plugin, entry.class, page), entry.plugin.id);
      }
      if (waiting.length === 0) watching.clear();
      else if (!isWatching) page.folders.paths.filter(isOnDisk).forEach(watchForFiles);
      isWatching = waiting.length > 0;
    });

  const watchForFiles = (top: string): void => {
    const isNearTop = (path: string): boolean => {
      const depth = Paths.segments(path).length - Paths.segments(top).length;
      return waiting.some(({ whenFiles }) =>
        whenFiles?.some((glob) => depth <= glob.split('/').length),
      );
    };
    const mayMatch = ({ path, kind }: FileChange): boolean =>
      path === top || (kind === 'created' && isNearTop(path));
    watching.add(
      files.watch(top, { inside: [] }, (changes) =>
        changes.some(mayMatch) ? startDueClasses() : undefined,
      ),
    );
  };

  owned.add(watching);
  owned.add(catalogue.changed.add(startDueClasses));
  owned.add(
    page.folders.changed.add(() => {
      watching.clear();
      isWatching = false;
      return startDueClasses();
    }),
  );
  page.root.onDispose(() => owned.dispose());
  void guarded(startDueClasses);
}
