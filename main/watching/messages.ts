// What goes to the watching process, and what comes back.
import type { FileChange } from '../../shared/ipc';

/** One entry; all under a folder but `.git` and `node_modules`; or that with `node_modules` too. */
export type Depth = 'entry' | 'folder' | 'packages';

export type ToWatcher =
  | { watch: number; path: string; depth: Depth }
  | { unwatch: number }
  /** The user is back, and may have changed what no event tells of. */
  | { recheck: true };

export type FromWatcher =
  | { watch: number; changes: FileChange[] }
  | { watch: number; trouble: string }
  | { watch: number; stopped: true };
