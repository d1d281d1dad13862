import { toDisposable, type Disposable, type DisposableStore } from '../../shared/base/disposable';
import { failure } from '../platform/status';
import type { Component, ComponentFactory, IContainer, Token } from './container';
import { injectableOptionsOf } from './injection';

/** A part, a singleton or a type's implementation that uses a service. It owns whatever it adds through that service. */
export interface Consumer {
  pluginId: string;
  /** Is disposed when the consumer ends. */
  owned: DisposableStore;
  /** The container of the consumer's site. A singleton has no site. */
  site: IContainer | undefined;
}

/** A service of which each consumer gets its own instance, made for the consumer's plugin. */
export class PerConsumer<T> {
  constructor(readonly create: (consumer: Consumer) => T) {}
}

/** A token with its default implementation. The workbench's types and the plugins' types are registered alike. */
export interface ComponentType<T = unknown> {
  token: Token<T>;
  pluginId: string;
  /** A class to inject, a factory, the class of a factory, or a service for each consumer. */
  implementation: Component<T | ComponentFactory<T>> | ComponentFactory<T> | PerConsumer<T>;
  initializer?: 'site' | 'part';
  singleton?: boolean;
  /** Each consumer gets a view of one instance, so plugins see the type as a singleton. */
  isShared?: boolean;
  /** Creates the type for a singleton, which has no site. Without it, a singleton cannot depend on a type that each site has its own of. */
  forSingletons?: ComponentFactory<T>;
  /** Only the workbench uses the type, and no plugin can import its token. */
  internal?: boolean;
  /** The type is a plugin's injectable class that is its own token, with no entry in a manifest. */
  isImplicit?: boolean;
  /** Each site has its own instance, even if its context has a fallback. */
  neverInherited?: boolean;
  /** Wraps the instance that comes from a fallback, so that what the part adds through it ends with the part. */
  wrapInherited?(inherited: T, container: IContainer): T;
}

/** A plugin whose code has loaded. */
export interface LoadedPlugin {
  id: string;
  /** Is disposed when the plugin is reloaded or removed. */
  owned: DisposableStore;
  exports: ReadonlySet<unknown>;
}

export class TypeRegistry {
  private readonly types = new Map<Token<unknown>, ComponentType>();
  private readonly plugins = new Map<string, LoadedPlugin>();

  /** The plugin stays registered until its store is disposed. */
  addPlugin(plugin: LoadedPlugin): void {
    const { plugins } = this;
    plugins.set(plugin.id, plugin);
    plugin.owned.add(
      toDisposable(() => {
        if (plugins.get(plugin.id) === plugin) plugins.delete(plugin.id);
      }),
    );
  }

  storeOf(pluginId: string): DisposableStore | undefined {
    return this.plugins.get(pluginId)?.owned;
  }

  /**
   * Describes an injectable class that is not registered. The class belongs to the plugin that exports it, or else to the consumer's.
   * Returns undefined for the implementation of a registered type, since a second instance of it would be a mistake.
   */
  describeClass(token: Token<unknown>, consumerId: string): ComponentType | undefined {
    const options = injectableOptionsOf(token);
    const isBehindType = (type: ComponentType): boolean => type.implementation === token;
    if (!options || [...this.types.values()].some(isBehindType)) return undefined;
    const exporter = [...this.plugins.values()].find(({ exports }) => exports.has(token));
    return {
      token,
      pluginId: exporter?.id ?? consumerId,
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

  /** The types that plugins can ask for. */
  all(): ComponentType[] {
    return [...this.types.values()].filter(({ internal }) => !internal);
  }
}
