import type { IAdaptable } from '../components/container';
import type { IWorkbench } from '../contracts/workbench';
import { failure } from '../platform/status';
import type { PageKeeper } from './page-keeper';
import type { WindowCloser } from './window-closer';
import type { WindowList } from './window-list';
import type { WindowOpener } from './window-opener';

type Registries = Omit<
  IWorkbench,
  | 'getActiveWorkbenchWindow'
  | 'getWorkbenchWindows'
  | 'openWorkbenchWindow'
  | 'showPerspective'
  | 'addWindowListener'
  | 'removeWindowListener'
  | 'close'
  | 'restart'
>;

/** The workbench as plugins see it. */
export function frontOf(
  windows: WindowList,
  opener: WindowOpener,
  closer: WindowCloser,
  pages: PageKeeper,
  registries: Registries,
): IWorkbench {
  return {
    ...registries,
    getActiveWorkbenchWindow: () => windows.active?.front,
    getWorkbenchWindows: () => windows.all.map((window) => window.front),
    async openWorkbenchWindow(first?: string | IAdaptable, input?: IAdaptable) {
      const opening =
        typeof first === 'object' ? opener.open(undefined, first) : opener.open(first, input);
      return (await opening).front;
    },
    async showPerspective(id, front, input) {
      const window = windows.all.find((each) => each.front === front);
      if (!window) throw failure('showPerspective needs a window that is open.');
      const page = input === undefined ? window.activePage : windows.pageWith(input);
      if (!page) return (await pages.open(window, id, input)).front;
      if (input !== undefined) windows.showPage(page);
      await page.showPerspective(id);
      return page.front;
    },
    addWindowListener: (listener) => windows.listeners.add(listener),
    removeWindowListener: (listener) => windows.listeners.remove(listener),
    close: () => closer.quit(false),
    restart: () => closer.quit(true),
  };
}
