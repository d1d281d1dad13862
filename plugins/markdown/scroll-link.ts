// Keeps the source and the preview on the same part of the text.
import { EditorView } from '@codemirror/view';
import { lineOf } from './anchors';

/** A place that both sides have, by how far each is scrolled when it is at the top. */
type Pair = readonly [source: number, preview: number];

/** Where the other side is, when side `from` is at `top`. The pairs must rise on both sides. */
function counterpart(pairs: readonly Pair[], from: 0 | 1, top: number): number {
  const to = from === 0 ? 1 : 0;
  const index = pairs.findLastIndex((pair) => pair[from] <= top);
  const before = pairs[index] ?? [0, 0];
  const after = pairs[index + 1] ?? before;
  const span = after[from] - before[from];
  return before[to] + (span > 0 ? ((top - before[from]) / span) * (after[to] - before[to]) : 0);
}

const endOf = ({ scrollHeight, clientHeight }: HTMLElement): number => scrollHeight - clientHeight;
/** A long text has thousands of blocks, and each would have to be measured. */
const MAX_MEASURED = 400;

function pairsOf(view: EditorView, preview: HTMLElement): Pair[] {
  const { doc } = view.state;
  const origin = preview.getBoundingClientRect().top - preview.scrollTop;
  const end: Pair = [endOf(view.scrollDOM), endOf(preview)];
  const blocks = preview.querySelectorAll('[data-line]');
  const stride = Math.ceil(blocks.length / MAX_MEASURED);
  const pairs: Pair[] = [[0, 0]];
  for (const block of [...blocks].filter((_, index) => index % stride === 0)) {
    const line = doc.line(Math.min(lineOf(block), doc.lines));
    const pair: Pair = [
      view.lineBlockAt(line.from).top,
      block.getBoundingClientRect().top - origin,
    ];
    const last = pairs.at(-1) ?? pair;
    // Footnotes are drawn out of order, and both sides reach their ends together.
    if (
      !block.closest('[data-footnotes]') &&
      ([0, 1] as const).every((side) => pair[side] > last[side] && pair[side] < end[side])
    )
      pairs.push(pair);
  }
  return [...pairs, end];
}

/**
 * The side that the user last touched leads, so that neither answers the other's following.
 * @param isPinned whether the preview keeps a revealed anchor or line at its top
 * @returns brings the preview to where the source is
 */
export function linkScrolling(
  source: HTMLElement,
  preview: HTMLElement,
  isPinned: () => boolean,
): () => void {
  let leader = source;
  const follow = (scrolled: HTMLElement): void => {
    const view = EditorView.findFromDOM(source);
    if (
      scrolled !== leader ||
      isPinned() ||
      !view ||
      source.offsetWidth === 0 ||
      preview.offsetWidth === 0
    )
      return;
    const pairs = pairsOf(view, preview);
    if (leader === source) preview.scrollTop = counterpart(pairs, 0, view.scrollDOM.scrollTop);
    else view.scrollDOM.scrollTop = counterpart(pairs, 1, preview.scrollTop);
  };
  for (const side of [source, preview]) {
    for (const type of ['pointerdown', 'wheel', 'keydown'])
      side.addEventListener(type, () => (leader = side), { capture: true, passive: true });
    side.addEventListener('scroll', () => follow(side), { capture: true });
  }
  return () => {
    leader = source;
    follow(source);
  };
}
