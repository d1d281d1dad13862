import { fromOwnWorkbench } from '../components/own-workbench';
import type { IWorkbench } from '../contracts/workbench';
import { WORKBENCH_ID } from '../platform/status';

/** The token of the workbench as plugins see it. */
export abstract class WorkbenchFacade {
  abstract readonly facade: IWorkbench;
}

export const PlatformUI = Object.freeze({
  PLUGIN_ID: WORKBENCH_ID as string,
  getWorkbench(): IWorkbench {
    return fromOwnWorkbench(WorkbenchFacade).facade;
  },
});
