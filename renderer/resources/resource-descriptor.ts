import { uniqueId } from '../platform/dom';

/** A light recipe for something that must be allocated and freed, such as an image or a font. */
export abstract class DeviceResourceDescriptor<T = unknown> {
  #key: string | undefined;

  abstract createResource(): Promise<T>;

  /** Undoes one `createResource` of this descriptor or an equal one. */
  abstract destroyResource(resource: T): void;

  /** Descriptors with one key are equal, and share one resource. By default none is equal to another. */
  getKey(): string {
    return (this.#key ??= `#${uniqueId()}`);
  }

  equals(other: unknown): boolean {
    return other instanceof DeviceResourceDescriptor && other.getKey() === this.getKey();
  }
}
