import { injectable, IWorkbenchPage, Lifetime } from 'mullion';
import { DebuggerPool } from './debugger-pool';
import type { FolderDebugger } from './debuggers';
import type { Debugger } from './model/debugger';

/** The debugger of the page's folders. */
@injectable()
export class PageDebugger implements FolderDebugger {
  readonly model: Debugger;
  private readonly used: FolderDebugger;

  constructor(pool: DebuggerPool, page: IWorkbenchPage, lifetime: Lifetime) {
    const use = pool.use(page);
    lifetime.add(use);
    this.used = use.used;
    this.model = use.used.model;
  }

  get loaded(): Promise<void> {
    return this.used.loaded;
  }
}

/** Holds each page's debugger, so that breakpoints follow moved files and changing folders while nothing shows them. */
@injectable()
export class Startup {
  constructor(readonly pageDebugger: PageDebugger) {}
}
