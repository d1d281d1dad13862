import { clamp } from './size-provider';

export interface SizeRequest {
  /** The size that it would like. */
  size: number;
  min: number;
  max: number;
  /** Takes a surplus or a shortfall before the others do. */
  first?: boolean;
  /** For the first: below this size, it gives way only where the others cannot. */
  keeps?: number;
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

const limited = (share: SizeRequest, size: number): number => clamp(size, share.min, share.max);

/** Whole numbers in the ratio of the weights that add up to `total`. All zeros count as equal. */
export function apportion(total: number, weights: readonly number[]): number[] {
  const shares = sum(weights) > 0 ? weights : weights.map(() => 1);
  const whole = sum(shares);
  let passed = 0;
  let given = 0;
  return shares.map((share) => {
    passed += share;
    const size = Math.round((total * passed) / whole) - given;
    given += size;
    return size;
  });
}

/**
 * Whole sizes within each share's limits that add up to `total`, or as near as the limits allow.
 * The share marked `first` takes what it can of the difference; the rest scale in proportion.
 */
export function distribute(total: number, shares: readonly SizeRequest[]): number[] {
  // Mostly no limit is in the way.
  if (!shares.some((share) => share.first)) {
    const scaled = apportion(
      Math.max(0, total),
      shares.map((share) => share.size),
    );
    if (shares.every((share, index) => limited(share, scaled[index] ?? 0) === scaled[index]))
      return scaled;
  }
  const sizes = shares.map((share) => limited(share, Math.round(share.size)));
  let open = shares.map((share, index) => ({ share, index }));
  let room = total;

  const first = open.find(({ share }) => share.first);
  if (first) {
    const others = sum(sizes) - (sizes[first.index] ?? 0);
    const othersMin = sum(shares.map((share) => share.min)) - first.share.min;
    const kept = Math.min(Math.round(first.share.keeps ?? 0), total - othersMin);
    const size = limited(first.share, Math.max(total - others, kept));
    sizes[first.index] = size;
    if (size === total - others) return sizes;
    open = open.filter((entry) => entry !== first);
    room -= size;
  }

  // Scale; pin those on the side whose limits are broken most; scale the others again.
  while (open.length > 0) {
    const weights = open.map(({ share }) => share.size);
    const scaled = apportion(Math.max(0, room), weights);
    const tried = open.map(({ share, index }, place) => {
      const size = limited(share, scaled[place] ?? 0);
      sizes[index] = size;
      return { share, index, size, correction: size - (scaled[place] ?? 0) };
    });
    const direction = Math.sign(sum(tried.map((entry) => entry.correction)));
    if (direction === 0) break;
    const pinned = tried.filter((entry) => Math.sign(entry.correction) === direction);
    room -= sum(pinned.map((entry) => entry.size));
    open = tried.filter((entry) => Math.sign(entry.correction) !== direction);
  }
  return sizes;
}
