// The containers: an inversify root for the singletons, and a child of it for each site.
import { Container } from 'inversify';
import { DisposableStore, isDisposable, type Disposable } from '../../shared/disposable';
import { messageOf } from '../../shared/unexpected-error';
import { CoreException, failure, WORKBENCH_ID } from '../platform/status';
import {
  ComponentFactory,
  ContainerContext,
  contentOf,
  IContainer,
  type Component,
  type Token,
} from './container';
import { dependenciesOf, describeParameter } from './injection';
import { PerAsker, type ComponentType, type TypeRegistry } from './type-registry';

/** A token that is being looked up, or a class that is being constructed. */
type Step =
  | { scope: Scope; token: Token<unknown> }
  | { component: Component<unknown>; pluginId: string; parameter?: number };

/** What already has an owner. A factory may hand out something that it did not make. */
const claimed = new WeakSet<object>();

export class Scope implements Disposable {
  /** What parts see of the scope. */
  readonly container: IContainer = { get: (token) => this.get(token) };
  /** Makes and owns the workbench's singletons. */
  readonly root: Scope;
  readonly types: TypeRegistry;
  /** Injection is synchronous, so one stack describes all that is under way, through factories too. */
  private readonly steps: Step[];
  private readonly bindings: Container;
  private readonly made: DisposableStore;
  /** In the root scope, what was made for each type, which ends when its plugin does. */
  private readonly madeFor = new Map<Token<unknown>, DisposableStore>();
  /** The instances of the types that each asker has one of, by its store and plugin. */
  private readonly asked = new WeakMap<DisposableStore, Map<string, Map<unknown, unknown>>>();

  /** @param given what is the site's own from the start */
  private constructor(
    parent: Scope | TypeRegistry,
    readonly pluginId: string,
    private readonly context: ContainerContext,
    private readonly given?: ReadonlyMap<Token<unknown>, unknown>,
  ) {
    const root = parent instanceof Scope ? parent : undefined;
    this.root = root ?? this;
    this.types = parent instanceof Scope ? parent.types : parent;
    this.steps = root?.steps ?? [];
    this.bindings = new Container(root && { parent: root.bindings });
    this.made = new DisposableStore(pluginId);
  }

  static root(types: TypeRegistry): Scope {
    return new Scope(types, WORKBENCH_ID, new ContainerContext());
  }

  forSite(
    pluginId: string,
    context: ContainerContext,
    given: ReadonlyMap<Token<unknown>, unknown>,
  ): Scope {
    return new Scope(this.root, pluginId, context, given);
  }

  get<T>(token: Token<T>): T {
    if (typeof token !== 'function' || (token as unknown) === Object) throw this.fault(NO_TOKEN);
    const cyclic = this.steps.some(
      (step) => 'token' in step && step.scope === this && step.token === token,
    );
    this.steps.push({ scope: this, token });
    try {
      if (cyclic) throw this.fault(`${token.name} needs itself, which is a cycle.`);
      const { implementation } = this.types.find(token) ?? {};
      if (implementation instanceof PerAsker && !contentOf(this.context).values.has(token))
        return this.forAsker(token, implementation as PerAsker<T>);
      // What is there already needs no binding, each of which costs inversify a plan.
      if (this.given?.has(token)) return claim(this.given.get(token) as T);
      if (!this.bindings.isCurrentBound(token)) this.bind(token);
      return this.bindings.get(token as Token<unknown>) as T;
    } finally {
      this.steps.pop();
    }
  }

  /** Whether `get` knows the token. */
  has(token: Token<unknown>): boolean {
    if (token === IContainer || this.types.find(token) || this.given?.has(token)) return true;
    const { values, fallback } = contentOf(this.context);
    return values.has(token) || Boolean(fallback && scopes.get(fallback)?.has(token));
  }

  /** Constructs a class with its dependencies. The caller owns the result. */
  construct<T>(component: Component<T>, pluginId = this.pluginId): T {
    const step: Step = { component, pluginId };
    this.steps.push(step);
    try {
      const args = dependenciesOf(component).map((token, index) => {
        step.parameter = index;
        return this.get(token as Token<never>);
      });
      step.parameter = undefined;
      return new component(...args);
    } catch (error) {
      if (error instanceof CoreException) throw error;
      throw failure(
        `${pluginId}: ${component.name} could not be created: ${messageOf(error)}`,
        pluginId,
        error,
      );
    } finally {
      this.steps.pop();
    }
  }

  /** Makes the scope dispose the value, unless something else already has that duty. */
  own<T>(value: T, store = this.made): T {
    if (isDisposable(value) && !claimed.has(value)) store.add(value);
    return claim(value);
  }

  /** Ends the singleton of a type that is going away. */
  forget(token: Token<unknown>): void {
    if (this.bindings.isCurrentBound(token)) this.bindings.unbind(token);
    this.madeFor.get(token)?.dispose();
    this.madeFor.delete(token);
  }

  dispose(): void {
    this.made.dispose();
  }

  /** The asker is the plugin's type that is being made here, or else the site's own part. */
  private forAsker<T>(token: Token<T>, { create }: PerAsker<T>): T {
    const type = this.steps
      .map((step) =>
        'token' in step && step.scope === this ? this.types.find(step.token) : undefined,
      )
      .findLast((each) => each && each.pluginId !== WORKBENCH_ID);
    const owned = this.given ? this.made : type && this.madeFor.get(type.token);
    if (!owned) throw this.fault(`a singleton must ask for ${token.name} in its constructor.`);
    const pluginId = type?.pluginId ?? this.pluginId;
    const byPlugin = this.asked.get(owned) ?? new Map<string, Map<unknown, unknown>>();
    const made = byPlugin.get(pluginId) ?? new Map<unknown, unknown>();
    this.asked.set(owned, byPlugin.set(pluginId, made));
    const site = this.given ? this.container : undefined;
    if (!made.has(token)) made.set(token, this.own(create({ pluginId, owned, site }), owned));
    return made.get(token) as T;
  }

  private bind(token: Token<unknown>): void {
    const make = this.sourceOf(token);
    this.bindings.bind(token).toDynamicValue(make).inSingletonScope();
  }

  private sourceOf(token: Token<unknown>): () => unknown {
    const { values, fallback } = contentOf(this.context);
    if (token === IContainer) {
      scopes.set(this.container, this);
      return () => this.container;
    }

    const lent = values.get(token);
    if (lent instanceof ComponentFactory)
      return () => this.own((lent as ComponentFactory<unknown>).create(this.container));
    if (lent !== undefined) return () => claim(lent);

    const type = this.types.find(token);
    if (fallback && !type?.own && !type?.internal && type?.initializer !== 'part') {
      return () => {
        const borrowed = claim(fallback.get(token));
        return type?.borrow ? this.own(type.borrow(borrowed, this.container)) : borrowed;
      };
    }
    if (!type) throw this.fault(unknownType(token, this.types.all()));
    if (type.singleton && this.given) return () => this.root.get(token);
    const { forSingletons } = type;
    if (forSingletons && !this.given) return () => forSingletons.create(this.container);
    if (!type.singleton && !this.given) {
      throw this.fault(`${token.name} belongs to one site, so a singleton cannot depend on it.`);
    }
    return () => this.makeDefault(type);
  }

  private makeDefault({ token, implementation, pluginId }: ComponentType): unknown {
    const store = this.given
      ? this.made
      : (this.madeFor.get(token) ?? new DisposableStore(pluginId));
    if (!this.given) this.madeFor.set(token, store);
    const made =
      typeof implementation === 'function'
        ? this.own(this.construct(implementation, pluginId), store)
        : implementation;
    if (!(made instanceof ComponentFactory)) return made;
    const value: unknown = made.create(this.container);
    if (value === undefined || value === null)
      throw this.fault(`the factory of ${token.name} made nothing.`);
    return this.own(value, store);
  }

  private fault(reason: string): CoreException {
    const chain = this.steps.map((step) => ('token' in step ? step.token : step.component).name);
    const asker = this.steps.findLast((step) => 'component' in step);
    const pluginId = asker?.pluginId ?? this.pluginId;
    const parameter =
      asker?.parameter === undefined
        ? ''
        : `, ${describeParameter(asker.component, asker.parameter)}`;
    const where = asker ? `${asker.component.name}${parameter}: ` : '';
    return failure(
      `${pluginId}: ${where}${reason}${chain.length > 1 ? ` Chain: ${chain.join(' → ')}` : ''}`,
      pluginId,
    );
  }
}

const scopes = new WeakMap<IContainer, Scope>();

const NO_TOKEN =
  'it has no token. Give it a type that is a class (an interface or a type-only import leaves nothing ' +
  'at run time) and mark the class @injectable(), or use @inject(Token) or "static inject".';

function unknownType(token: Token<unknown>, types: readonly ComponentType[]): string {
  const implemented = types.find((type) => type.implementation === token);
  const related = implemented ?? types.find((type) => token.prototype instanceof type.token);
  const advice = related
    ? `Ask for ${related.token.name} itself.`
    : 'Declare it under "types" in plugin.json.';
  return `${token.name} is not a registered type. ${advice}`;
}

function claim<T>(value: T): T {
  if (isDisposable(value)) claimed.add(value);
  return value;
}
