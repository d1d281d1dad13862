import type { Disposable } from '../../shared/base/disposable';

/** One entry of an extension point. It stays the same object until its plugin is reloaded or goes. */
export interface IExtension<Data = Record<string, unknown>> {
  readonly pluginId: string;
  readonly data: Readonly<Data>;
  /**
   * Loads that plugin and makes, by injection, the export that `data[key]` names. It ends with the
   * asker, with that plugin, or when `signal` aborts.
   * @param key 'class' if left out
   */
  create<T>(key?: string, signal?: AbortSignal): Promise<T>;
  /** The URL of a file in that plugin's folder. When a file that an entry names changes, its plugin reloads. */
  getEntry(path: string): string;
  /** Shows an error in Problems, at the entry or one of its keys, until that plugin is reloaded. */
  reportProblem(message: string, key?: string): void;
  /** Whether that plugin's code is in the error's stack trace. */
  isSourceOf(error: unknown): boolean;
}

export interface IExtensionPoint {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /** `mullion` for the workbench's own, such as `mullion.views`. */
  readonly pluginId: string;
}

export abstract class IExtensionRegistry {
  /** In the order of their plugins' ids, then of the manifest. None for a point that no plugin declares. */
  abstract getExtensions<Data = Record<string, unknown>>(
    pointId: string,
  ): readonly IExtension<Data>[];
  abstract getPoints(): readonly IExtensionPoint[];
  /** The point's entries are others. What was made from those that have gone has ended by then. */
  abstract onDidChange(pointId: string, listener: () => void): Disposable;
}
