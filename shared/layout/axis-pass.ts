// Solves one axis of a tree. Along that axis a split is either a series, whose children share its
// length, or a parallel, whose children each get all of it.
//
// 1. Going up, `measure` gives each node its limits.
// 2. Going down, `place` hands each node a length. A FILL stack is asked exactly once, with all the
//    room that its neighbours could give up; those that are placed after it take the remainder.
import { INFINITE, SWT } from './swt';
import { apportion, distribute, sum, type SizeRequest } from './distribute';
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
  node: LayoutNode;
  children: readonly Span[];
  start: number;
  /** What the node covers. */
  length: number;
  /** What it was given: more than `length` where room is left blank. */
  slot: number;
}

export interface AxisInput {
  width: boolean;
  providerOf(stackId: string): GuardedSizeProvider;
  /** Asked only for a stack with WRAP. */
  perpendicularOf(stackId: string): number;
}

interface AxisItem extends Span {
  children: AxisItem[];
  /** Of a stack. */
  provider: GuardedSizeProvider | undefined;
  perpendicular: number;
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

/** Gives the root's span, which holds all others. */
export function solveAxis(root: LayoutNode, length: number, question: AxisInput): Span {
  const item = measure(root, question);
  place(item, length, length, length, question);
  position(item, 0);
  return item;
}

function measure(node: LayoutNode, question: AxisInput): AxisItem {
  const { width } = question;
  const provider = node.kind === 'stack' ? question.providerOf(node.id) : undefined;
  const item: AxisItem = {
    node,
    children: childrenOf(node).map((child) => measure(child, question)),
    provider,
    perpendicular: provider?.has(width, SWT.WRAP) ? question.perpendicularOf(node.id) : INFINITE,
    series: node.kind === 'split' && node.horizontal === width,
    start: 0,
    length: 0,
    slot: 0,
    min: 1,
    max: INFINITE,
    capacity: INFINITE,
    floor: 1,
    fill: false,
    elastic: false,
    holdsEditors: node.kind === 'editorArea',
  };
  if (!provider) return combine(item);
  item.min = Math.max(1, provider.minimum(width, item.perpendicular));
  item.max = Math.max(item.min, provider.maximum(width, item.perpendicular));
  item.capacity = item.max;
  item.fill = provider.has(width, SWT.FILL);
  item.elastic = !item.fill;
  return item;
}

/** Gives an item the limits that follow from its children's. */
function combine(item: AxisItem): AxisItem {
  const { series } = item;
  item.min = series ? sashesOf(item) : 0;
  item.floor = item.min;
  item.capacity = item.min;
  item.max = series ? item.min : Infinity;
  for (const child of item.children) {
    item.min = series ? item.min + child.min : Math.max(item.min, child.min);
    item.floor = series ? item.floor + child.floor : Math.max(item.floor, child.floor);
    item.capacity = series
      ? item.capacity + child.capacity
      : Math.max(item.capacity, child.capacity);
    item.max = series ? item.max + child.max : Math.min(item.max, child.max);
    item.fill ||= child.fill;
    item.elastic ||= child.elastic;
    item.holdsEditors ||= child.holdsEditors;
  }
  item.max = Math.max(item.min, item.max);
  return item;
}

const sashesOf = (item: AxisItem): number => (item.children.length - 1) * SASH_SIZE;

/** Gives the item a slot between `low` and `high`, as near to `preferred` as FILL allows. */
function place(
  item: AxisItem,
  preferred: number,
  low: number,
  high: number,
  question: AxisInput,
): void {
  if (item.provider) {
    const size = item.provider.computePreferredSize(
      question.width,
      high,
      item.perpendicular,
      preferred,
    );
    item.length = Math.min(Math.max(1, size), high);
  } else if (!item.series) {
    placeParallel(item, preferred, low, high, question);
  } else if (high < item.min) {
    placeSqueezed(item, high, question);
  } else if (!item.fill) {
    item.length =
      sashesOf(item) +
      placeEach(
        item.children,
        share(preferred - sashesOf(item), item.children, question),
        question,
      );
  } else {
    placeSeries(item, preferred, low, high, question);
  }
  item.slot = Math.max(item.length, low);
}

/** The first child with FILL decides the length for all. */
function placeParallel(
  item: AxisItem,
  preferred: number,
  low: number,
  high: number,
  question: AxisInput,
) {
  const leader = item.children.find((child) => child.fill);
  if (leader) place(leader, preferred, Math.min(Math.max(low, item.min), high), high, question);
  item.length = leader?.slot ?? preferred;
  for (const child of item.children) {
    if (child !== leader) place(child, item.length, item.length, item.length, question);
  }
}

/** The minimums do not fit: all shrink in proportion to them. */
function placeSqueezed(item: AxisItem, length: number, question: AxisInput): void {
  const room = Math.max(0, length - sashesOf(item));
  const shares = item.children.map(({ min, floor }) => ({ size: min, min: floor, max: min }));
  const floors = shares.map((share) => share.min);
  const sizes = length < item.floor ? apportion(room, floors) : distribute(room, shares);
  placeEach(item.children, sizes, question);
  item.length = length;
}

/** Gives the room that they take. */
function placeEach(
  items: readonly AxisItem[],
  sizes: readonly number[],
  question: AxisInput,
): number {
  items.forEach((item, index) => {
    const size = sizes[index] ?? 0;
    place(item, size, size, size, question);
  });
  return sum(sizes);
}

function placeSeries(
  item: AxisItem,
  preferred: number,
  low: number,
  high: number,
  question: AxisInput,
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
    const wanted = clamp(
      targets[item.children.indexOf(child)] ?? 0,
      left - othersCapacity,
      left - othersMin,
    );
    place(child, clamp(wanted, least, Math.min(most, child.capacity)), least, most, question);
    used += child.slot;
  }

  const others = item.children.filter((child) => !child.fill);
  item.length = used + placeEach(others, share(preferred - used, others, question), question);
}

/** Leaves a blank inside a child only when no child can take the room without one. */
function share(room: number, items: AxisItem[], { width }: AxisInput): number[] {
  const kept = Math.min(EDITORS_KEEP[width ? 'width' : 'height'], room * EDITORS_KEEP.share);
  const roomy = room > sum(items.map((item) => item.max));
  const shares = items.map((item): SizeRequest => ({
    size: item.node.size,
    min: roomy ? item.max : item.min,
    max: roomy ? item.capacity : item.max,
    first: item.holdsEditors,
    keeps: Math.min(item.node.size, kept),
  }));
  return distribute(room, shares);
}

function position(item: AxisItem, start: number): void {
  item.start = start;

  let next = start;
  for (const child of item.children) {
    position(child, Math.min(next, start + item.slot - child.slot));
    if (item.series) next += child.slot + SASH_SIZE;
  }
}
