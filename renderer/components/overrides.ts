// What a site has in place of the registered types: the values of its ContainerContext, and its fallback.
import type { Token, IContainer, ContainerContext } from './container';
import { contentOf } from './container';
import { PerConsumer, type ComponentType } from './type-registry';

/** Tells the workbench's containers from those that a plugin wrote, about which nothing is known. */
const byContainer = new WeakMap<IContainer, Overrides>();

export class Overrides {
  /** @param given the values that a site has from its start, which no context can replace */
  constructor(
    private readonly context?: ContainerContext,
    readonly given: ReadonlyMap<Token<unknown>, unknown> = new Map(),
  ) {}

  /** Records that these are the overrides of `container`, for the sites that have it as their fallback. */
  describe(container: IContainer): void {
    byContainer.set(container, this);
  }

  /** The value or the factory that the context itself has for the token. */
  valueFor(token: Token<unknown>): unknown {
    return this.context && contentOf(this.context).values.get(token);
  }

  /** The container from which the site inherits the token, or undefined if the site resolves it itself. */
  fallbackFor(token: Token<unknown>, type: ComponentType | undefined): IContainer | undefined {
    if (type?.neverInherited || type?.internal || type?.initializer === 'part') return undefined;
    // A nested part has its own instance of these, unless a context around it has chosen one.
    const isOwnByDefault = type?.implementation instanceof PerConsumer || type?.isImplicit;
    return isOwnByDefault && !this.mayReplace(token) ? undefined : this.fallback;
  }

  /** Whether this site, or one that it falls back to, is known to have a value for the token. */
  provides(token: Token<unknown>): boolean {
    if (this.given.has(token) || this.valueFor(token) !== undefined) return true;
    return (this.fallback && byContainer.get(this.fallback)?.provides(token)) ?? false;
  }

  private get fallback(): IContainer | undefined {
    return this.context && contentOf(this.context).fallback;
  }

  /** A container that a plugin wrote may have a value for any token. */
  private mayReplace(token: Token<unknown>): boolean {
    if (this.valueFor(token) !== undefined) return true;
    if (!this.fallback) return false;
    return byContainer.get(this.fallback)?.mayReplace(token) ?? true;
  }
}
