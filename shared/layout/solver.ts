// Turns a tree and a size into rectangles. Each axis is solved on its own (axis-pass.ts); this file
// orders the passes so that WRAP sees the real perpendicular size.
//
// 1. Widths are solved, then heights. So a height that depends on a width always sees the real one.
// 2. A width that depends on a height needs a guess. If it alone wraps, the guess comes from a pass
//    over the heights beforehand. If both axes wrap, the guess is all the height it could get.
// 3. Where a guess proves wrong in a way that matters, both passes run again with a better one.
//    That stops when the guesses hold, or when another round could pass the bound on provider calls.
// 4. Guesses can swing back and forth for ever. If the rounds run out, the result is the latest round
//    that is known to have met every limit, or else the last round.
import type { Point, Rectangle } from './geometry';
import { INFINITE, SWT } from './swt';
import { solveAxis, type Limits, type Span } from './axis-pass';
import { childrenOf, SASH_SIZE, stacksOf, type LayoutNode } from './layout-tree';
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

/** One pass over each axis. */
interface Round {
  widths: Span;
  heights: Span;
}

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

  const stacks = stacksOf(root);
  const callsSoFar = (): number =>
    stacks.reduce((calls, { id }) => calls + providerOf(id).calls, 0);
  const callsBefore = callsSoFar();
  const wrapping = stacks.filter(({ id }) => providerOf(id).has(true, SWT.WRAP));
  const pass = (width: boolean, perpendicularOf: (id: string) => number): Span =>
    solveAxis(root, width ? size.x : size.y, { width, providerOf, perpendicularOf });
  const isAffordable = (): boolean =>
    callsSoFar() - callsBefore + CALLS_PER_STACK_AND_ROUND * stacks.length <=
    CALLS_PER_STACK_AND_LEVEL * stacks.length * depthOf(root);

  const guesses = guessHeights(root, wrapping, size.y, providerOf);
  let previous: Round | undefined;
  let lastValid: Round | undefined;
  for (let count = 1; ; count++) {
    const widths = pass(true, (id) => guesses.get(id) ?? INFINITE);
    let known: Spans | undefined;
    const heights = pass(false, (id) => {
      known ??= byId(widths);
      return known.get(id)?.length ?? 0;
    });
    const round = { widths, heights };
    if (guesses.size === 0 || !improve(guesses, byId(heights), providerOf))
      return assemble(size, round);
    if (previous && meetsLimits(previous, round, stacks)) lastValid = previous;
    if (!isAffordable() || count === MAX_ROUNDS) return assemble(size, lastValid ?? round);
    previous = round;
  }
}

/** The next round has measured the widths' limits for this round's heights, so the check calls no provider. */
function meetsLimits(round: Round, next: Round, stacks: readonly LayoutNode[]): boolean {
  const widths = byId(round.widths);
  const heights = byId(round.heights);
  const measured = byId(next.widths);
  const isWithin = (span: Span | undefined, limits: Limits | undefined): boolean =>
    !!span && !!limits && limits.min <= span.length && span.length <= limits.max;
  return stacks.every(
    ({ id }) =>
      isWithin(widths.get(id), measured.get(id)) && isWithin(heights.get(id), heights.get(id)),
  );
}

function byId(span: Span, found: Spans = new Map()): Spans {
  found.set(span.node.id, span);
  for (const child of span.children) byId(child, found);
  return found;
}

/** The number of levels. A lone stack has one. */
export function depthOf(node: LayoutNode): number {
  const below = Math.max(0, ...childrenOf(node).map(depthOf));
  return node.kind === 'editorArea' ? below : below + 1;
}

/** A height for each stack whose width wraps. */
function guessHeights(
  root: LayoutNode,
  wrapping: readonly LayoutNode[],
  height: number,
  providerOf: Providers,
): Map<string, number> {
  const guesses = new Map<string, number>();
  if (wrapping.length === 0) return guesses;

  const wrapsBothWays = (id: string): boolean => providerOf(id).has(false, SWT.WRAP);
  if (root.kind === 'stack' && wrapsBothWays(root.id)) return guesses.set(root.id, height);
  const spans = byId(
    solveAxis(root, height, { width: false, providerOf, perpendicularOf: () => INFINITE }),
  );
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

function assemble(size: Point, { widths, heights }: Round): Solution {
  const nodes = new Map<string, SolvedNode>();
  const sashes: Sash[] = [];
  const visit = (across: Span, down: Span): void => {
    const slot = { x: across.start, y: down.start, width: across.slot, height: down.slot };
    nodes.set(across.node.id, {
      bounds: { x: slot.x, y: slot.y, width: across.length, height: down.length },
      slot,
      widthLimits: limitsOf(across),
      heightLimits: limitsOf(down),
    });
    if (across.node.kind === 'split')
      addSashes(across.node.horizontal, across.node.horizontal ? across : down, slot, sashes);
    // Both have the shape of the tree.
    across.children.forEach((child, index) => visit(child, down.children[index] ?? child));
  };
  visit(widths, heights);
  return { size, nodes, sashes };
}

const limitsOf = ({ min, max, fill }: Span): Limits => ({ min, max, fill });

/** @param split along its own axis */
function addSashes(horizontal: boolean, split: Span, whole: Rectangle, sashes: Sash[]): void {
  split.children.forEach((first, index) => {
    const second = split.children[index + 1];
    if (!second) return;
    const start = first.start + first.slot;
    const size = Math.min(SASH_SIZE, second.start - start);
    const bounds = horizontal
      ? { x: start, y: whole.y, width: size, height: whole.height }
      : { x: whole.x, y: start, width: whole.width, height: size };
    sashes.push({
      splitId: split.node.id,
      before: first.node.id,
      after: second.node.id,
      horizontal,
      bounds,
    });
  });
}
