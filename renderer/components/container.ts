import { failure } from '../platform/status';

/**
 * A class that stands for an interface at run time, such as {@link IWorkspace}. A constructor asks
 * for a dependency by its token.
 */
export type Token<T> = abstract new (...args: never[]) => T;

/** A class that the workbench constructs, passing it the dependencies that it asks for. */
export type Component<T = object> = new (...args: never[]) => T;

/** An object that can be asked at run time for other interfaces. */
export interface IAdaptable {
  /** Returns this object's implementation of the interface, or `undefined` if it has none. */
  getAdapter<T>(token: Token<T>): T | undefined;
}

/**
 * The container that supplies a component's dependencies. Ask for it to obtain a service on demand,
 * or to share your services with a nested part through a {@link ContainerContext}.
 */
export abstract class IContainer {
  /**
   * Returns the same instance that a constructor parameter of this type would receive.
   * @throws A {@link CoreException} if the token is neither a registered type nor an injectable
   *   class.
   */
  abstract get<T>(token: Token<T>): T;
}

/**
 * The base class of a factory, for a dependency that a constructor alone cannot create. Name a
 * subclass as a type's `implementation` in the manifest, or pass an instance to
 * {@link ContainerContext.set}.
 */
export abstract class ComponentFactory<T> {
  /**
   * Creates an instance. It belongs to the site that asked for it, and is disposed with that site.
   */
  abstract create(container: IContainer): T;
}

interface ContextContent {
  fallback: IContainer | undefined;
  values: Map<Token<unknown>, unknown>;
  /** Runs for each site that is made with the context, before its part. */
  prepare?: (container: IContainer) => void;
}

const contents = new WeakMap<ContainerContext, ContextContent>();

/**
 * The dependencies that a parent supplies to a nested part, in place of the defaults.
 * @example
 * ```ts
 * // The child shares the parent's tab, but has a selection handler of its own.
 * const context = new ContainerContext(container).set(ISelectionHandler, {
 *   setSelection: (selection) => console.log(selection),
 * });
 * await factory.createView('acme.list', parent, context);
 * ```
 */
export class ContainerContext {
  /**
   * Creates a context with no overrides.
   * @param fallback the container, usually the parent's, that supplies the site interfaces which
   *   this context does not set. Those that always belong to the child, such as `Composite` and
   *   `Lifetime`, never come from there.
   */
  constructor(fallback?: IContainer) {
    contents.set(this, { fallback, values: new Map() });
  }

  /**
   * Supplies the dependency for a token, and returns this context. A plain value is only lent to
   * the part, which does not dispose it. A {@link ComponentFactory} creates a value that is
   * disposed with the part.
   * @throws A {@link CoreException} if the value is `undefined` or `null`.
   */
  set<T>(token: Token<T>, value: T | ComponentFactory<T>): this {
    if (typeof token !== 'function')
      throw failure('ContainerContext.set needs a token: a class, not an interface.');
    if (value === undefined || value === null)
      throw failure(`ContainerContext.set has no value for ${token.name}.`);
    contentOf(this).values.set(token, value);
    return this;
  }
}

export function contentOf(context: ContainerContext): ContextContent {
  const content = contents.get(context);
  if (!content) throw failure('A ContainerContext was expected.');
  return content;
}

export function factoryOf<T>(create: (container: IContainer) => T): ComponentFactory<T> {
  return new (class extends ComponentFactory<T> {
    create = create;
  })();
}
