import { setText, element } from '../platform/dom';

/** A stretch of a label to mark, such as a match: from its first character to after its last. The kinds show a replacement. */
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
