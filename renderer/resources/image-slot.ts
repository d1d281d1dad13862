import type { Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import type { Image } from './image';
import type { ImageDescriptor } from './image-descriptor';
import { LocalResourceManager } from './resource-manager';

/** Holds the shared image of one descriptor at a time. The old image stays until the new one is there. */
export class ImageSlot implements Disposable {
  image: Image | undefined;
  private descriptor: ImageDescriptor | undefined;
  private shown = new LocalResourceManager();

  constructor(private readonly changed: (image: Image | undefined) => void) {}

  set(descriptor: ImageDescriptor | undefined): void {
    if (descriptor === this.descriptor || descriptor?.equals(this.descriptor)) return;
    this.descriptor = descriptor;
    const resources = new LocalResourceManager();
    if (!descriptor) return this.show(undefined, resources);
    void guarded(async () => {
      const image = await resources.createImage(descriptor);
      if (this.descriptor === descriptor) this.show(image, resources);
      else resources.dispose();
    });
  }

  dispose(): void {
    this.descriptor = undefined;
    this.image = undefined;
    this.shown.dispose();
  }

  private show(image: Image | undefined, resources: LocalResourceManager): void {
    this.shown.dispose();
    this.shown = resources;
    this.image = image;
    this.changed(image);
  }
}
