import type { LayoutDeclaration } from '../manifests/manifest';
import type { Arrangement } from './arrangement';
import { tidy } from './docking';
import { editorAreaOf, type EditorArea, type LayoutNode } from './layout-tree';

/** What a layout without an editor area gets, hidden, so that an editor still has a place to open. */
const SPARE_EDITOR_AREA_WEIGHT = 2;

/** The arrangement that a perspective's manifest describes. Its sizes are still weights. */
export function arrangementOf(layout: LayoutDeclaration): Arrangement {
  let count = 0;
  const placed = new Set<string>();
  const unplaced = (keys: string[] = []): string[] =>
    keys.filter((key) => {
      const isNew = !placed.has(key);
      placed.add(key);
      return isNew;
    });

  const editorArea = (size: number, presentation?: string): EditorArea => ({
    kind: 'editorArea',
    id: 'editor-area',
    size,
    content: {
      kind: 'stack',
      id: 'editor-stack-1',
      size: 0,
      parts: [],
      placeholders: [],
      editors: true,
      presentation,
    },
  });
  const split = (horizontal: boolean, size: number, children: LayoutNode[]): LayoutNode => {
    return { kind: 'split', id: `split-${++count}`, size, horizontal, children, weighted: true };
  };
  const build = ({
    size = 1,
    row,
    column,
    presentation,
    ...node
  }: LayoutDeclaration): LayoutNode => {
    const children = row ?? column;
    if (children) return split(row !== undefined, size, children.map(build));
    if (node.editorArea) return editorArea(size, presentation);
    const parts = unplaced(node.views);
    const placeholders = unplaced(node.placeholders);
    return {
      kind: 'stack',
      id: `stack-${++count}`,
      size,
      parts,
      selected: parts[0],
      placeholders,
      presentation,
    };
  };

  const declared = build(layout);
  const spare = { ...editorArea(SPARE_EDITOR_AREA_WEIGHT), hidden: true };
  const root = editorAreaOf(declared)
    ? declared
    : split(true, 1, [{ ...declared, size: 1 }, spare]);
  return tidy({ root, detached: [] });
}
