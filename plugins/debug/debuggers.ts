import { injectable } from 'mullion';
import { DebuggerPool } from './debugger-pool';
import type { Debugger } from './model/debugger';

/** What the pages that have a folder share. It also covers their other folders. */
export interface FolderDebugger {
  model: Debugger;
  /** Settles when the stored breakpoints are there. */
  loaded: Promise<void>;
}

export abstract class IDebuggers {
  abstract of(folder: string | undefined): FolderDebugger;
}

/** Lets other plugins reach a folder's breakpoints and sessions. */
@injectable()
export class Debuggers implements IDebuggers {
  constructor(private readonly pool: DebuggerPool) {}

  of(folder: string | undefined): FolderDebugger {
    return this.pool.ofFolder(folder);
  }
}
