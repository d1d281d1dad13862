import type { FileChange } from '../../shared/ipc/files';

export interface TreeListener {
  changed(changes: FileChange[]): void;
  /** Events have been lost, or will be. The tree must be watched anew. */
  lost(): void;
  /** A part of the tree cannot be watched. The rest goes on. */
  partial(error: unknown): void;
}

export interface TreeWatch {
  /** Never rejects. */
  close(): Promise<void>;
}

/**
 * Watches all under a real folder, for as long as that very folder is there. Links are not followed.
 * @param closed the names of the folders not to look into
 */
export type StartTreeWatch = (
  root: string,
  closed: readonly string[],
  listener: TreeListener,
) => Promise<TreeWatch>;
