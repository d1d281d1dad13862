import { fromOwnWorkbench } from '../components/own-workbench';
import type { IWorkbench } from '../contracts/workbench';
import { WORKBENCH_ID } from '../platform/status';

/** The token of the workbench as plugins see it. */
export abstract class WorkbenchFacade {
  abstract readonly facade: IWorkbench;
}

/**
 * The global entry point to the workbench, for code that has no injected services. `getWorkbench()`
 * returns the {@link IWorkbench}, and `PLUGIN_ID` is the id under which the workbench itself logs.
 * @example
 * ```ts
 * const page = PlatformUI.getWorkbench().getActiveWorkbenchWindow()?.getActivePage();
 * ```
 */
export const PlatformUI = Object.freeze({
  PLUGIN_ID: WORKBENCH_ID as string,
  getWorkbench(): IWorkbench {
    return fromOwnWorkbench(WorkbenchFacade).facade;
  },
});
