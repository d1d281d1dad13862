import { toDisposable, type Disposable, type DisposableStore } from '../../shared/disposable';
import { failure } from '../platform/status';
import type { Component, ComponentFactory, IContainer, Token } from './container';

/** A part, a singleton or a type's implementation, as the owner of what it adds through a service. */
export interface Asker {
  pluginId: string;
  /** Ends with it. */
  owned: DisposableStore;
  /** Of its site. A singleton has none. */
  site: IContainer | undefined;
}

/** Makes an instance for each that asks, whichever plugin's site it is in, and singletons too. */
export class PerAsker<T> {
  constructor(readonly create: (asker: Asker) => T) {}
}

/** An interface and its default. The workbench's types and the plugins' are alike. */
export interface ComponentType<T = unknown> {
  token: Token<T>;
  pluginId: string;
  /** A class to inject, or a factory or its class. */
  implementation: Component<T | ComponentFactory<T>> | ComponentFactory<T> | PerAsker<T>;
  initializer?: 'site' | 'part';
  singleton?: boolean;
  /** What a singleton gets in place of a per-site type. Without it, a singleton cannot have the type. */
  forSingletons?: ComponentFactory<T>;
  /** It is the workbench's own affair, and no plugin has its token. */
  internal?: boolean;
  /** Each site has its own, whatever its context falls back to. */
  own?: boolean;
  /** Wraps what comes from a fallback, so that what the part adds through it ends with the part. */
  borrow?(lent: T, container: IContainer): T;
}

export class TypeRegistry {
  private readonly types = new Map<Token<unknown>, ComponentType>();

  register<T>(type: ComponentType<T>): Disposable {
    const existing = this.types.get(type.token);
    if (existing) {
      throw failure(
        `${type.pluginId}: ${type.token.name} is already a type of ${existing.pluginId}.`,
        type.pluginId,
      );
    }
    this.types.set(type.token, type);
    return toDisposable(() => this.types.delete(type.token));
  }

  find(token: Token<unknown>): ComponentType | undefined {
    return this.types.get(token);
  }

  /** Those that plugins can ask for. */
  all(): ComponentType[] {
    return [...this.types.values()].filter(({ internal }) => !internal);
  }
}
