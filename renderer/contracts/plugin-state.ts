// What a plugin keeps between runs.
import type { Disposable } from '../../shared/base/disposable';

/**
 * The service that keeps a plugin's JSON values between runs. Each plugin sees only its own keys,
 * and may store up to 8 MB in each scope.
 *
 * The default scope, `user`, is the same everywhere. The scope `folder` belongs to the first
 * folder of the component's page, and all pages without a folder share one. A singleton has no page, so it
 * cannot use that scope. Any component can name a folder, as in `{ folder: path }`.
 * @example
 * ```ts
 * const visits = (await storage.get<number>('visits')) ?? 0;
 * await storage.set('visits', visits + 1);
 * ```
 */
export abstract class IStorage {
  /** Resolves to a copy of the stored value, or to `undefined` if the key is not set. */
  abstract get<T>(
    key: string,
    scope?: 'user' | 'folder' | { folder: string },
  ): Promise<T | undefined>;
  /**
   * Stores a value, and resolves when it is on disk. Passing `undefined` removes the key. The
   * promise rejects if the value is too large or cannot be written as JSON, as with a `Map`.
   */
  abstract set(
    key: string,
    value: unknown,
    scope?: 'user' | 'folder' | { folder: string },
  ): Promise<void>;
}

/**
 * The service that keeps a plugin's passwords and tokens, encrypted with a key from the system's
 * keyring. If the system has no keyring, storing or reading a secret rejects with an error whose
 * `code` is `NO_KEYRING`.
 *
 * Secrets are safe from someone who copies the user data folder. They are not safe from other
 * plugins, which run with the user's rights.
 */
export abstract class ISecrets {
  /** Resolves to the secret, or to `undefined` if none is stored under this key. */
  abstract get(key: string): Promise<string | undefined>;
  /** Stores a secret. Passing `undefined` removes the key. */
  abstract set(key: string, secret: string | undefined): Promise<void>;
}

/**
 * The service that knows which folders the user trusts. A plugin must not run a program that a
 * folder's own files name, such as a script or a hook, until that folder is trusted. Trusting a
 * folder also trusts everything under it.
 * @example
 * ```ts
 * if (await trust.request(folder, 'Deploy runs its deploy.sh.')) console.log('Deploying');
 * ```
 */
export abstract class IFolderTrust {
  /** Returns whether the user trusts this folder or one above it. It asks nothing. */
  abstract isTrusted(folder: string): boolean;
  /**
   * Asks the user to trust a folder, unless it is trusted already. It resolves to false if the user
   * declines, or if the component is disposed before the user answers.
   * @param folder an absolute path
   * @param reason a sentence that tells the user what would run
   * @param within an element in which to show the question, in place of a notification. There, the
   *   question has no button to decline.
   */
  abstract request(folder: string, reason: string, within?: HTMLElement): Promise<boolean>;
  /** Fires when the user grants or withdraws trust for any folder. */
  abstract onDidChange(listener: () => void): Disposable;
}
