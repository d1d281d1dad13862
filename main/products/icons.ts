// A product's icon at any size, without a display.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import fs from 'node:fs';
import { messageOf } from '../../shared/base/unexpected-error';
import { isPng } from './icon-file';
import type { ProductFolder } from './read-product';

/** For an icon that holds text. */
const FONTS = [
  '/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf',
  '/usr/share/fonts/dejavu-sans-fonts/DejaVuSans-Bold.ttf',
  '/usr/share/fonts/TTF/DejaVuSans-Bold.ttf',
  '/System/Library/Fonts/Supplemental/Arial Bold.ttf',
  'C:\\Windows\\Fonts\\arialbd.ttf',
];

const square = (content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${content}</svg>`;

/** A product without an icon gets its initial on a colour of its own. */
export function initialIcon(name: string): string {
  const hue = [...name].reduce((sum, each) => (sum * 31 + (each.codePointAt(0) ?? 0)) % 360, 0);
  const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '';
  return square(
    `<rect x="4" y="4" width="92" height="92" rx="20" fill="hsl(${hue}, 55%, 42%)"/>` +
      `<text x="50" y="70" font-family="sans-serif" font-size="56" font-weight="bold" text-anchor="middle" fill="#fff">${initial}</text>`,
  );
}

/** Gives a square PNG for each size. Call it once in a process. */
export async function drawIcons(
  { icon, product }: ProductFolder,
  sizes: readonly number[],
  wasmFile: string,
): Promise<Buffer[]> {
  await initWasm(fs.readFileSync(wasmFile));
  const bytes = icon === undefined ? Buffer.from(initialIcon(product.name)) : fs.readFileSync(icon);
  const fontBuffers = FONTS.filter((file) => bytes.includes('<text') && fs.existsSync(file)).map(
    (file) => fs.readFileSync(file),
  );
  const draw = (svg: Buffer | string, size: number): Buffer =>
    Buffer.from(
      new Resvg(svg, { fitTo: { mode: 'width', value: size }, font: { fontBuffers } })
        .render()
        .asPng(),
    );
  const centred = (png: Buffer, size: number): Buffer =>
    draw(
      square(
        `<image width="100" height="100" href="data:image/png;base64,${png.toString('base64')}"/>`,
      ),
      size,
    );
  try {
    return sizes.map((size) => {
      const png = isPng(bytes) ? bytes : draw(bytes, size);
      const isRight = png.readUInt32BE(16) === size && png.readUInt32BE(20) === size;
      return isRight ? png : centred(png, size);
    });
  } catch (error) {
    throw new Error(`The icon ${icon} cannot be drawn: ${messageOf(error)}`, { cause: error });
  }
}
