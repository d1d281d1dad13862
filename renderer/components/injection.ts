// The three ways in which a class says what its constructor needs.
import 'reflect-metadata/lite';
import type { Component, Token } from './container';

const INJECTED = Symbol('injected parameters');
const PARAMETER_TYPES = 'design:paramtypes';

const OPTIONS = Symbol('options of an injectable class');

/** The options of the {@link injectable} decorator. */
export interface InjectableOptions {
  /**
   * If true, one instance serves the whole workbench, and is disposed when its plugin is reloaded
   * or removed. Otherwise, each part that asks for the class has its own instance.
   */
  singleton?: boolean;
}

/**
 * A class decorator that lets the workbench call the constructor with its dependencies. Write
 * `@injectable()` above the class, and the type of each parameter serves as its token.
 *
 * Other constructors can then ask for the class too, with no entry in the manifest. In JavaScript,
 * list the tokens in a static field instead: `static inject = [Composite, INameable]`.
 */
export function injectable(options?: InjectableOptions): ClassDecorator;
export function injectable(options: InjectableOptions = {}): ClassDecorator | undefined {
  // Without the brackets, what this gives would take the class's place. The compiler points that out.
  if (typeof options === 'function') return undefined;
  return (target) => Reflect.defineMetadata(OPTIONS, options, target);
}

/** Undefined unless the class itself is marked `@injectable()`, or has a `static inject`. */
export function injectableOptionsOf(token: Token<unknown>): InjectableOptions | undefined {
  const marked = Reflect.getOwnMetadata(OPTIONS, token) as InjectableOptions | undefined;
  return marked ?? (Object.hasOwn(token, 'inject') ? {} : undefined);
}

/**
 * A parameter decorator that names the token to inject, whatever type the parameter is declared
 * with. Write it as `@inject(Token)` before a constructor's parameter.
 */
export function inject(token: Token<unknown>): ParameterDecorator {
  return (target, _method, index) => {
    const tokens =
      (Reflect.getOwnMetadata(INJECTED, target) as Map<number, unknown> | undefined) ?? new Map();
    Reflect.defineMetadata(INJECTED, tokens.set(index, token), target);
  };
}

/** What each parameter asks for. A class that declares nothing has its superclass's dependencies. */
export function dependenciesOf(component: Component<unknown>): unknown[] {
  for (
    let owner: unknown = component;
    typeof owner === 'function';
    owner = Object.getPrototypeOf(owner)
  ) {
    const listed = Object.hasOwn(owner, 'inject')
      ? (Reflect.get(owner, 'inject') as unknown)
      : undefined;
    const types = Reflect.getOwnMetadata(PARAMETER_TYPES, owner) as unknown[] | undefined;
    const injected = Reflect.getOwnMetadata(INJECTED, owner) as Map<number, unknown> | undefined;
    const declared: unknown[] = Array.isArray(listed) ? listed : (types ?? []);
    const length = Math.max(
      declared.length,
      owner.length,
      ...[...(injected?.keys() ?? [])].map((index) => index + 1),
    );
    if (length === 0 && !listed && !types) continue;
    return Array.from({ length }, (_, index) =>
      injected?.has(index) ? injected.get(index) : declared[index],
    );
  }
  return [];
}

/** For messages: `parameter 2 (clock)`. The name is read from the source, where that is simple. */
export function describeParameter(component: Component<unknown>, index: number): string {
  const parameters = /\bconstructor\s*\(([\w$\s,]*)\)/.exec(String(component))?.[1];
  const name = parameters?.split(',')[index]?.trim();
  return `parameter ${index + 1}${name ? ` (${name})` : ''}`;
}
