import { failure } from '../platform/status';

/** A class that stands for an interface. A constructor asks for a dependency by its token. */
export type Token<T> = abstract new (...args: never[]) => T;

/** A class whose constructor is injected. */
export type Component<T = object> = new (...args: never[]) => T;

export interface IAdaptable {
  getAdapter<T>(token: Token<T>): T | undefined;
}

/** Gives the site's interfaces. */
export abstract class IContainer {
  /** @throws CoreException for a token that is not a registered type */
  abstract get<T>(token: Token<T>): T;
}

/** Makes a type's instances where a constructor is not enough. What it makes belongs to the site. */
export abstract class ComponentFactory<T> {
  abstract create(container: IContainer): T;
}

interface ContextContent {
  fallback: IContainer | undefined;
  values: Map<Token<unknown>, unknown>;
  /** Runs for each site that is made with the context, before its part. */
  prepare?: (container: IContainer) => void;
}

const contents = new WeakMap<ContainerContext, ContextContent>();

/** Overrides for one part. With a fallback, all that is not the child's own comes from there. */
export class ContainerContext {
  constructor(fallback?: IContainer) {
    contents.set(this, { fallback, values: new Map() });
  }

  /** A value is only lent to the part. A factory makes one that the part's site owns. */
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
