import type { Disposable } from '../../shared/base/disposable';

/**
 * One entry that a plugin contributes to an extension point. The registry returns the same object
 * for it until that plugin is reloaded, disabled or removed.
 * @typeParam Data the shape of the entry in the manifest
 */
export interface IExtension<Data = Record<string, unknown>> {
  /** The id of the contributing plugin. */
  readonly pluginId: string;
  /**
   * The entry as it is written in the manifest, with its labels, titles and descriptions in the
   * user's language. It is frozen.
   */
  readonly data: Readonly<Data>;
  /**
   * Loads the contributing plugin, and creates an instance of the exported class that `data[key]`
   * names. The constructor's dependencies are injected.
   *
   * The instance is disposed with the component that asked for the registry, when the contributing
   * plugin is unloaded, or when `signal` aborts. If one of these happens before the instance
   * exists, the promise rejects with a `CANCEL` status.
   * @param key the key of the entry that names the class. The default is `class`.
   */
  create<T>(key?: string, signal?: AbortSignal): Promise<T>;
  /**
   * Returns the URL of a file in the contributing plugin's folder. When a file that an entry names
   * changes, that plugin is reloaded.
   */
  getEntry(path: string): string;
  /**
   * Shows an error in the Problems view, until the contributing plugin is reloaded. The error
   * points to this entry in the manifest, or to the given key of it.
   */
  reportProblem(message: string, key?: string): void;
  /** Returns whether the contributing plugin's code appears in the error's stack trace. */
  isSourceOf(error: unknown): boolean;
}

/** The declaration of an extension point. */
export interface IExtensionPoint {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /**
   * The id of the declaring plugin. It is `mullion` for built-in points such as `mullion.views`.
   */
  readonly pluginId: string;
}

/**
 * The service that reads the entries which plugins contribute to extension points. Reading them
 * loads no plugin code.
 * @example
 * ```ts
 * for (const entry of registry.getExtensions('acme.greeter.voices')) {
 *   const voice = await entry.create<{ greet(): string }>();
 *   console.log(voice.greet());
 * }
 * ```
 */
export abstract class IExtensionRegistry {
  /**
   * Returns a point's entries, ordered by their plugins' ids and then as in each manifest. The list
   * is empty if no plugin declares the point.
   */
  abstract getExtensions<Data = Record<string, unknown>>(
    pointId: string,
  ): readonly IExtension<Data>[];
  /** Returns all extension points, including those of the workbench itself. */
  abstract getPoints(): readonly IExtensionPoint[];
  /**
   * Fires when the point's entries change because a plugin is installed, reloaded, enabled,
   * disabled or removed. Call `getExtensions` again. Instances that were created from the removed
   * entries are already disposed.
   */
  abstract onDidChange(pointId: string, listener: () => void): Disposable;
}
