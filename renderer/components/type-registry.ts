import { failure } from '../platform/status';
import type { Component, ComponentFactory, IContainer, Token } from './container';
import { toDisposable, type Disposable } from '../../shared/disposable';

/** An interface and its default. The workbench's types and the plugins' are alike. */
export interface ComponentType<T = unknown> {
  token: Token<T>;
  pluginId: string;
  /** A class to inject, or a factory or its class. */
  implementation: Component<T | ComponentFactory<T>> | ComponentFactory<T>;
  initializer?: 'site' | 'part';
  singleton?: boolean;
  /** What a singleton gets in place of a per-site type. Without it, a singleton cannot have the type. */
  forSingletons?: Component<T>;
  /** Each site has its own, whatever its context falls back to. */
  own?: boolean;
  /** Wraps what comes from a fallback, so that what the part adds through it ends with the part. */
  borrow?(lent: T, container: IContainer): T;
}

const types = new Map<Token<unknown>, ComponentType>();

export function registerType<T>(type: ComponentType<T>): Disposable {
  const existing = types.get(type.token);
  if (existing) {
    throw failure(
      `${type.pluginId}: ${type.token.name} is already a type of ${existing.pluginId}.`,
      type.pluginId,
    );
  }
  types.set(type.token, type);
  return toDisposable(() => types.delete(type.token));
}

export function findType(token: Token<unknown>): ComponentType | undefined {
  return types.get(token);
}

export function allTypes(): ComponentType[] {
  return [...types.values()];
}
