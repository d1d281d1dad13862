// The arithmetic of colours that converting a theme needs.

/** Red, green and blue from 0 to 255, and the opacity from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export const BLACK: Color = [0, 0, 0, 1];
export const WHITE: Color = [255, 255, 255, 1];

/** Themes know only the hexadecimal forms. */
export function parseColor(value: unknown): Color | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(String(value).trim())?.[1];
  if (digits === undefined) return undefined;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).match(/../g) ?? [];
  const [red = 0, green = 0, blue = 0, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

export function formatColor([red, green, blue, alpha]: Color): string {
  const channels = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  return `#${channels.map((each) => Math.round(each).toString(16).padStart(2, '0')).join('')}`;
}

export const withAlpha = ([red, green, blue]: Color, alpha: number): Color => [
  red,
  green,
  blue,
  alpha,
];

/** How a colour looks on an opaque background. */
export function over([red, green, blue, alpha]: Color, background: Color): Color {
  const blend = (top: number, bottom: number): number => top * alpha + bottom * (1 - alpha);
  return [blend(red, background[0]), blend(green, background[1]), blend(blue, background[2]), 1];
}

/** WCAG's ratio, from 1 to 21. */
export function contrastOf(color: Color, background: Color): number {
  const [a, b] = [luminanceOf(over(color, background)), luminanceOf(background)];
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

function luminanceOf([red, green, blue]: Color): number {
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}
