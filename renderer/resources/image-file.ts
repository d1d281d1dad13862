// Reads an image from a URL at a zoom: an SVG is scaled, and any other has `@1.5x` and `@2x` files.
import { BlobImage, type Image } from './image';
import { canvasOf, pixelsOf } from './pixels';

/** What `currentColor` becomes in pixels, which cannot follow the theme. It shows on light and dark. */
const NEUTRAL_COLOR = '#858b98';

interface ImageFile {
  blob: Blob;
  svg?: string;
  /** The zoom that the file was drawn for. */
  zoom: number;
}

export async function loadImage(url: string, zoom: number): Promise<Image | undefined> {
  const file =
    (await fileFor(url, zoom)) ??
    (zoom === 150 ? await fileFor(url, 200) : undefined) ??
    (await fileFor(url, 100));
  const picture = file && (await decode(file.blob));
  if (!picture) return undefined;
  const size = (pixels: number): number => Math.round((pixels * 100) / file.zoom);
  const monochrome = file.svg?.includes('currentColor');
  return new BlobImage(
    file.blob,
    size(picture.naturalWidth),
    size(picture.naturalHeight),
    monochrome,
  );
}

export async function loadPixels(url: string, zoom: number): Promise<ImageData | undefined> {
  const file = await fileFor(url, zoom);
  const coloured = file?.svg?.replaceAll('currentColor', NEUTRAL_COLOR);
  const picture =
    file && (await decode(coloured ? new Blob([coloured], { type: file.blob.type }) : file.blob));
  if (!picture) return undefined;
  const scale = zoom / file.zoom;
  const context = canvasOf(picture.naturalWidth * scale, picture.naturalHeight * scale);
  context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  return pixelsOf(context);
}

async function fileFor(url: string, zoom: number): Promise<ImageFile | undefined> {
  const [, stem, extension, rest = ''] =
    /^(?!data:|blob:)([^?#]*)(\.\w+)([?#].*)?$/.exec(url) ?? [];
  const named = zoom !== 100 && extension !== undefined && extension.toLowerCase() !== '.svg';
  const blob = await fetch(named ? `${stem}@${zoom / 100}x${extension}${rest}` : url).then(
    (response) => (response.ok ? response.blob() : undefined),
    () => undefined,
  );
  if (!blob) return undefined;
  if (!blob.type.startsWith('image/svg')) return named || zoom === 100 ? { blob, zoom } : undefined;
  const svg = withSize(await blob.text());
  return { blob: new Blob([svg], { type: 'image/svg+xml' }), svg, zoom: 100 };
}

/** An SVG that has only a view box would otherwise be 150 pixels high. */
function withSize(svg: string): string {
  return svg.replace(/<svg\b[^>]*/, (tag) => {
    const [, width, height] =
      /viewBox\s*=\s*["'][-\d.]+[\s,]+[-\d.]+[\s,]+([\d.]+)[\s,]+([\d.]+)/.exec(tag) ?? [];
    return !width || /\s(width|height)\s*=/.test(tag)
      ? tag
      : tag.replace('<svg', `<svg width="${width}" height="${height}"`);
  });
}

async function decode(blob: Blob): Promise<HTMLImageElement | undefined> {
  const picture = document.createElement('img');
  const url = URL.createObjectURL(blob);

  const loaded = await new Promise<boolean>((resolve) => {
    picture.onload = () => resolve(true);
    picture.onerror = () => resolve(false);
    picture.src = url;
  });
  URL.revokeObjectURL(url);
  return loaded ? picture : undefined;
}
