// The stacks of views on each side of the editors.
import { SWT } from './swt';
import type { Arrangement } from './arrangement';
import { childrenOf, editorAreaOf, stacksOf, type LayoutNode, type Stack } from './layout-tree';

/** The stacks of a tree, each with its side of the editor area. Those above it count as below. */
function withSides(node: LayoutNode): [Stack, number][] {
  if (node.kind === 'stack') return [[node, SWT.BOTTOM]];
  const children = childrenOf(node);
  const editors = children.findIndex((child) => editorAreaOf(child));
  const isRow = node.kind === 'split' && node.horizontal;
  return children.flatMap((child, index) => {
    if (index === editors) return withSides(child);
    const sideInRow = index < editors ? SWT.LEFT : SWT.RIGHT;
    const side = isRow ? sideInRow : SWT.BOTTOM;
    return stacksOf(child).map((stack): [Stack, number] => [stack, side]);
  });
}

/** The edge that a stack minimises to. There is none at the top. */
export const edgeOf = (root: LayoutNode, stackId: string): number =>
  withSides(root).find(([{ id }]) => id === stackId)?.[1] ?? SWT.BOTTOM;

/** In reading order, also those that are hidden or hold only placeholders. */
export function stacksAt({ root }: Arrangement, side: number): Stack[] {
  return withSides(root).flatMap(([stack, own]) => (own === side && !stack.editors ? stack : []));
}
