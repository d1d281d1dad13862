// A page's arrangement: an immutable tree of plain data, which is also its stored form.
import type { MementoData } from '../base/memento';

interface NodeBase {
  readonly id: string;
  /** The user's size along the parent's axis: pixels, or a weight under a `weighted` split. */
  readonly size: number;
}

export interface Stack extends NodeBase {
  readonly kind: 'stack';
  /** The keys of the parts, in the order of their tabs. */
  readonly parts: readonly string[];
  readonly selected?: string;
  /** Keys of views that open here. An empty stack stays in the tree, hidden, while it has any. */
  readonly placeholders: readonly string[];
  /** Holds editors, and no views. */
  readonly editors?: boolean;
  readonly minimized?: boolean;
  /** Hidden with its views still open, until one of them is asked for. */
  readonly collapsed?: boolean;
  /** How far a minimised stack slides out. */
  readonly fastSize?: number;
  readonly presentation?: string;
  readonly presentationState?: { readonly id: string; readonly memento: MementoData };
}

export interface Split extends NodeBase {
  readonly kind: 'split';
  /** A row, as against a column. */
  readonly horizontal: boolean;
  readonly children: readonly LayoutNode[];
  /** The children's sizes are weights that have not met a page's size yet. */
  readonly weighted?: boolean;
}

/** Holds the editors' stacks: always at least one, which shows even when empty. */
export interface EditorArea extends NodeBase {
  readonly kind: 'editorArea';
  readonly content: LayoutNode;
  readonly hidden?: boolean;
}

export type LayoutNode = Stack | Split | EditorArea;

/** The width of the line between two stacks. */
export const SASH_SIZE = 1;

export function childrenOf(node: LayoutNode): readonly LayoutNode[] {
  if (node.kind === 'split') return node.children;
  return node.kind === 'editorArea' ? [node.content] : [];
}

/** Every node, parents first, in reading order. */
export function nodesOf(node: LayoutNode, found: LayoutNode[] = []): LayoutNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function stacksOf(node: LayoutNode): Stack[] {
  return addStacks(node, []);
}

function addStacks(node: LayoutNode, found: Stack[]): Stack[] {
  if (node.kind === 'stack') found.push(node);
  else for (const child of childrenOf(node)) addStacks(child, found);
  return found;
}

export function editorAreaOf(node: LayoutNode): EditorArea | undefined {
  return nodesOf(node).find((each) => each.kind === 'editorArea');
}

export function parentOf(root: LayoutNode, id: string): LayoutNode | undefined {
  return nodesOf(root).find((node) => childrenOf(node).some((child) => child.id === id));
}

/** Rebuilds the tree from the leaves up. What `change` leaves alone keeps its identity. */
export function mapNodes(node: LayoutNode, change: (node: LayoutNode) => LayoutNode): LayoutNode {
  if (node.kind === 'editorArea') {
    const content = mapNodes(node.content, change);
    return change(content === node.content ? node : { ...node, content });
  }
  if (node.kind === 'stack') return change(node);
  const children = node.children.map((child) => mapNodes(child, change));
  const same = children.every((child, index) => child === node.children[index]);
  return change(same ? node : { ...node, children });
}

/** The part of the tree that takes up room, or undefined if none does. */
export function visibleTree(node: LayoutNode): LayoutNode | undefined {
  if (node.kind === 'stack') {
    const isEmpty = node.parts.length === 0 && !node.editors;
    return node.minimized || node.collapsed || isEmpty ? undefined : node;
  }
  if (node.kind === 'editorArea') {
    const content = node.hidden ? undefined : visibleTree(node.content);
    return content && { ...node, content };
  }
  const children = node.children.map(visibleTree).filter((child) => child !== undefined);
  return children.length > 0 ? { ...node, children } : undefined;
}
