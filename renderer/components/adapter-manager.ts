import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import type { IAdaptable, Token } from './container';

/**
 * The service through which one plugin gives an interface to the objects of another.
 * @example
 * ```ts
 * // Show a selected file's path in the Properties view.
 * adapters.registerAdapter(FileResource, IPropertySource, (file) => ({
 *   getProperties: () => [{ name: 'Path', value: file.path }],
 * }));
 * ```
 */
export abstract class IAdapterManager {
  /**
   * Registers a function that adapts instances of `type` to the interface `token`. The newest
   * registration is tried first. It lasts until the result or the calling component is disposed.
   * @param adapt returns the adapter for one object, or `undefined` to leave it to older
   *   registrations
   */
  abstract registerAdapter<S, T>(
    type: Token<S>,
    token: Token<T>,
    adapt: (source: S) => T | undefined,
  ): Disposable;
  /**
   * Returns `source` as the interface `token`, or `undefined` if it cannot be adapted. The result
   * is the object itself if it implements the interface, otherwise the answer of its own
   * `getAdapter` method, and otherwise a registered adapter.
   */
  abstract getAdapter<T>(source: unknown, token: Token<T>): T | undefined;
}

interface Registration {
  type: Token<unknown>;
  token: Token<unknown>;
  adapt(source: unknown): unknown;
}

export class AdapterManager implements IAdapterManager {
  readonly #registrations = new Set<Registration>();

  registerAdapter<S, T>(
    type: Token<S>,
    token: Token<T>,
    adapt: (source: S) => T | undefined,
  ): Disposable {
    const registration: Registration = { type, token, adapt };
    this.#registrations.add(registration);
    return toDisposable(() => this.#registrations.delete(registration));
  }

  getAdapter<T>(source: unknown, token: Token<T>): T | undefined {
    if (implementsInterface(source, token)) return source;
    const own = guarded(() =>
      (source as Partial<IAdaptable> | null | undefined)?.getAdapter?.(token),
    );
    return own ?? this.registered(source, token);
  }

  /** Asks the registered adapters only, so that a `getAdapter` can end with it. */
  registered<T>(source: unknown, token: Token<T>): T | undefined {
    for (const entry of [...this.#registrations].reverse()) {
      if (entry.token !== token || !(source instanceof entry.type)) continue;
      const adapter = guarded(() => entry.adapt(source));
      if (adapter !== undefined) return adapter as T;
    }
    return undefined;
  }
}

/** By having the methods that the token lists, or else by extending it. */
export function implementsInterface<T>(instance: unknown, token: Token<T>): instance is T {
  if (instance instanceof token) return true;
  const { methods } = token as { methods?: unknown };
  if (!Array.isArray(methods) || methods.length === 0 || !instance) return false;
  return methods.every(
    (name: string) => typeof Reflect.get(Object(instance) as object, name) === 'function',
  );
}
