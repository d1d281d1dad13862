// Turns a tree and a size into rectangles. Each axis is solved on its own (axis-pass.ts); this file
// orders the passes so that WRAP sees the real perpendicular size.
//
// 1. Widths are solved, then heights. So a height that depends on a width always sees the real one.
// 2. A width that depends on a height needs a guess. If it alone wraps, the guess comes from a pass
//    over the heights beforehand. If both axes wrap, the guess is all the height it could get.
// 3. Where a guess proves wrong in a way that matters, both passes run again with a better one.
//    That stops when the guesses hold, or when another round could pass the bound on provider calls.
import type { Point, Rectangle } from '../geometry';
import { INFINITE, SWT } from '../swt';
import { solveAxis, type Limits, type Span } from './axis-pass';
import { sum } from './distribute';
import { childrenOf, nodesOf, SASH_SIZE, stacksOf, type LayoutNode } from './layout-tree';
import type { GuardedSizeProvider } from './size-provider';

export interface Sash {
  splitId: string;
  /** The ids of the nodes on either side. */
  before: string;
  after: string;
  /** Whether it lies in a row, and so moves sideways. */
  horizontal: boolean;
  bounds: Rectangle;
}

export interface SolvedNode {
  /** What the node covers. */
  bounds: Rectangle;
  /** What it was given, any blank room included. */
  slot: Rectangle;
  widthLimits: Limits;
  heightLimits: Limits;
}

export interface Solution {
  size: Point;
  nodes: ReadonlyMap<string, SolvedNode>;
  sashes: readonly Sash[];
}

export type Providers = (stackId: string) => GuardedSizeProvider;

type Spans = Map<string, Span>;

const CALLS_PER_STACK_AND_LEVEL = 8;
/** A minimum, a maximum and a FILL answer, on two axes. */
const CALLS_PER_STACK_AND_ROUND = 6;
const MAX_ROUNDS = 8;

/** @param root a tree of which everything is to show; see `visibleTree` */
export function solve(
  root: LayoutNode | undefined,
  pageSize: Point,
  providerOf: Providers,
): Solution {
  const size = { x: Math.max(0, Math.floor(pageSize.x)), y: Math.max(0, Math.floor(pageSize.y)) };
  if (!root) return { size, nodes: new Map(), sashes: [] };

  const ids = stacksOf(root).map((stack) => stack.id);
  const callsSoFar = (): number => sum(ids.map((id) => providerOf(id).calls));
  const callLimit = callsSoFar() + CALLS_PER_STACK_AND_LEVEL * ids.length * depthOf(root);
  const pass = (width: boolean, perpendicularOf: (id: string) => number): Spans =>
    solveAxis(root, width ? size.x : size.y, { width, providerOf, perpendicularOf });

  const guesses = guessHeights(root, size.y, providerOf);
  for (let round = 1; ; round++) {
    const widths = pass(true, (id) => guesses.get(id) ?? INFINITE);
    const heights = pass(false, (id) => widths.get(id)?.length ?? 0);
    const affordable = callsSoFar() + CALLS_PER_STACK_AND_ROUND * ids.length <= callLimit;
    if (!affordable || round === MAX_ROUNDS || !improve(guesses, heights, providerOf)) {
      return assemble(root, size, widths, heights);
    }
  }
}

/** The number of levels. A lone stack has one. */
export function depthOf(node: LayoutNode): number {
  const below = Math.max(0, ...childrenOf(node).map(depthOf));
  return node.kind === 'editorArea' ? below : below + 1;
}

/** A height for each stack whose width wraps. */
function guessHeights(
  root: LayoutNode,
  height: number,
  providerOf: Providers,
): Map<string, number> {
  const guesses = new Map<string, number>();
  const wrapping = stacksOf(root).filter(({ id }) => providerOf(id).has(true, SWT.WRAP));
  if (wrapping.length === 0) return guesses;

  const wrapsBothWays = (id: string): boolean => providerOf(id).has(false, SWT.WRAP);
  if (root.kind === 'stack' && wrapsBothWays(root.id)) return guesses.set(root.id, height);
  const spans = solveAxis(root, height, {
    width: false,
    providerOf,
    perpendicularOf: () => INFINITE,
  });
  const most = new Map<string, number>();
  largestHeights(root, height, spans, most);
  for (const { id } of wrapping) {
    guesses.set(id, (wrapsBothWays(id) ? most.get(id) : spans.get(id)?.length) ?? height);
  }
  return guesses;
}

/** The height that each stack gets when all that lies above and below it is at its minimum. */
function largestHeights(node: LayoutNode, room: number, spans: Spans, found: Map<string, number>) {
  const minOf = (each: LayoutNode): number => spans.get(each.id)?.min ?? 0;
  const height = Math.max(room, spans.get(node.id)?.length ?? 0);
  if (node.kind === 'stack')
    found.set(node.id, Math.min(height, spans.get(node.id)?.max ?? height));
  const column = node.kind === 'split' && !node.horizontal;
  for (const child of childrenOf(node)) {
    largestHeights(child, column ? height - (minOf(node) - minOf(child)) : height, spans, found);
  }
}

/** Corrects the guesses from the solved heights, and says whether any changed. */
function improve(guesses: Map<string, number>, heights: Spans, providerOf: Providers): boolean {
  let changed = false;
  for (const [id, guess] of guesses) {
    const { length, min } = heights.get(id) ?? { length: guess, min: 0 };
    let better = length;
    if (providerOf(id).has(false, SWT.WRAP)) {
      if (length >= min) continue;
      // It got all that it was promised, and needs more: rounding made it too narrow.
      if (length >= guess) better = Math.floor((guess * length) / min);
    }
    if (better === guess) continue;
    guesses.set(id, better);
    changed = true;
  }
  return changed;
}

function assemble(root: LayoutNode, size: Point, widths: Spans, heights: Spans): Solution {
  const nodes = new Map<string, SolvedNode>();
  const limits = ({ min, max, fill }: Span): Limits => ({ min, max, fill });
  for (const [id, across] of widths) {
    const down = heights.get(id);
    if (!down) continue;
    nodes.set(id, {
      bounds: { x: across.start, y: down.start, width: across.length, height: down.length },
      slot: { x: across.start, y: down.start, width: across.slot, height: down.slot },
      widthLimits: limits(across),
      heightLimits: limits(down),
    });
  }
  const sashes = nodesOf(root).flatMap((node) => sashesOf(node, nodes));
  return { size, nodes, sashes };
}

function sashesOf(split: LayoutNode, nodes: ReadonlyMap<string, SolvedNode>): Sash[] {
  if (split.kind !== 'split') return [];
  const { horizontal } = split;
  return split.children.flatMap((before, index) => {
    const after = split.children[index + 1];
    const whole = nodes.get(split.id)?.slot;
    const first = nodes.get(before.id)?.slot;
    const second = after && nodes.get(after.id)?.slot;
    if (!whole || !first || !second) return [];
    const [x, y] = [first.x + first.width, first.y + first.height];
    const bounds = horizontal
      ? { ...whole, x, width: Math.min(SASH_SIZE, second.x - x) }
      : { ...whole, y, height: Math.min(SASH_SIZE, second.y - y) };
    return { splitId: split.id, before: before.id, after: after.id, horizontal, bounds };
  });
}
