import type { IAdaptable } from '../components/container';
import type { IWorkbench } from '../contracts/workbench';
import { failure } from '../platform/status';
import type { PageLifecycle } from './page-lifecycle';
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
export function createWorkbenchFacade(
  windows: WindowList,
  opener: WindowOpener,
  closer: WindowCloser,
  pages: PageLifecycle,
  registries: Registries,
): IWorkbench {
  return {
    ...registries,
    getActiveWorkbenchWindow: () => windows.active?.facade,
    getWorkbenchWindows: () => windows.all.map((window) => window.facade),
    async openWorkbenchWindow(first?: string | IAdaptable, input?: IAdaptable) {
      const opening =
        typeof first === 'object' ? opener.open(undefined, first) : opener.open(first, input);
      return (await opening).facade;
    },
    async showPerspective(id, facade, input) {
      const window = windows.all.find((each) => each.facade === facade);
      // Not translated: it is for the plugin's author.
      if (!window) throw failure('showPerspective needs a window that is open.');
      const page = input === undefined ? window.activePage : windows.pageWith(input);
      if (!page) return (await pages.open(window, id, input)).facade;
      if (input !== undefined) windows.showPage(page);
      await page.showPerspective(id);
      return page.facade;
    },
    addWindowListener: (listener) => windows.listeners.add(listener),
    removeWindowListener: (listener) => windows.listeners.remove(listener),
    close: () => closer.quit(false),
    restart: () => closer.quit(true),
  };
}
