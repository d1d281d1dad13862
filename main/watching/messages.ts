// What goes to the watching process, and what comes back.
import type { WatchDepth, FileChange } from '../../shared/ipc/files';

export type ToWatcher =
  | { watch: number; path: string; depth: WatchDepth }
  | { unwatch: number }
  /** The user is back, and may have changed what no event tells of. */
  | { recheck: true };

/** Why not all of a folder can be watched. The watching process has no catalogue, so the main process words it. */
export interface WatchTrouble {
  folder: string;
  code: string | undefined;
  message: string;
}

export type FromWatcher =
  | { watch: number; changes: FileChange[] }
  | { watch: number; trouble: WatchTrouble }
  | { watch: number; stopped: true };
