import type { IAdaptable } from '../components/container';
import type { IWorkbench, IWorkbenchPage, IWorkbenchWindow } from '../contracts/workbench';
import { failure, WORKBENCH_ID } from '../platform/status';
import type { Workbench } from './workbench';

let only: IWorkbench | undefined;

export const PlatformUI = Object.freeze({
  PLUGIN_ID: WORKBENCH_ID as string,
  getWorkbench(): IWorkbench {
    if (!only) throw failure('The workbench has not started yet.');
    return only;
  },
});

/** The workbench as plugins see it. */
export function frontOf(workbench: Workbench): IWorkbench {
  return (only = {
    getActiveWorkbenchWindow: () => workbench.activeWindow?.front,
    getWorkbenchWindows: () => workbench.windows.map((window) => window.front),
    async openWorkbenchWindow(first?: string | IAdaptable, input?: IAdaptable) {
      const opening =
        typeof first === 'object'
          ? workbench.openWindow(undefined, first)
          : workbench.openWindow(first, input);
      return (await opening).front;
    },
    showPerspective: (perspectiveId, window, input) =>
      showPerspective(workbench, perspectiveId, window, input),
    addWindowListener: (listener) => workbench.windowListeners.add(listener),
    removeWindowListener: (listener) => workbench.windowListeners.remove(listener),
    close: () => workbench.close(false),
    restart: () => workbench.close(true),

    getDecoratorManager: () => workbench.registries.decorators,
    getEditorRegistry: () => workbench.registries.editors,
    getMarkerHelpRegistry: () => workbench.registries.markerHelp,
    getPerspectiveRegistry: () => workbench.registries.perspectives,
    getPreferenceManager: () => workbench.registries.declarations,
    getPreferenceStore: () => workbench.registries.preferences,
    getSharedImages: () => workbench.registries.images,
    getWorkingSetManager: () => workbench.registries.workingSets,
  });
}

async function showPerspective(
  workbench: Workbench,
  id: string,
  front: IWorkbenchWindow,
  input?: IAdaptable,
): Promise<IWorkbenchPage> {
  const window = workbench.windows.find((each) => each.front === front);
  if (!window) throw failure('showPerspective needs a window that is open.');
  const page = input === undefined ? window.activePage : workbench.pageWith(input);
  if (!page) return (await window.openPage(id, input)).front;
  if (input !== undefined) workbench.showPage(page);
  await page.showPerspective(id);
  return page.front;
}
