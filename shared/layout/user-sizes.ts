// The operations that write the user's sizes. The solver only reads them.
import { Geometry, type Point } from './geometry';
import { apportion, sum } from './distribute';
import {
  childrenOf,
  mapNodes,
  nodesOf,
  SASH_SIZE,
  type LayoutNode,
  type Split,
} from './layout-tree';
import type { Sash, Solution } from './solver';

const hasWeights = (node: LayoutNode): boolean =>
  (node.kind === 'split' && node.weighted === true) || childrenOf(node).some(hasWeights);

/** Turns weights into pixels, for a page of this size. */
export function weightsToPixels(node: LayoutNode, size: Point): LayoutNode {
  if (!hasWeights(node)) return node;
  if (node.kind === 'editorArea') return { ...node, content: weightsToPixels(node.content, size) };
  if (node.kind === 'stack') return node;
  const { weighted, ...split } = node;
  const room = (split.horizontal ? size.x : size.y) - (split.children.length - 1) * SASH_SIZE;
  const weights = split.children.map((child) => child.size);
  const lengths = apportion(Math.max(0, room), weights);
  const children = split.children.map((child, index) => {
    const length = lengths[index] ?? 0;
    const inner = split.horizontal ? { x: length, y: size.y } : { x: size.x, y: length };
    return { ...weightsToPixels(child, inner), size: weighted ? length : child.size };
  });
  return { ...split, children };
}

/** Makes what the user sees the user's sizes, so that a change can start from there. */
export function adoptSolved(root: LayoutNode, solution: Solution): LayoutNode {
  return mapNodes(root, (node) =>
    node.kind === 'split' ? withSizes(node, solvedSizes(node, solution)) : node,
  );
}

/**
 * Moves a sash by `delta`, or as far as the limits allow. A neighbour at its limit passes the push on.
 * @param solveAgain solves a tree for the same page, to see where FILL snaps
 */
export function dragSash(
  root: LayoutNode,
  solution: Solution,
  sash: Sash,
  delta: number,
  solveAgain: (root: LayoutNode) => Solution,
): LayoutNode {
  const split = nodesOf(root).find((node) => node.id === sash.splitId);
  if (split?.kind !== 'split') return root;
  const start = solvedSizes(split, solution);
  const apply = (sizes: ReadonlyMap<string, number>): LayoutNode =>
    mapNodes(root, (node) => (node === split ? withSizes(split, sizes) : node));
  const moved = pushed(start, solution, sash, Math.round(delta));

  const snapping = [sash.before, sash.after].find((id) => limitsOf(solution, id, sash)?.fill);
  if (snapping === undefined) return apply(moved);
  // Move the sash by just what the snapping neighbour accepts, so that no other sash shifts.
  const accepted = solvedSizes(split, solveAgain(apply(moved))).get(snapping) ?? 0;
  const surplus = (moved.get(snapping) ?? 0) - accepted;
  const reached = lengthUpTo(moved, sash.before) - lengthUpTo(start, sash.before);
  const snapped = snapping === sash.before ? reached - surplus : reached + surplus;
  return apply(pushed(start, solution, sash, snapped));
}

function pushed(start: ReadonlyMap<string, number>, solution: Solution, sash: Sash, delta: number) {
  const ids = [...start.keys()];
  const cut = ids.indexOf(sash.after);
  const leading = ids.slice(0, cut).reverse();
  const trailing = ids.slice(cut);
  const [growing, shrinking] = delta > 0 ? [leading, trailing] : [trailing, leading];
  const slack = (id: string, sign: number): number => {
    const size = start.get(id) ?? 0;
    const limits = limitsOf(solution, id, sash) ?? { min: size, max: size };
    return Math.max(0, sign > 0 ? limits.max - size : size - limits.min);
  };
  const distance = Math.min(
    Math.abs(delta),
    sum(growing.map((id) => slack(id, 1))),
    sum(shrinking.map((id) => slack(id, -1))),
  );
  const sizes = new Map(start);
  const spread = (nearestFirst: string[], sign: number): void => {
    let left = distance;
    for (const id of nearestFirst) {
      const step = Math.min(left, slack(id, sign));
      sizes.set(id, (start.get(id) ?? 0) + sign * step);
      left -= step;
    }
  };
  spread(growing, 1);
  spread(shrinking, -1);
  return sizes;
}

function lengthUpTo(sizes: ReadonlyMap<string, number>, last: string): number {
  return sum([...sizes.values()].slice(0, [...sizes.keys()].indexOf(last) + 1));
}

function limitsOf(solution: Solution, id: string, { horizontal }: Sash) {
  return solution.nodes.get(id)?.[horizontal ? 'widthLimits' : 'heightLimits'];
}

/** The solved sizes of the children that show, in order. */
function solvedSizes(split: Split, solution: Solution): Map<string, number> {
  const sizes = new Map<string, number>();
  if (!solution.nodes.has(split.id)) return sizes;
  for (const { id } of split.children) {
    const slot = solution.nodes.get(id)?.slot;
    if (slot) sizes.set(id, Geometry.getDimension(slot, split.horizontal));
  }
  return sizes;
}

function withSizes(split: Split, sizes: ReadonlyMap<string, number>): Split {
  const children = split.children.map((child) => ({
    ...child,
    size: sizes.get(child.id) ?? child.size,
  }));
  return { ...split, children };
}
