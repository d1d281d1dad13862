import { setText, element } from '../platform/dom';

/**
 * A range of a label to mark, such as a search match. `from` is the offset of its first character,
 * and `to` the offset after its last. The kinds `removed` and `added` show the two halves of a
 * replacement. A label's highlights must be in order, and must not overlap.
 */
export type Highlight = readonly [from: number, to: number, kind?: 'removed' | 'added'];

const TAGS = { removed: 'del', added: 'ins' } as const;

/** Shows text with the stretches marked. They must be in order, and must not overlap. */
export function setHighlightedText(
  target: HTMLElement,
  text: string,
  highlights: readonly Highlight[] = [],
): void {
  if (highlights.length === 0 && target.childElementCount === 0) return setText(target, text);
  const pieces = highlights.flatMap(([from, to, kind], index) => [
    text.slice(highlights[index - 1]?.[1] ?? 0, from),
    element((kind && TAGS[kind]) ?? 'mark', {}, text.slice(from, to)),
  ]);
  target.replaceChildren(...pieces, text.slice(highlights.at(-1)?.[1] ?? 0));
}
