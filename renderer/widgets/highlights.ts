import { setText, element } from '../platform/dom';

/** A stretch of a label to mark, such as a match: from its first character to after its last. */
export type Highlight = readonly [from: number, to: number];

/** Shows text with the stretches marked. They must be in order, and must not overlap. */
export function setHighlightedText(
  target: HTMLElement,
  text: string,
  highlights: readonly Highlight[] = [],
): void {
  if (highlights.length === 0 && target.childElementCount === 0) return setText(target, text);
  const pieces = highlights.flatMap(([from, to], index) => [
    text.slice(highlights[index - 1]?.[1] ?? 0, from),
    element('mark', {}, text.slice(from, to)),
  ]);
  target.replaceChildren(...pieces, text.slice(highlights.at(-1)?.[1] ?? 0));
}
