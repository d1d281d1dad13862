import type { Disposable } from '../../shared/base/disposable';
import type { Color, ColorDescriptor } from './color-descriptor';
import { CountedPool } from './counted-pool';
import type { Font, FontDescriptor } from './font-descriptor';
import type { Image } from './image';
import type { ImageDescriptor } from './image-descriptor';
import type { DeviceResourceDescriptor } from './resource-descriptor';

/**
 * The service that creates images, fonts and colours, and shares them between parts by counting
 * references. Each `destroy` undoes one `create`. Whatever a part still holds is released when the
 * part is disposed, so most parts never call `destroy`.
 * @example
 * ```ts
 * const image = await resources.createImage(ImageDescriptor.createFromFile(bundle, 'logo.png'));
 * parent.element.append(element('img', { src: image.url, alt: 'Acme' }));
 * ```
 */
export abstract class ResourceManager {
  /** Resolves to the resource that all equal descriptors share, allocating it if necessary. */
  abstract create<T>(descriptor: DeviceResourceDescriptor<T>): Promise<T>;
  /** Releases one reference. It does nothing if this part holds none for the descriptor. */
  abstract destroy(descriptor: DeviceResourceDescriptor): void;
  /**
   * Resolves to a shared image, which is a small red square if it cannot be loaded. Do not dispose
   * it.
   */
  abstract createImage(descriptor: ImageDescriptor): Promise<Image>;
  abstract destroyImage(descriptor: ImageDescriptor): void;
  /** Resolves to a shared font. The promise rejects if the description is not a valid CSS font. */
  abstract createFont(descriptor: FontDescriptor): Promise<Font>;
  abstract destroyFont(descriptor: FontDescriptor): void;
  /**
   * Resolves to a shared colour. The promise rejects if the description is not a fixed CSS colour.
   */
  abstract createColor(descriptor: ColorDescriptor): Promise<Color>;
  abstract destroyColor(descriptor: ColorDescriptor): void;
}

export class LocalResourceManager implements ResourceManager, Disposable {
  static readonly inject = [CountedPool];
  private readonly counts = new Map<string, number>();
  private disposed = false;

  /** All parts have one pool. A widget needs none: it takes only images, which equal descriptors share. */
  constructor(private readonly pool = new CountedPool()) {}

  create<T>(descriptor: DeviceResourceDescriptor<T>): Promise<T> {
    const key = descriptor.getKey();
    const resource = this.pool.acquire(
      key,
      () => descriptor.createResource(),
      (made) => descriptor.destroyResource(made),
    );
    // Work that a part began may go on after its end, and must not leak then.
    if (this.disposed) this.pool.release(key);
    else this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    return resource;
  }

  destroy(descriptor: DeviceResourceDescriptor): void {
    const key = descriptor.getKey();
    const count = this.counts.get(key);
    if (count === undefined) return;
    if (count > 1) this.counts.set(key, count - 1);
    else this.counts.delete(key);
    this.pool.release(key);
  }

  createImage(descriptor: ImageDescriptor): Promise<Image> {
    return this.create(descriptor);
  }

  destroyImage(descriptor: ImageDescriptor): void {
    this.destroy(descriptor);
  }

  createFont(descriptor: FontDescriptor): Promise<Font> {
    return this.create(descriptor);
  }

  destroyFont(descriptor: FontDescriptor): void {
    this.destroy(descriptor);
  }

  createColor(descriptor: ColorDescriptor): Promise<Color> {
    return this.create(descriptor);
  }

  destroyColor(descriptor: ColorDescriptor): void {
    this.destroy(descriptor);
  }

  dispose(): void {
    this.disposed = true;
    for (const [key, count] of this.counts)
      for (let left = count; left > 0; left--) this.pool.release(key);
    this.counts.clear();
  }
}
