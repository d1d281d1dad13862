// Solves one axis of a tree. Along that axis a split is either a series, whose children share its
// length, or a parallel, whose children each get all of it.
//
// 1. Going up, `measure` gives each node its limits.
// 2. Going down, `place` hands each node a length. A FILL stack is asked exactly once, with all the
//    room that its neighbours could give up; those that are placed after it take the remainder.
import { INFINITE, SWT } from '../swt';
import { apportion, distribute, sum, type Share } from './distribute';
import { childrenOf, SASH_SIZE, type LayoutNode } from './layout-tree';
import { clamp, type GuardedSizeProvider } from './size-provider';

export interface Limits {
  min: number;
  /** The largest length that leaves nothing blank. */
  max: number;
  /** Holds a stack with FILL. */
  fill: boolean;
}

export interface Span extends Limits {
  start: number;
  /** What the node covers. */
  length: number;
  /** What it was given: more than `length` where room is left blank. */
  slot: number;
}

export interface AxisQuestion {
  width: boolean;
  providerOf(stackId: string): GuardedSizeProvider;
  perpendicularOf(stackId: string): number;
}

interface Item extends Span {
  node: LayoutNode;
  children: Item[];
  series: boolean;
  /** The largest length of which any stack inside can still make use. */
  capacity: number;
  /** The smallest length in which every stack still has a pixel. */
  floor: number;
  /** Holds a stack without FILL, which can take any remainder. */
  elastic: boolean;
  holdsEditors: boolean;
}

/** The editors give up room first, but only down to this, or to their share of a small page. */
const EDITORS_KEEP = { width: 440, height: 200, share: 0.58 };

export function solveAxis(
  root: LayoutNode,
  length: number,
  question: AxisQuestion,
): Map<string, Span> {
  const item = measure(root, question);
  place(item, length, length, length, question);
  const spans = new Map<string, Span>();
  position(item, 0, spans);
  return spans;
}

function measure(node: LayoutNode, question: AxisQuestion): Item {
  const { width } = question;
  const children = childrenOf(node).map((child) => measure(child, question));
  const series = node.kind === 'split' && node.horizontal === width;
  const item: Item = {
    node,
    children,
    series,
    start: 0,
    length: 0,
    slot: 0,
    min: 1,
    max: INFINITE,
    capacity: INFINITE,
    floor: 1,
    fill: children.some((child) => child.fill),
    elastic: children.some((child) => child.elastic),
    holdsEditors: node.kind === 'editorArea' || children.some((child) => child.holdsEditors),
  };
  if (node.kind === 'stack') {
    const provider = question.providerOf(node.id);
    const perpendicular = question.perpendicularOf(node.id);
    item.min = Math.max(1, provider.minimum(width, perpendicular));
    item.max = item.capacity = Math.max(item.min, provider.maximum(width, perpendicular));
    item.fill = provider.has(width, SWT.FILL);
    item.elastic = !item.fill;
    return item;
  }
  const each = (key: 'min' | 'max' | 'capacity' | 'floor') => children.map((child) => child[key]);
  const combine = (values: number[]): number =>
    series ? sum(values) + sashesOf(item) : Math.max(...values);
  item.min = combine(each('min'));
  item.floor = combine(each('floor'));
  item.capacity = combine(each('capacity'));
  item.max = series ? combine(each('max')) : Math.max(item.min, Math.min(...each('max')));
  return item;
}

const sashesOf = (item: Item): number => (item.children.length - 1) * SASH_SIZE;

/** Gives the item a slot between `low` and `high`, as near to `preferred` as FILL allows. */
function place(
  item: Item,
  preferred: number,
  low: number,
  high: number,
  question: AxisQuestion,
): void {
  const { node } = item;
  if (node.kind === 'stack') {
    const size = question
      .providerOf(node.id)
      .computePreferredSize(question.width, high, question.perpendicularOf(node.id), preferred);
    item.length = Math.min(Math.max(1, size), high);
  } else if (!item.series) {
    placeParallel(item, preferred, low, high, question);
  } else if (high < item.min) {
    placeSqueezed(item, high, question);
  } else {
    placeSeries(item, preferred, low, high, question);
  }
  item.slot = Math.max(item.length, low);
}

/** The first child with FILL decides the length for all. */
function placeParallel(
  item: Item,
  preferred: number,
  low: number,
  high: number,
  question: AxisQuestion,
) {
  const leader = item.children.find((child) => child.fill);
  if (leader) place(leader, preferred, Math.min(Math.max(low, item.min), high), high, question);
  item.length = leader?.slot ?? preferred;
  for (const child of item.children) {
    if (child !== leader) place(child, item.length, item.length, item.length, question);
  }
}

/** The minimums do not fit: all shrink in proportion to them. */
function placeSqueezed(item: Item, length: number, question: AxisQuestion): void {
  const room = Math.max(0, length - sashesOf(item));
  const shares = item.children.map(({ min, floor }) => ({ size: min, min: floor, max: min }));
  const floors = shares.map((share) => share.min);
  const sizes = length < item.floor ? apportion(room, floors) : distribute(room, shares);
  item.children.forEach((child, index) => {
    const size = sizes[index] ?? 0;
    place(child, size, size, size, question);
  });
  item.length = length;
}

function placeSeries(
  item: Item,
  preferred: number,
  low: number,
  high: number,
  question: AxisQuestion,
) {
  const targets = share(preferred - sashesOf(item), item.children, question);
  let used = sashesOf(item);
  let othersMin = sum(item.children.map((child) => child.min));
  let othersCapacity = sum(item.children.map((child) => child.capacity));

  // Those that can take only certain lengths choose first, so that the others can fill up.
  const snapping = item.children.filter((child) => child.fill);
  for (const child of snapping.sort((a, b) => Number(a.elastic) - Number(b.elastic))) {
    othersMin -= child.min;
    othersCapacity -= child.capacity;
    const most = high - used - othersMin;
    const least = clamp(low - used - othersCapacity, child.min, Math.min(most, child.capacity));
    const left = preferred - used;
    const wanted = clamp(targets.get(child) ?? 0, left - othersCapacity, left - othersMin);
    place(child, clamp(wanted, least, Math.min(most, child.capacity)), least, most, question);
    used += child.slot;
  }

  const others = item.children.filter((child) => !child.fill);
  for (const [child, size] of snapping.length > 0
    ? share(preferred - used, others, question)
    : targets) {
    place(child, size, size, size, question);
    used += size;
  }
  item.length = used;
}

/** Leaves a blank inside a child only when no child can take the room without one. */
function share(room: number, items: Item[], { width }: AxisQuestion): Map<Item, number> {
  const kept = Math.min(EDITORS_KEEP[width ? 'width' : 'height'], room * EDITORS_KEEP.share);
  const roomy = room > sum(items.map((item) => item.max));
  const shares = items.map((item): Share => ({
    size: item.node.size,
    min: roomy ? item.max : item.min,
    max: roomy ? item.capacity : item.max,
    first: item.holdsEditors,
    keeps: Math.min(item.node.size, kept),
  }));
  const sizes = distribute(room, shares);
  return new Map(items.map((item, index) => [item, sizes[index] ?? 0]));
}

function position(item: Item, start: number, spans: Map<string, Span>): void {
  item.start = start;
  spans.set(item.node.id, item);
  let next = start;
  for (const child of item.children) {
    position(child, Math.min(next, start + item.slot - child.slot), spans);
    if (item.series) next += child.slot + SASH_SIZE;
  }
}
