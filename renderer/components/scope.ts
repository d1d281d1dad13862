// The tree of inversify containers. The root has the singletons' bindings. Below it is a container for each site and
// for each singleton, and below a site one for each other plugin whose types are made in it.
import { Container } from 'inversify';
import {
  DisposableStore,
  isDisposable,
  toDisposable,
  type Disposable,
} from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { CoreException, failure, WORKBENCH_ID } from '../platform/status';
import {
  ComponentFactory,
  contentOf,
  IContainer,
  type Component,
  type ContainerContext,
  type Token,
} from './container';
import { dependenciesOf } from './injection';
import { ownedView } from './owned-view';
import { ResolutionTrail, type Construction } from './resolution-trail';
import { PerAsker, type Asker, type ComponentType, type TypeRegistry } from './type-registry';

/** What a part's scopes have in common. */
interface SiteFacts {
  context: ContainerContext;
  /** What is the site's own from the start. */
  given: ReadonlyMap<Token<unknown>, unknown>;
}

/** What already has an owner. A factory may hand out something that it did not make. */
const claimed = new WeakSet<object>();
const scopes = new WeakMap<IContainer, Scope>();

/** One container of the tree. It is the asker of what it gives, and owns what it makes. */
export class Scope implements Disposable {
  /** What plugins see of the scope. */
  readonly container: IContainer = { get: (token) => this.get(token) };
  readonly root: Scope;
  /** The scope of the part that this one serves, which may be itself. A singleton's has none. */
  private readonly site: Scope | undefined;
  private readonly trail: ResolutionTrail;
  private readonly bindings: Container;
  private readonly made: DisposableStore;
  /** In a site, the scopes of other plugins, by their ids. */
  private guests: Map<string, Scope> | undefined;
  /** In the root, the scope that each singleton was made in. */
  private singletons: Map<Token<unknown>, Scope> | undefined;

  private constructor(
    readonly types: TypeRegistry,
    readonly pluginId: string,
    parent?: Scope,
    private readonly facts?: SiteFacts,
  ) {
    this.root = parent?.root ?? this;
    this.site = parent?.site ?? (facts && this);
    this.trail = parent?.trail ?? new ResolutionTrail();
    this.bindings = new Container(parent && { parent: parent.bindings });
    this.made = parent?.site?.made ?? new DisposableStore(pluginId);
    scopes.set(this.container, this);
  }

  static root(types: TypeRegistry): Scope {
    return new Scope(types, WORKBENCH_ID);
  }

  forSite(pluginId: string, context: ContainerContext, given: SiteFacts['given']): Scope {
    return new Scope(this.types, pluginId, this.root, { context, given });
  }

  get<T>(token: Token<T>): T {
    if (typeof token !== 'function' || (token as unknown) === Object) throw this.fault(NO_TOKEN);
    // What is there already needs no binding, each of which costs inversify a plan.
    if (this.facts?.given.has(token)) return claim(this.facts.given.get(token) as T);
    const type = this.types.find(token) ?? this.types.describeClass(token, this.pluginId);
    const home = this.homeOf(token, type);
    const isCycle = this.trail.includes({ scope: home, token });
    return this.trail.during({ scope: home, token }, () => {
      if (isCycle) throw this.fault(`${token.name} needs itself, which is a cycle.`);
      if (!home.bindings.isCurrentBound(token))
        home.bindings
          .bind<unknown>(token)
          .toDynamicValue(home.sourceOf(token, type))
          .inSingletonScope();
      return this.bindings.get(token as Token<unknown>) as T;
    });
  }

  /** Whether the token is a registered type, or a context has it. */
  has(token: Token<unknown>): boolean {
    if (this.types.find(token) || this.facts?.given.has(token)) return true;
    const { values, fallback } = this.context;
    return Boolean(values?.has(token) || (fallback && scopes.get(fallback)?.has(token)));
  }

  /** Constructs a class with its dependencies. The caller owns the result. */
  construct<T>(component: Component<T>, pluginId = this.pluginId): T {
    const step: Construction = { component, pluginId };
    return this.trail.during(step, () => {
      try {
        const args = dependenciesOf(component).map((token, index) => {
          step.parameter = index;
          return this.get(token as Token<never>);
        });
        step.parameter = undefined;
        return new component(...args);
      } catch (error) {
        if (error instanceof CoreException) throw error;
        const message = `${pluginId}: ${component.name} could not be created: ${messageOf(error)}`;
        throw failure(message, pluginId, error);
      }
    });
  }

  /** Makes the scope dispose the value, unless something else already has that duty. */
  own<T>(value: T): T {
    if (isDisposable(value) && !claimed.has(value)) this.made.add(value);
    return claim(value);
  }

  /** Ends the singleton of a type that is going away. */
  forget(token: Token<unknown>): void {
    if (this.bindings.isCurrentBound(token)) this.bindings.unbind(token);
    this.singletons?.get(token)?.dispose();
    this.singletons?.delete(token);
  }

  dispose(): void {
    this.made.dispose();
  }

  private get context(): Partial<ReturnType<typeof contentOf>> {
    return this.facts ? contentOf(this.facts.context) : {};
  }

  private get asker(): Asker {
    return { pluginId: this.pluginId, owned: this.made, site: this.site?.container };
  }

  /** Whether a context has a value for the token. A container that is not ours may have one for any. */
  private overrides(token: Token<unknown>): boolean {
    const { values, fallback } = this.context;
    return Boolean(
      values?.has(token) || (fallback && (scopes.get(fallback)?.overrides(token) ?? true)),
    );
  }

  /** Whether the token comes from the context's fallback. */
  private borrows(token: Token<unknown>, type: ComponentType | undefined): boolean {
    if (!this.context.fallback || type?.own || type?.internal || type?.initializer === 'part')
      return false;
    // A child has its own instance of these, unless a context around it has chosen one.
    return type?.implementation instanceof PerAsker || type?.isImplicit
      ? this.overrides(token)
      : true;
  }

  /** The scope whose container has the token's binding: this one, or one above it. */
  private homeOf(token: Token<unknown>, type: ComponentType | undefined): Scope {
    if (token === IContainer) return this;
    const isLent = this.context.values?.has(token) || this.borrows(token, type);
    if (isLent) return this.site ?? this;
    if (type?.implementation instanceof PerAsker) return this;
    return type?.singleton ? this.root : (this.site ?? this);
  }

  private sourceOf(token: Token<unknown>, type: ComponentType | undefined): () => unknown {
    if (token === IContainer) return () => this.container;
    const { values, fallback } = this.context;
    const lent = values?.get(token);
    if (lent instanceof ComponentFactory)
      return () => this.own((lent as ComponentFactory<unknown>).create(this.container));
    if (lent !== undefined) return () => claim(lent);
    if (fallback && this.borrows(token, type))
      return () => this.borrowed(claim(fallback.get(token)), type);

    if (!type) throw this.fault(unknownType(token, this.types.all()));
    const { implementation, forSingletons } = type;
    if (implementation instanceof PerAsker)
      return () => this.own(implementation.create(this.asker));
    if (type.singleton) return () => this.scopeOfSingleton(type).make(type);
    if (this.site) return () => this.scopeOfPlugin(type.pluginId).make(type);
    if (forSingletons) return () => this.own(forSingletons.create(this.container));
    if (type.isImplicit) return () => this.make(type);
    throw this.fault(`${token.name} belongs to one site, so a singleton cannot depend on it.`);
  }

  /** What the part adds through it ends with the part. */
  private borrowed(lent: unknown, type: ComponentType | undefined): unknown {
    if (type?.borrow) return this.own(type.borrow(lent, this.container));
    return type?.implementation instanceof PerAsker ? ownedView(lent as object, this.made) : lent;
  }

  /** What a type asks for is its own plugin's, such as its storage, whichever part it serves. */
  private scopeOfPlugin(pluginId: string): Scope {
    if (pluginId === this.pluginId || pluginId === WORKBENCH_ID) return this;
    const guest = this.guests?.get(pluginId) ?? new Scope(this.types, pluginId, this, this.facts);
    (this.guests ??= new Map()).set(pluginId, guest);
    return guest;
  }

  private scopeOfSingleton({ token, pluginId, isImplicit }: ComponentType): Scope {
    if (pluginId === WORKBENCH_ID) return this;
    // An earlier attempt may have failed half way.
    this.singletons?.get(token)?.dispose();
    const scope = new Scope(this.types, pluginId, this);
    (this.singletons ??= new Map()).set(token, scope);
    if (isImplicit) this.types.storeOf(pluginId)?.add(toDisposable(() => this.forget(token)));
    return scope;
  }

  private make({ token, implementation, pluginId }: ComponentType): unknown {
    const made =
      typeof implementation === 'function'
        ? this.own(this.construct(implementation, pluginId))
        : implementation;
    if (!(made instanceof ComponentFactory)) return made;
    const value: unknown = made.create(this.container);
    if (value === undefined || value === null)
      throw this.fault(`the factory of ${token.name} made nothing.`);
    return this.own(value);
  }

  private fault(reason: string): CoreException {
    return this.trail.fault(reason, this.pluginId);
  }
}

const NO_TOKEN =
  'it has no token. Give it a type that is a class (an interface or a type-only import leaves nothing ' +
  'at run time) and mark the class @injectable(), or use @inject(Token) or "static inject".';

function unknownType(token: Token<unknown>, types: readonly ComponentType[]): string {
  const implemented = types.find((type) => type.implementation === token);
  const related = implemented ?? types.find((type) => token.prototype instanceof type.token);
  const advice = related
    ? `Ask for ${related.token.name} itself.`
    : 'Mark the class @injectable(), or declare it under "types" in plugin.json.';
  return `${token.name} is not a registered type. ${advice}`;
}

function claim<T>(value: T): T {
  if (isDisposable(value)) claimed.add(value);
  return value;
}
