import { injectable, IWorkbenchPage } from 'mullion';
import { IDebuggers, type FolderDebugger } from './debuggers';
import type { Debugger } from './model/debugger';

/** The debugger of the folder that the page shows. */
@injectable()
export class PageDebugger implements FolderDebugger {
  readonly model: Debugger;
  readonly loaded: Promise<void>;

  constructor(debuggers: IDebuggers, page: IWorkbenchPage) {
    const { model, loaded } = debuggers.of(page.getFolders()[0]);
    this.model = model;
    this.loaded = loaded;
  }
}
