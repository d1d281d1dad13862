// Reads an image from a URL at a zoom: an SVG is scaled, and any other has `@1.5x` and `@2x` files.
import { LoadedImage, type Image, drawnImage } from './image';
import { canvasOf, pixelsOf } from './pixels';
import { lineDrawingOf } from './line-drawing';

/** What `currentColor` becomes in pixels, which cannot follow the theme. It shows on light and dark. */
const NEUTRAL_COLOR = '#858b98';

const SVG_URL = 'data:image/svg+xml,';

interface ImageFile {
  /** A data URL for an SVG. */
  source: Blob | string;
  svg?: string;
  /** The zoom that the file was drawn for. */
  zoom: number;
}

export async function loadImage(url: string, zoom: number): Promise<Image | undefined> {
  const file =
    (await fileFor(url, zoom)) ??
    (zoom === 150 ? await fileFor(url, 200) : undefined) ??
    (await fileFor(url, 100));
  if (!file) return undefined;
  const monochrome = file.svg?.includes('currentColor');
  const drawing = monochrome && lineDrawingOf(file.svg ?? '');
  if (drawing) return drawnImage(file.source, drawing);
  const picture = await decode(file.source);
  if (!picture) return undefined;
  const size = (pixels: number): number => Math.round((pixels * 100) / file.zoom);
  return new LoadedImage(
    file.source,
    size(picture.naturalWidth),
    size(picture.naturalHeight),
    monochrome,
  );
}

export async function loadPixels(url: string, zoom: number): Promise<ImageData | undefined> {
  const file = await fileFor(url, zoom);
  const coloured = file?.svg?.replaceAll('currentColor', NEUTRAL_COLOR);
  const picture = file && (await decode(coloured ? dataUrlOf(coloured) : file.source));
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
  const content = await contentAt(named ? `${stem}@${zoom / 100}x${extension}${rest}` : url).catch(
    () => undefined,
  );
  if (content === undefined) return undefined;
  if (typeof content !== 'string')
    return named || zoom === 100 ? { source: content, zoom } : undefined;
  const svg = withSize(content);
  return { source: dataUrlOf(svg), svg, zoom: 100 };
}

const dataUrlOf = (svg: string): string => SVG_URL + encodeURIComponent(svg);

/** The text in an SVG's data URL, as the bundler writes them. */
export function svgIn(url: string): string | undefined {
  return url.startsWith(SVG_URL) && !/%(?![\da-f]{2})/i.test(url)
    ? decodeURIComponent(url.slice(SVG_URL.length))
    : undefined;
}

/** Text for an SVG. Each fetch and each blob is a round trip to the browser, which an icon can mostly do without. */
async function contentAt(url: string): Promise<Blob | string | undefined> {
  const svg = svgIn(url);
  if (svg !== undefined) return svg;
  const response = await fetch(url);
  if (!response.ok) return undefined;
  return response.headers.get('Content-Type')?.startsWith('image/svg')
    ? response.text()
    : response.blob();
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

async function decode(source: Blob | string): Promise<HTMLImageElement | undefined> {
  const picture = document.createElement('img');
  const url = typeof source === 'string' ? source : URL.createObjectURL(source);

  const loaded = await new Promise<boolean>((resolve) => {
    picture.onload = () => resolve(true);
    picture.onerror = () => resolve(false);
    picture.src = url;
  });
  if (url !== source) URL.revokeObjectURL(url);
  return loaded ? picture : undefined;
}
