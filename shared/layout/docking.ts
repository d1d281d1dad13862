// Changes to the shape of the tree, and who gives or takes the room for them.
import { Geometry } from './geometry';
import { SWT } from './swt';
import { freshId, mapStacks, type Arrangement } from './arrangement';
import {
  editorAreaOf,
  mapNodes,
  nodesOf,
  parentOf,
  SASH_SIZE,
  stacksOf,
  visibleTree,
  type LayoutNode,
  type Split,
  type Stack,
} from './layout-tree';
import type { Solution } from './solver';

/** What a stack docked at an edge, or beside the editor area, takes of the room there. */
export const EDGE_SHARE = 0.25;
const SPLIT_SHARE = 0.5;

/** Puts a stack at one side of a node, which gives up the room. */
export function insertBeside(
  arrangement: Arrangement,
  stack: Stack,
  anchorId: string,
  side: number,
  solution: Solution,
  share?: number,
): Arrangement {
  const anchor = nodesOf(arrangement.root).find((node) => node.id === anchorId);
  if (!anchor) return arrangement;
  const horizontal = !Geometry.isHorizontal(side);
  const slot =
    solution.nodes.get(anchorId)?.slot ?? Geometry.createRectangle({ x: 0, y: 0 }, solution.size);
  const room = Math.max(0, Geometry.getDimension(slot, horizontal) - SASH_SIZE);
  const size = Math.round(room * (share ?? (anchor.kind === 'stack' ? SPLIT_SHARE : EDGE_SHARE)));
  const pair: LayoutNode[] = [
    { ...anchor, size: room - size },
    { ...stack, size },
  ];
  if (side === SWT.LEFT || side === SWT.TOP) pair.reverse();

  const parent = parentOf(arrangement.root, anchorId);
  const joins = parent?.kind === 'split' && parent.horizontal === horizontal;
  const id = freshId(arrangement, 'split', stack.editors);
  const root = mapNodes(arrangement.root, (node): LayoutNode => {
    if (joins && node === parent) {
      return {
        ...parent,
        children: parent.children.flatMap((child) => (child === anchor ? pair : child)),
      };
    }
    if (joins || node !== anchor) return node;
    return { kind: 'split', id, size: anchor.size, horizontal, children: pair };
  });
  return { ...arrangement, root };
}

export function insertAtEdge(
  arrangement: Arrangement,
  stack: Stack,
  side: number,
  solution: Solution,
) {
  const whole =
    (stack.editors ? editorAreaOf(arrangement.root)?.content : undefined) ?? arrangement.root;
  return insertBeside(
    arrangement,
    stack,
    whole.id,
    side,
    solution,
    stack.editors ? SPLIT_SHARE : EDGE_SHARE,
  );
}

/** Hands the room of a node that no longer shows to the editor area's side, or else to a neighbour. */
export function vacate(root: LayoutNode, id: string): LayoutNode {
  const parent = parentOf(root, id);
  if (parent?.kind !== 'split') return root;
  const index = parent.children.findIndex((child) => child.id === id);
  const nearestFirst = [
    ...parent.children.slice(0, index).reverse(),
    ...parent.children.slice(index + 1),
  ];
  const shown = nearestFirst.filter(visibleTree);
  const heir =
    shown.find((node) => editorAreaOf(node)?.hidden !== true && editorAreaOf(node)) ?? shown[0];
  if (!heir) return vacate(root, parent.id);
  const size = heir.size + (parent.children[index]?.size ?? 0) + SASH_SIZE;
  return mapNodes(root, (node) => (node === heir ? { ...heir, size } : node));
}

/** Drops what has no purpose any more: empty stacks and windows, splits of one, a stale maximum. */
export function tidy(arrangement: Arrangement): Arrangement {
  const detached = arrangement.detached.filter(({ stack }) => stack.parts.length > 0);
  const homes = new Set(detached.map((entry) => entry.home));
  const restored = mapStacks(arrangement, (stack) =>
    (stack.minimized ?? stack.collapsed) && stack.parts.length === 0
      ? { ...stack, minimized: undefined, collapsed: undefined }
      : stack,
  );
  const root = prune(restored.root, homes) ?? restored.root;
  const shown = visibleTree(root);
  const maximized =
    shown &&
    stacksOf(shown).find(({ id, parts }) => id === arrangement.maximized && parts.length > 0);
  return { root, detached, maximized: maximized?.id };
}

function prune(node: LayoutNode, homes: ReadonlySet<string | undefined>): LayoutNode | undefined {
  if (node.kind === 'stack') {
    const awaited = !node.editors && (node.placeholders.length > 0 || homes.has(node.id));
    return node.parts.length > 0 || awaited ? node : undefined;
  }
  if (node.kind === 'editorArea') {
    return { ...node, content: prune(node.content, homes) ?? stacksOf(node)[0] ?? node.content };
  }
  const children = node.children.flatMap((child) => prune(child, homes) ?? []);
  const [first] = children;
  if (first && children.length === 1) return { ...first, size: node.size };
  return first && ({ ...node, children } satisfies Split);
}
