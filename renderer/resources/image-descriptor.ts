import { guarded, reportUnexpectedError } from '../../shared/base/unexpected-error';
import type { Bundle } from '../components/site-basics';
import { CountedPool } from './counted-pool';
import { screenZoom, type Image } from './image';
import { loadImage, loadPixels } from './image-file';
import {
  canvasOf,
  canvasWith,
  copyOf,
  imageOf,
  missingPixels,
  pixelsOf,
  transformed,
} from './pixels';
import { DeviceResourceDescriptor } from './resource-descriptor';

/** Gives an image's pixels for a zoom in percent, or undefined if it has none for that zoom. */
export type ImageDataProvider = (
  zoom: number,
) => ImageData | undefined | Promise<ImageData | undefined>;

// eslint-disable-next-line no-restricted-syntax -- The API shares images between descriptors, which belong to no workbench.
const sharedImages = new CountedPool();
const providerKeys = new WeakMap<ImageDataProvider, string>();

/** Knows how to make an image, and loads nothing until it is asked. A subclass implements `getImageData`. */
export abstract class ImageDescriptor extends DeviceResourceDescriptor<Image> {
  /** A small red square. */
  protected static get DEFAULT_IMAGE_DATA(): ImageData {
    return missingPixels();
  }

  /** A file in a plugin's folder. `name@2x.png` and `name@1.5x.png` beside it serve those zooms. */
  static createFromFile(bundle: Bundle, path: string): ImageDescriptor {
    return ImageDescriptor.createFromURL(bundle.getEntry(path));
  }

  static createFromURL(url: string | URL): ImageDescriptor {
    return new UrlImage(() => url, false, `url ${String(url)}`);
  }

  /** The supplier is asked when the image is first needed. If it has no URL, there is a red square or nothing. */
  static createFromURLSupplier(
    useMissingImage: boolean,
    supplier: () => string | URL | undefined,
  ): ImageDescriptor {
    return new UrlImage(supplier, useMissingImage);
  }

  static imageDescriptorFromURI(uri: string | URL): ImageDescriptor {
    return ImageDescriptor.createFromURL(uri);
  }

  static createFromImageDataProvider(provider: ImageDataProvider): ImageDescriptor {
    const descriptor = new ProvidedImage(provider, providerKeys.get(provider));
    providerKeys.set(provider, descriptor.getKey());
    return descriptor;
  }

  /** Valid only until the image is disposed. */
  static createFromImage(image: Image): ImageDescriptor {
    return new ProvidedImage(async (zoom) => {
      const pixels = image.isDisposed() ? undefined : await loadPixels(image.url, 100);
      if (!pixels) return undefined;
      const context = canvasOf((image.width * zoom) / 100, (image.height * zoom) / 100);
      context.drawImage(canvasWith(pixels), 0, 0, context.canvas.width, context.canvas.height);
      return pixelsOf(context);
    }, `image ${image.url}`);
  }

  /** @param flags SWT.IMAGE_COPY, SWT.IMAGE_DISABLE or SWT.IMAGE_GRAY */
  static createWithFlags(original: ImageDescriptor, flags: number): ImageDescriptor {
    return new ProvidedImage(async (zoom) => {
      const pixels = await original.getImageData(zoom);
      return pixels && transformed(pixels, flags);
    }, `flags ${flags} ${original.getKey()}`);
  }

  static getMissingImageDescriptor(): ImageDescriptor {
    return MISSING;
  }

  /** zoom in percent. The DOM's ImageData, new at each call; undefined if there is none for that zoom. */
  abstract getImageData(zoom: number): Promise<ImageData | undefined>;

  imageDescriptorFromURI(uri: string | URL): ImageDescriptor {
    return ImageDescriptor.createFromURL(uri);
  }

  /** A new image, which the caller must dispose. */
  async createImage(returnMissingImageOnError = true): Promise<Image | undefined> {
    try {
      for (const zoom of new Set([screenZoom(), 100])) {
        const pixels = await this.getImageData(zoom);
        if (pixels) return await imageOf(pixels, zoom);
      }
    } catch (error) {
      reportUnexpectedError(error);
    }
    return returnMissingImageOnError ? missingImage() : undefined;
  }

  /** The image that all equal descriptors share. Give it back with `destroyResource`; do not dispose it. */
  createResource(): Promise<Image> {
    const create = async (): Promise<Image> => (await this.createImage()) ?? missingImage();
    return sharedImages.acquire(this.getKey(), create, (image) => image.dispose());
  }

  destroyResource(resource: Image): void {
    if (!resource.isDisposed()) sharedImages.release(this.getKey());
  }
}

const missingImage = (): Promise<Image> => imageOf(missingPixels(), 100);

class ProvidedImage extends ImageDescriptor {
  constructor(
    private readonly provider: ImageDataProvider,
    private readonly key?: string,
  ) {
    super();
  }

  override getKey(): string {
    return this.key ?? super.getKey();
  }

  async getImageData(zoom = 100): Promise<ImageData | undefined> {
    const pixels = await this.provider(zoom);
    return pixels ? copyOf(pixels) : undefined;
  }
}

class UrlImage extends ImageDescriptor {
  private supplied: { url: string | undefined } | undefined;

  constructor(
    private readonly supplier: () => string | URL | undefined,
    private readonly useMissingImage: boolean,
    private readonly key?: string,
  ) {
    super();
  }

  override getKey(): string {
    return this.key ?? super.getKey();
  }

  async getImageData(zoom = 100): Promise<ImageData | undefined> {
    const url = this.url();
    if (url !== undefined) return loadPixels(url, zoom);
    return this.useMissingImage ? missingPixels(zoom) : undefined;
  }

  override async createImage(returnMissingImageOnError?: boolean): Promise<Image | undefined> {
    const url = this.url();
    const image = url === undefined ? undefined : await loadImage(url, screenZoom());
    const wantsMissing =
      url === undefined
        ? this.useMissingImage || returnMissingImageOnError
        : (returnMissingImageOnError ?? true);
    return image ?? (wantsMissing ? missingImage() : undefined);
  }

  private url(): string | undefined {
    this.supplied ??= { url: guarded(this.supplier)?.toString() };
    return this.supplied.url;
  }
}

const MISSING = new ProvidedImage(missingPixels, 'missing');
