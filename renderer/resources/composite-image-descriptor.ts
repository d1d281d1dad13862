import type { Point } from '../../shared/layout/geometry';
import { ImageDescriptor } from './image-descriptor';
import { canvasOf, canvasWith, missingPixels, pixelsOf } from './pixels';

/**
 * One layer of a {@link CompositeImageDescriptor}. Its position and size are in CSS pixels, and
 * without a `width` or `height` the image keeps its own.
 */
export interface ImageLayer {
  image: ImageDescriptor;
  x: number;
  y: number;
  width?: number;
  height?: number;
}

/**
 * The base class for an image that consists of others drawn over each other, such as an icon with
 * an overlay. Two descriptors with the same size and layers are equal.
 */
export abstract class CompositeImageDescriptor extends ImageDescriptor {
  /**
   * Returns the size of the whole image in CSS pixels, with the width in `x` and the height in `y`.
   */
  protected abstract getSize(): Point;

  /** Returns the layers in the order of drawing, the lowest first. */
  protected abstract getLayers(): readonly ImageLayer[];

  override getKey(): string {
    const layers = this.getLayers().map(({ image, x, y, width, height }) => [
      image.getKey(),
      x,
      y,
      width,
      height,
    ]);
    return `layers ${JSON.stringify([this.getSize().x, this.getSize().y, layers])}`;
  }

  async getImageData(zoom = 100): Promise<ImageData | undefined> {
    const scale = zoom / 100;
    const size = this.getSize();
    const context = canvasOf(size.x * scale, size.y * scale);
    context.scale(scale, scale);
    for (const { image, x, y, width, height } of this.getLayers()) {
      const zoomed = await image.getImageData(zoom);
      const pixels = zoomed ?? (await image.getImageData(100)) ?? missingPixels();
      const own = zoomed ? scale : 1;
      context.drawImage(
        canvasWith(pixels),
        x,
        y,
        width ?? pixels.width / own,
        height ?? pixels.height / own,
      );
    }
    return pixelsOf(context);
  }
}
