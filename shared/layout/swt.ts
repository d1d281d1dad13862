/**
 * Numeric constants for layout and images, with the values that they have in Eclipse's SWT.
 *
 * - `MIN`, `MAX`, `WRAP`, `FILL` and `NONE` are the flags of {@link ISizeProvider.getSizeFlags}.
 * - `LEFT`, `RIGHT`, `TOP` and `BOTTOM` are the sides that {@link Geometry} takes, and `HORIZONTAL`
 *   and `VERTICAL` are orientations.
 * - `IMAGE_COPY`, `IMAGE_DISABLE` and `IMAGE_GRAY` are for {@link ImageDescriptor.createWithFlags}.
 */
export const SWT = Object.freeze({
  NONE: 0,
  FILL: 4,
  WRAP: 64,
  MIN: 128,
  MAX: 1024,
  HORIZONTAL: 256,
  VERTICAL: 512,
  TOP: 128,
  BOTTOM: 1024,
  LEFT: 16384,
  RIGHT: 131072,
  IMAGE_COPY: 0,
  IMAGE_DISABLE: 1,
  IMAGE_GRAY: 2,
} as const);

/**
 * The number that stands for an unlimited size in {@link ISizeProvider} and
 * {@link ISizeConstraints}.
 */
export const INFINITE = 2147483647;
