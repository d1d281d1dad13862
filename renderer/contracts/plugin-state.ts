// What a plugin keeps between runs.
import type { Disposable } from '../../shared/base/disposable';

/**
 * The asking plugin's own JSON values, up to 8 MB in each scope. `folder` is that of the asker's page, and
 * pages without one share theirs. A singleton has only `user`, the default.
 */
export abstract class IStorage {
  /** Gives a copy. */
  abstract get<T>(key: string, scope?: 'user' | 'folder'): Promise<T | undefined>;
  /** Settles when it is on disk. Undefined removes the key. */
  abstract set(key: string, value: unknown, scope?: 'user' | 'folder'): Promise<void>;
}

/** The asking plugin's passwords and tokens. Without a keyring in the system, it rejects with the code `NO_KEYRING`. */
export abstract class ISecrets {
  abstract get(key: string): Promise<string | undefined>;
  /** Undefined removes the key. */
  abstract set(key: string, secret: string | undefined): Promise<void>;
}

/** Whether the programs that a folder's own files name may run. Trust covers all under a folder. */
export abstract class IFolderTrust {
  abstract isTrusted(folder: string): boolean;
  /**
   * Asks, unless it is trusted already. False if the user declines, or the asker ends first.
   * @param reason what would run, in a sentence
   * @param within the element to ask in, in place of a notification. It has no button that declines.
   */
  abstract request(folder: string, reason: string, within?: HTMLElement): Promise<boolean>;
  abstract onDidChange(listener: () => void): Disposable;
}
