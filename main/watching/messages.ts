// What goes to the watching process, and what comes back.
import type { WatchDepth, FileChange } from '../../shared/ipc/files';

export type ToWatcher =
  | { watch: number; path: string; depth: WatchDepth }
  | { unwatch: number }
  /** The user is back, and may have changed what no event tells of. */
  | { recheck: true };

export type FromWatcher =
  | { watch: number; changes: FileChange[] }
  | { watch: number; trouble: string }
  | { watch: number; stopped: true };
