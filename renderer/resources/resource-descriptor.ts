import { uniqueId } from '../platform/dom';

/**
 * The base class for a description of a resource that must be allocated and freed, such as an image
 * or a font. A descriptor itself holds nothing and needs no disposing. Pass it to a
 * {@link ResourceManager} to obtain the resource.
 */
export abstract class DeviceResourceDescriptor<T = unknown> {
  #key: string | undefined;

  /** Allocates the resource. Each call must be matched by a call of `destroyResource`. */
  abstract createResource(): Promise<T>;

  /** Frees a resource that came from `createResource` of this descriptor or an equal one. */
  abstract destroyResource(resource: T): void;

  /**
   * Returns a text that identifies the resource. Descriptors with the same key are equal, and share
   * one resource. By default, every descriptor has a key of its own.
   */
  getKey(): string {
    this.#key ??= `#${uniqueId()}`;
    return this.#key;
  }

  /** Returns whether `other` is a descriptor with the same key. */
  equals(other: unknown): boolean {
    return other instanceof DeviceResourceDescriptor && other.getKey() === this.getKey();
  }
}
