import { element } from 'mullion';
import type { HistoryRow } from '../model/history';

const HEIGHT = 24;
const LANE = 12;
const COLOURS = 6;
const MAX_LANES = 20;
const MIDDLE = HEIGHT / 2;

const xOf = (lane: number): number => lane * LANE + LANE / 2;

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Element[]
): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** A commit's piece of the graph, the names that point at it, and its subject. */
export function commitCell({
  graph: { lane, above, below, passing },
  refs,
  subject,
  parents,
}: HistoryRow): HTMLElement {
  const line = (colour: number, d: string): Element =>
    shape('path', { d, 'data-colour': colour % COLOURS });
  const toEdge = (other: number, y: number): Element =>
    line(other, `M${xOf(lane)} ${MIDDLE}Q${xOf(other)} ${MIDDLE} ${xOf(other)} ${y}`);
  const lanes = Math.min(MAX_LANES, Math.max(lane, ...above, ...below, ...passing) + 1);
  const drawing = shape(
    'svg',
    { width: lanes * LANE, height: HEIGHT, 'aria-hidden': 'true' },
    ...passing
      .filter((each) => each < lanes)
      .map((each) => line(each, `M${xOf(each)} 0V${HEIGHT}`)),
    ...above.map((each) => toEdge(each, 0)),
    ...below.map((each) => toEdge(each, HEIGHT)),
    shape('circle', {
      cx: xOf(lane),
      cy: MIDDLE,
      r: 3,
      'data-colour': lane % COLOURS,
      'data-merge': String(parents.length > 1),
    }),
  );
  const labels = refs.map(({ name, kind }) =>
    element('span', { class: 'git-ref', 'data-kind': kind }, name),
  );
  return element(
    'span',
    'git-commit',
    drawing,
    ...labels,
    element('span', { title: subject }, subject),
  );
}
