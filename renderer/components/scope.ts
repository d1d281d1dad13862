// The tree of Inversify containers. The root container holds the bindings of the singletons. It has a child
// container for each site, and one for each singleton of a plugin, which holds what that singleton depends on.
//
// Inversify resolves the dependencies and keeps the instances. This file decides which binding a token gets,
// and in which container:
//
//   the token is…                          binding                                           container
//   replaced by a ContainerContext         its value, its factory, or the fallback's value   the site's
//   a service for each consumer            one for each plugin, named by the plugin's id     the site's
//   a singleton                            the instance in the singleton's own container     the root
//   any other type                         its class with its dependencies, or its factory   the site's
//
// A token is bound when it is first requested. A site uses few of the registered types, and types come and go with plugins.
import { Container, type ServiceIdentifier } from 'inversify';
import {
  DisposableStore,
  isDisposable,
  toDisposable,
  type Disposable,
} from '../../shared/base/disposable';
import { WORKBENCH_ID } from '../platform/status';
import {
  ComponentFactory,
  IContainer,
  type Component,
  type ContainerContext,
  type Token,
} from './container';
import { dependenciesOf } from './injection';
import { Overrides } from './overrides';
import { ownedView } from './owned-view';
import { ResolutionTrail } from './resolution-trail';
import { PerConsumer, type ComponentType, type TypeRegistry } from './type-registry';

/** A dependency as Inversify takes it. The name is the id of the requesting plugin, for a binding that each plugin has its own of. */
interface InversifyDependency {
  serviceIdentifier: ServiceIdentifier;
  name?: string;
}

/** The disposables that already have an owner. A factory may return an object that it did not create. */
const claimed = new WeakSet<object>();

/** One container of the tree. It owns the instances that its bindings create, and disposes them when it ends. */
export class Scope implements Disposable {
  /** The scope as its own plugin sees it. */
  readonly container: IContainer;
  readonly root: Scope;
  private readonly bindings: Container;
  private readonly trail: ResolutionTrail;
  private readonly overrides: Overrides;
  private readonly owned: DisposableStore;
  private readonly isSite: boolean;

  private constructor(
    readonly types: TypeRegistry,
    readonly pluginId: string,
    root?: Scope,
    siteOverrides?: Overrides,
  ) {
    this.root = root ?? this;
    this.bindings = new Container({ parent: root?.bindings, defaultScope: 'Singleton' });
    this.trail = root?.trail ?? new ResolutionTrail();
    this.overrides = siteOverrides ?? new Overrides();
    this.owned = new DisposableStore(pluginId);
    this.isSite = siteOverrides !== undefined;
    this.container = this.createContainer(pluginId);
    for (const [token, value] of this.overrides.given)
      this.bindings.bind(token).toConstantValue(claim(value));
  }

  static root(types: TypeRegistry): Scope {
    return new Scope(types, WORKBENCH_ID);
  }

  /** @param given the values that the site has from its start */
  forSite(pluginId: string, context: ContainerContext, given: Overrides['given']): Scope {
    return new Scope(this.types, pluginId, this.root, new Overrides(context, given));
  }

  /** @param consumerId the plugin that asks, whose storage, say, it then gets */
  get<T>(token: Token<T>, consumerId = this.pluginId): T {
    const { serviceIdentifier, name } = this.require(token, consumerId);
    return this.bindings.get(serviceIdentifier, name === undefined ? undefined : { name }) as T;
  }

  /** Whether the token is a registered type, or a context provides it. */
  has(token: Token<unknown>): boolean {
    return this.types.find(token) !== undefined || this.overrides.provides(token);
  }

  /** Constructs a class with its dependencies. The caller owns the result. */
  construct<T>(component: Component<T>): T {
    const id = Symbol(component.name);
    const dependencies = this.requireParameters(component, this.pluginId);
    this.bindings
      .bind<T>(id)
      .toResolvedValue((...values: unknown[]) => instantiate(component, values), dependencies);
    return this.trail.constructing(component, this.pluginId, () => this.bindings.get<T>(id));
  }

  /** Makes the scope dispose the value, unless it already has an owner. */
  own<T>(value: T): T {
    if (isDisposable(value) && !claimed.has(value)) this.owned.add(value);
    return claim(value);
  }

  /** Removes the binding of a type that is going away, which ends its singleton. */
  unbind(token: Token<unknown>): void {
    if (this.bindings.isCurrentBound(token)) this.bindings.unbind(token);
  }

  dispose(): void {
    this.owned.dispose();
  }

  private createContainer(consumerId: string): IContainer {
    const container: IContainer = { get: (token) => this.get(token, consumerId) };
    this.overrides.describe(container);
    return container;
  }

  /** Makes sure that the token and all that it depends on are bound, and says how to ask Inversify for it. */
  private require(token: Token<unknown>, consumerId: string): InversifyDependency {
    const shared = { serviceIdentifier: token };
    const named = { serviceIdentifier: token, name: consumerId };
    if (typeof token !== 'function' || (token as unknown) === Object)
      throw this.trail.missingToken(consumerId);
    if (this.bindings.isCurrentBound(token)) return shared;
    if (this.bindings.isCurrentBound(token, { name: consumerId })) return named;

    if (token === IContainer) {
      const isOwn = consumerId === this.pluginId;
      const container = isOwn ? this.container : this.createContainer(consumerId);
      this.bindings.bind(IContainer).toConstantValue(container).whenNamed(consumerId);
      return named;
    }
    const type = this.types.find(token) ?? this.types.describeClass(token, consumerId);
    if (this.bindOverride(token, type)) return shared;
    if (!type) throw this.trail.unknownType(token, this.types.all(), consumerId);

    if (type.implementation instanceof PerConsumer) {
      this.bindForConsumer(token, type.implementation, consumerId);
      return named;
    }
    if (type.singleton) this.root.bindSingleton(type);
    else this.trail.visiting(this, token, consumerId, () => this.bindForSite(type, consumerId));
    return shared;
  }

  private requireParameters(
    component: Component<unknown>,
    pluginId: string,
  ): InversifyDependency[] {
    return dependenciesOf(component).map((token, index) =>
      this.trail.atParameter(component, pluginId, index, () =>
        this.require(token as Token<unknown>, pluginId),
      ),
    );
  }

  /** Binds the token to what the site's context has for it. Returns false if the context has nothing. */
  private bindOverride(token: Token<unknown>, type: ComponentType | undefined): boolean {
    const value = this.overrides.valueFor(token);
    const fallback = this.overrides.fallbackFor(token, type);
    if (value instanceof ComponentFactory)
      this.bindFactory(token, () => this.own<unknown>(value.create(this.container)));
    else if (value !== undefined) this.bindings.bind(token).toConstantValue(claim(value));
    else if (fallback) this.bindFactory(token, () => this.adopt(claim(fallback.get(token)), type));
    else return false;
    return true;
  }

  /** Wraps a value that comes from the fallback, so that what the part adds through it ends with the part. */
  private adopt(inherited: unknown, type: ComponentType | undefined): unknown {
    if (type?.wrapInherited) return this.own(type.wrapInherited(inherited, this.container));
    const isPerConsumer = type?.implementation instanceof PerConsumer;
    return isPerConsumer ? ownedView(inherited as object, this.owned) : inherited;
  }

  private bindForConsumer(token: Token<unknown>, service: PerConsumer<unknown>, id: string): void {
    const site = this.isSite ? this.container : undefined;
    this.bindings
      .bind(token)
      .toDynamicValue(() => this.own(service.create({ pluginId: id, owned: this.owned, site })))
      .whenNamed(id);
  }

  /** A singleton has no site, so it gets such a type only if the type can do without one. */
  private bindForSite(type: ComponentType, consumerId: string): void {
    const { token, forSingletons, isImplicit } = type;
    if (this.isSite || isImplicit) this.bindImplementation(type);
    else if (forSingletons)
      this.bindFactory(token, () => this.own(forSingletons.create(this.container)));
    else {
      const reason = `${token.name} belongs to one site, so a singleton cannot depend on it.`;
      throw this.trail.fault(reason, consumerId);
    }
  }

  /** A plugin's singleton gets a container of its own, so that its dependencies end with it. */
  private bindSingleton(type: ComponentType): void {
    const { token, pluginId } = type;
    if (this.bindings.isCurrentBound(token)) return;
    if (pluginId === WORKBENCH_ID) return this.bindImplementation(type);

    const createScope = (): Scope => {
      const created = new Scope(this.types, pluginId, this);
      this.trail.visiting(this, token, pluginId, () => created.bindImplementation(type));
      return created;
    };
    let scope: Scope | undefined = createScope();
    const resolve = (): unknown => {
      scope ??= createScope();
      try {
        return scope.bindings.get(token);
      } catch (error) {
        // The next request starts afresh, and not with the dependencies of this failed one.
        scope?.dispose();
        scope = undefined;
        throw error;
      }
    };
    this.bindings
      .bind(token)
      .toDynamicValue(resolve)
      .onDeactivation(() => scope?.dispose());
    if (type.isImplicit) this.types.storeOf(pluginId)?.add(toDisposable(() => this.unbind(token)));
  }

  /** What a plugin's type asks for, such as storage, is that plugin's, whichever part the type serves. */
  private bindImplementation({ token, implementation, pluginId }: ComponentType): void {
    const consumerId = pluginId === WORKBENCH_ID ? this.pluginId : pluginId;
    const unwrap = (made: unknown): unknown => {
      if (!(made instanceof ComponentFactory)) return made;
      const value: unknown = made.create(this.get(IContainer, consumerId));
      if (value === undefined || value === null)
        throw this.trail.fault(`the factory of ${token.name} made nothing.`, consumerId);
      return this.own(value);
    };
    if (typeof implementation !== 'function')
      return this.bindFactory(token, () => unwrap(implementation));

    const create = (values: unknown[]): unknown =>
      this.trail.constructing(implementation, pluginId, () =>
        this.own(instantiate(implementation, values)),
      );
    this.bindings
      .bind(token)
      .toResolvedValue(
        (...values: unknown[]) =>
          this.trail.visiting(this, token, consumerId, () => unwrap(create(values))),
        this.requireParameters(implementation, consumerId),
      );
  }

  /** Inversify cannot see what a factory asks for, so the trail watches it for cycles. */
  private bindFactory(token: Token<unknown>, create: () => unknown): void {
    this.bindings
      .bind(token)
      .toDynamicValue(() => this.trail.visiting(this, token, this.pluginId, create));
  }
}

function instantiate<T>(component: Component<T>, values: unknown[]): T {
  return new component(...(values as never[]));
}

/** Marks a value as having an owner. */
function claim<T>(value: T): T {
  if (isDisposable(value)) claimed.add(value);
  return value;
}
