import type { Chunk } from '@codemirror/merge';
import type { Difference } from './sides';

/**
 * Converts a chunk of `@codemirror/merge` into a {@link Difference}, which runs from the chunk's
 * first changed character to its last. The chunk's own bounds are not used, because they may lie
 * past the end of a text.
 */
export function differenceOf(
  { fromA, fromB, changes }: Chunk,
  left: string,
  right: string,
): Difference {
  const first = changes[0];
  const last = changes.at(-1);
  return {
    left: { text: left, from: fromA + (first?.fromA ?? 0), to: fromA + (last?.toA ?? 0) },
    right: { text: right, from: fromB + (first?.fromB ?? 0), to: fromB + (last?.toB ?? 0) },
  };
}
