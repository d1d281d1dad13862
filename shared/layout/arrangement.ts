// Everything about where a perspective's parts are, and the questions that can be asked of it.
import type { Rectangle } from './geometry';
import {
  editorAreaOf,
  mapNodes,
  nodesOf,
  stacksOf,
  visibleTree,
  type LayoutNode,
  type Stack,
} from './layout-tree';

export interface DetachedStack {
  readonly stack: Stack;
  /** The window's content, on the display. */
  readonly bounds: Rectangle;
  /** The id of the stack that it came from, and docks back into. */
  readonly home?: string;
}

export interface Arrangement {
  /** Holds exactly one editor area, which may be hidden. */
  readonly root: LayoutNode;
  readonly detached: readonly DetachedStack[];
  /** The id of the stack that fills the page. */
  readonly maximized?: string;
}

/** A view's key says which view it is. An editor's key is only a name. */
export function viewKey(viewId: string, secondaryId?: string): string {
  return secondaryId === undefined ? viewId : `${viewId}:${secondaryId}`;
}

export function parseViewKey(key: string): { viewId: string; secondaryId?: string } {
  const colon = key.indexOf(':');
  return colon < 0
    ? { viewId: key }
    : { viewId: key.slice(0, colon), secondaryId: key.slice(colon + 1) };
}

export function allStacks({ root, detached }: Arrangement): Stack[] {
  return [...stacksOf(root), ...detached.map((entry) => entry.stack)];
}

export function findStack(arrangement: Arrangement, id: string | undefined): Stack | undefined {
  return allStacks(arrangement).find((stack) => stack.id === id);
}

export function stackOfPart(arrangement: Arrangement, key: string): Stack | undefined {
  return allStacks(arrangement).find((stack) => stack.parts.includes(key));
}

export function isDetached(arrangement: Arrangement, stackId: string): boolean {
  return arrangement.detached.some(({ stack }) => stack.id === stackId);
}

/** What the solver is to lay out. */
export function shownTree(arrangement: Arrangement): LayoutNode | undefined {
  const tree = visibleTree(arrangement.root);
  if (arrangement.maximized === undefined) return tree;
  return (tree && stacksOf(tree).find(({ id }) => id === arrangement.maximized)) ?? tree;
}

/** The stacks that are on screen, in the page or in a window of their own. */
export function shownStacks(arrangement: Arrangement): Stack[] {
  const tree = shownTree(arrangement);
  return [...(tree ? stacksOf(tree) : []), ...arrangement.detached.map((entry) => entry.stack)];
}

export function isEditorAreaVisible(arrangement: Arrangement): boolean {
  return !editorAreaOf(arrangement.root)?.hidden;
}

export function updateStack(
  arrangement: Arrangement,
  id: string,
  change: (stack: Stack) => Stack,
): Arrangement {
  return mapStacks(arrangement, (stack) => (stack.id === id ? change(stack) : stack));
}

export function mapStacks(arrangement: Arrangement, change: (stack: Stack) => Stack): Arrangement {
  return {
    ...arrangement,
    root: mapNodes(arrangement.root, (node) => (node.kind === 'stack' ? change(node) : node)),
    detached: arrangement.detached.map((entry) => ({ ...entry, stack: change(entry.stack) })),
  };
}

/**
 * An id that the arrangement does not use. The editors' nodes move between perspectives, so their
 * ids have a prefix of their own and can never meet one of another perspective's.
 */
export function freshId(
  arrangement: Arrangement,
  kind: 'stack' | 'split',
  editors = false,
): string {
  const nodes = [...nodesOf(arrangement.root), ...allStacks(arrangement)];
  const used = new Set(nodes.map((node) => node.id));
  for (let number = 1; ; number++) {
    const id = `${editors ? 'editor-' : ''}${kind}-${number}`;
    if (!used.has(id)) return id;
  }
}
