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

/**
 * A function that returns an image's pixels for a zoom in percent, such as 100 or 200. It returns
 * `undefined` if it has none for that zoom.
 */
export type ImageDataProvider = (
  zoom: number,
) => ImageData | undefined | Promise<ImageData | undefined>;

// eslint-disable-next-line no-restricted-syntax -- The API shares images between descriptors, which belong to no workbench.
const sharedImages = new CountedPool();
const providerKeys = new WeakMap<ImageDataProvider, string>();

/**
 * A description of an image, which loads nothing until the image is needed. Tabs, actions and
 * labels take descriptors, and load and free the images themselves.
 *
 * An image that cannot be loaded shows as a small red square. For a new kind of image, extend this
 * class and implement `getImageData`.
 * @example
 * ```ts
 * nameable.setImage(ImageDescriptor.createFromFile(bundle, 'icons/clock.svg'));
 * ```
 */
export abstract class ImageDescriptor extends DeviceResourceDescriptor<Image> {
  /** The pixels of the small red square that stands for a missing image. */
  protected static get DEFAULT_IMAGE_DATA(): ImageData {
    return missingPixels();
  }

  /**
   * Describes an image file in a plugin's folder. If `name@2x.png` or `name@1.5x.png` lies beside
   * `name.png`, it is used at that zoom.
   */
  static createFromFile(bundle: Bundle, path: string): ImageDescriptor {
    return ImageDescriptor.createFromURL(bundle.getEntry(path));
  }

  /** Describes the image at a URL, which may be a `data:` URL. */
  static createFromURL(url: string | URL): ImageDescriptor {
    return new UrlImage(() => url, false, `url ${String(url)}`);
  }

  /**
   * Describes an image whose URL is computed once, when the image is first needed.
   * @param useMissingImage whether to supply the red square, or no image data, if the supplier
   *   returns `undefined`
   */
  static createFromURLSupplier(
    useMissingImage: boolean,
    supplier: () => string | URL | undefined,
  ): ImageDescriptor {
    return new UrlImage(supplier, useMissingImage);
  }

  /** Does the same as `createFromURL`. */
  static imageDescriptorFromURI(uri: string | URL): ImageDescriptor {
    return ImageDescriptor.createFromURL(uri);
  }

  /** Describes an image whose pixels a function supplies. Descriptors of one function are equal. */
  static createFromImageDataProvider(provider: ImageDataProvider): ImageDescriptor {
    const descriptor = new ProvidedImage(provider, providerKeys.get(provider));
    providerKeys.set(provider, descriptor.getKey());
    return descriptor;
  }

  /**
   * Describes an image that is already loaded. The descriptor works until that image is disposed.
   */
  static createFromImage(image: Image): ImageDescriptor {
    return new ProvidedImage(async (zoom) => {
      const pixels = image.isDisposed() ? undefined : await loadPixels(image.url, 100);
      if (!pixels) return undefined;
      const context = canvasOf((image.width * zoom) / 100, (image.height * zoom) / 100);
      context.drawImage(canvasWith(pixels), 0, 0, context.canvas.width, context.canvas.height);
      return pixelsOf(context);
    }, `image ${image.url}`);
  }

  /**
   * Describes a copy of another image, or a disabled or grey version of it.
   * @param flags `SWT.IMAGE_COPY`, `SWT.IMAGE_DISABLE` or `SWT.IMAGE_GRAY`
   */
  static createWithFlags(original: ImageDescriptor, flags: number): ImageDescriptor {
    return new ProvidedImage(async (zoom) => {
      const pixels = await original.getImageData(zoom);
      return pixels && transformed(pixels, flags);
    }, `flags ${flags} ${original.getKey()}`);
  }

  /** Returns the descriptor of the small red square that stands for a missing image. */
  static getMissingImageDescriptor(): ImageDescriptor {
    return MISSING;
  }

  /**
   * Resolves to a new copy of the image's pixels, or to `undefined` if there are none for this
   * zoom.
   * @param zoom in percent, such as 100, 150 or 200
   */
  abstract getImageData(zoom: number): Promise<ImageData | undefined>;

  /** Does the same as the static `createFromURL`. The result does not depend on this descriptor. */
  imageDescriptorFromURI(uri: string | URL): ImageDescriptor {
    return ImageDescriptor.createFromURL(uri);
  }

  /**
   * Loads a new image, which the caller must dispose.
   * @param returnMissingImageOnError if the image cannot be loaded, true gives the red square and
   *   false gives `undefined`
   */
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

  /**
   * Resolves to the image that all equal descriptors share. Release it with `destroyResource`, and
   * do not dispose it.
   */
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
