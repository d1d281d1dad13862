import { SWT } from '../../shared/layout/swt';
import { LoadedImage, type Image } from './image';

const MISSING_SIZE = 6;

export function canvasOf(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(
    Math.max(1, Math.round(width)),
    Math.max(1, Math.round(height)),
  );
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('There is no canvas to draw an image on.');
  return context;
}

export function pixelsOf(context: OffscreenCanvasRenderingContext2D): ImageData {
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

export function canvasWith(pixels: ImageData): OffscreenCanvas {
  const context = canvasOf(pixels.width, pixels.height);
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

export function copyOf({ data, width, height }: ImageData): ImageData {
  return new ImageData(new Uint8ClampedArray(data), width, height);
}

export async function imageOf(pixels: ImageData, zoom: number): Promise<Image> {
  const scale = 100 / zoom;
  const blob = await canvasWith(pixels).convertToBlob();
  return new LoadedImage(blob, Math.round(pixels.width * scale), Math.round(pixels.height * scale));
}

/** A small red square. */
export function missingPixels(zoom = 100): ImageData {
  const context = canvasOf((MISSING_SIZE * zoom) / 100, (MISSING_SIZE * zoom) / 100);
  context.fillStyle = '#ff0000';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  return pixelsOf(context);
}

/** Grey keeps the brightness. Disabled is also flatter and half transparent, to suit any background. */
export function transformed(pixels: ImageData, flags: number): ImageData {
  const result = copyOf(pixels);
  if (flags !== SWT.IMAGE_GRAY && flags !== SWT.IMAGE_DISABLE) return result;
  const { data } = result;
  for (let index = 0; index < data.length; index += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(index, index + 4);
    const grey = 0.299 * red + 0.587 * green + 0.114 * blue;
    const disabled = flags === SWT.IMAGE_DISABLE;
    data.fill(disabled ? 96 + grey / 3 : grey, index, index + 3);
    data[index + 3] = disabled ? alpha / 2 : alpha;
  }
  return result;
}
