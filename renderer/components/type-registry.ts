import { toDisposable, type Disposable, type DisposableStore } from '../../shared/base/disposable';
import { failure } from '../platform/status';
import type { Component, ComponentFactory, IContainer, Token } from './container';
import { injectableOptionsOf } from './injection';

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
  /** Each asker gets a view of one instance. For the user, it is a singleton. */
  isShared?: boolean;
  /** What a singleton gets in place of a per-site type. Without it, a singleton cannot have the type. */
  forSingletons?: ComponentFactory<T>;
  /** It is the workbench's own affair, and no plugin has its token. */
  internal?: boolean;
  /** It is a plugin's injectable class that stands for itself, with no entry in a manifest. */
  isImplicit?: boolean;
  /** Each site has its own, whatever its context falls back to. */
  own?: boolean;
  /** Wraps what comes from a fallback, so that what the part adds through it ends with the part. */
  borrow?(lent: T, container: IContainer): T;
}

/** A plugin whose code has loaded. */
export interface LoadedPlugin {
  id: string;
  /** Ends when it is reloaded or removed. */
  owned: DisposableStore;
  exports: ReadonlySet<unknown>;
}

export class TypeRegistry {
  private readonly types = new Map<Token<unknown>, ComponentType>();
  private readonly plugins = new Map<string, LoadedPlugin>();

  /** It counts until its store ends. */
  addPlugin(plugin: LoadedPlugin): void {
    const { plugins } = this;
    plugins.set(plugin.id, plugin);
    plugin.owned.add(
      toDisposable(() => plugins.get(plugin.id) === plugin && plugins.delete(plugin.id)),
    );
  }

  storeOf(pluginId: string): DisposableStore | undefined {
    return this.plugins.get(pluginId)?.owned;
  }

  /**
   * The type of an injectable class that is not registered. It is that of the plugin which exports it, or else the asker's own.
   * Undefined for a class that stands behind a registered type, of which a second instance would be a mistake.
   */
  describeClass(token: Token<unknown>, askerId: string): ComponentType | undefined {
    const options = injectableOptionsOf(token);
    const isBehindType = (type: ComponentType): boolean => type.implementation === token;
    if (!options || [...this.types.values()].some(isBehindType)) return undefined;
    const exporter = [...this.plugins.values()].find(({ exports }) => exports.has(token));
    return {
      token,
      pluginId: exporter?.id ?? askerId,
      implementation: token as Component<unknown>,
      singleton: options.singleton,
      isImplicit: true,
    };
  }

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
