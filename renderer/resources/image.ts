import type { Disposable } from '../../shared/base/disposable';

/**
 * A loaded image that was created from an {@link ImageDescriptor}. Dispose it only if it came from
 * {@link ImageDescriptor.createImage}. An image from a {@link ResourceManager} is shared.
 */
export interface Image extends Disposable {
  /** A URL for an `img` element or for CSS. It may stop working once the image is disposed. */
  readonly url: string;
  /** The width in CSS pixels, whichever zoom the image was loaded for. */
  readonly width: number;
  /** The height in CSS pixels. */
  readonly height: number;
  /**
   * Whether the image is an SVG that is drawn in `currentColor`. An {@link Icon} shows such an
   * image in the colour of the surrounding text.
   */
  readonly monochrome: boolean;
  isDisposed(): boolean;
}

/** From a file's content, or from a data URL, which the browser need not be asked to keep. */
export class LoadedImage implements Image {
  readonly url: string;
  private disposed = false;

  constructor(
    source: Blob | string,
    readonly width: number,
    readonly height: number,
    readonly monochrome = false,
  ) {
    this.url = typeof source === 'string' ? source : URL.createObjectURL(source);
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  dispose(): void {
    this.disposed = true;
    if (this.url.startsWith('blob:')) URL.revokeObjectURL(this.url);
  }
}

/** The zoom, in percent, that suits the screen. */
export function screenZoom(): number {
  if (devicePixelRatio > 1.5) return 200;
  return devicePixelRatio > 1 ? 150 : 100;
}

/** The images that an `Icon` can show as elements. */
const drawings = new WeakMap<Image, SVGSVGElement>();

export const drawingOf = (image: Image): SVGSVGElement | undefined => drawings.get(image);

export function drawnImage(source: Blob | string, drawing: SVGSVGElement): Image {
  const size = (name: string): number => Math.round(Number(drawing.getAttribute(name)));
  const image = new LoadedImage(source, size('width'), size('height'), true);
  drawings.set(image, drawing);
  return image;
}
