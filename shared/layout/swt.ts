/** Size flags, orientations, sides and image transforms, with SWT's values. */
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

/** A size with no bound. */
export const INFINITE = 2147483647;
