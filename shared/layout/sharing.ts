// How arrangements combine: the editors go from one perspective to the next, and plugins add views.
import type { PerspectiveExtension } from '../manifests/manifest';
import {
  allStacks,
  freshId,
  mapStacks,
  stackOfPart,
  updateStack,
  type Arrangement,
} from './arrangement';
import { EDGE_SHARE, tidy } from './docking';
import { editorAreaOf, mapNodes, stacksOf, type LayoutNode, type Stack } from './layout-tree';
import { addPart } from './operations';

/** `target`, with the editors arranged as they are in `source`. */
export function withEditorsOf(target: Arrangement, source: Arrangement): Arrangement {
  const content = editorAreaOf(source.root)?.content;
  const root = mapNodes(target.root, (node) => {
    if (node.kind !== 'editorArea' || !content) return node;
    const presentation = stacksOf(node)[0]?.presentation;
    return {
      ...node,
      content: mapNodes(content, (each) =>
        each.kind === 'stack' ? { ...each, presentation } : each,
      ),
    };
  });
  const detached = [
    ...target.detached.filter(({ stack }) => !stack.editors),
    ...source.detached.filter(({ stack }) => stack.editors),
  ];
  return tidy({ ...target, root, detached });
}

/** Takes out the parts that are not wanted. A view leaves a placeholder. */
export function keepParts(
  arrangement: Arrangement,
  wanted: (key: string, stack: Stack) => boolean,
): Arrangement {
  const kept = mapStacks(arrangement, (stack) => {
    const parts = stack.parts.filter((key) => wanted(key, stack));
    const dropped = stack.editors ? [] : stack.parts.filter((key) => !parts.includes(key));
    const selected = parts.find((key) => key === stack.selected) ?? parts[0];
    return { ...stack, parts, selected, placeholders: [...stack.placeholders, ...dropped] };
  });
  return tidy(kept);
}

export function withoutEditors(arrangement: Arrangement): Arrangement {
  return keepParts(arrangement, (_key, stack) => !stack.editors);
}

/** Places a view in another plugin's perspective. One that has a place there already keeps it. */
export function applyPerspectiveExtension(
  arrangement: Arrangement,
  extension: PerspectiveExtension,
): Arrangement {
  const { view, relative, placeholder, size = EDGE_SHARE } = extension;
  if (stackOfPart(arrangement, view)) return arrangement;
  const holding = (key: string | undefined): Stack | undefined =>
    allStacks(arrangement).find((stack) =>
      [...stack.parts, ...stack.placeholders].includes(key ?? ''),
    );
  const put = (next: Arrangement, stackId: string): Arrangement =>
    placeholder
      ? updateStack(next, stackId, (stack) => ({
          ...stack,
          placeholders: [...new Set([...stack.placeholders, view])],
        }))
      : addPart(next, view, stackId);

  const neighbour = holding(relative);
  const shared = holding(view) ?? (extension.side ? undefined : neighbour);
  if (shared) return put(arrangement, shared.id);

  const side = extension.side ?? 'bottom';
  const docked = neighbour && stacksOf(arrangement.root).includes(neighbour);
  const anchor = docked ? neighbour : editorAreaOf(arrangement.root);
  const stack: Stack = {
    kind: 'stack',
    id: freshId(arrangement, 'stack'),
    size,
    parts: [],
    placeholders: [],
  };
  const root = mapNodes(arrangement.root, (node): LayoutNode => {
    if (node.id !== anchor?.id) return node;
    const children = [{ ...node, size: 1 - size }, stack];
    if (side === 'left' || side === 'top') children.reverse();
    const horizontal = side === 'left' || side === 'right';
    return {
      kind: 'split',
      id: freshId(arrangement, 'split'),
      size: node.size,
      horizontal,
      children,
      weighted: true,
    };
  });
  return put({ ...arrangement, root }, stack.id);
}
