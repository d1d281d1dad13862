import type { Disposable } from '../../shared/disposable';

export interface Image extends Disposable {
  /** For an img element or CSS. It stops working when the image is disposed. */
  readonly url: string;
  /** In CSS pixels, whatever the zoom that it was loaded for. */
  readonly width: number;
  readonly height: number;
  /** An SVG drawn in `currentColor`: an `Icon` shows it in the colour of the text around it. */
  readonly monochrome: boolean;
  isDisposed(): boolean;
}

export class BlobImage implements Image {
  readonly url: string;
  private disposed = false;

  constructor(
    blob: Blob,
    readonly width: number,
    readonly height: number,
    readonly monochrome = false,
  ) {
    this.url = URL.createObjectURL(blob);
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  dispose(): void {
    this.disposed = true;
    URL.revokeObjectURL(this.url);
  }
}

/** The zoom, in percent, that suits the screen. */
export function screenZoom(): number {
  return devicePixelRatio > 1.5 ? 200 : devicePixelRatio > 1 ? 150 : 100;
}
