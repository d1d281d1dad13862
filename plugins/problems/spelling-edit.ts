import { findNodeAtOffset, getNodePath, parseTree, type Node } from 'jsonc-parser';
import { Paths, t, type IMarker, type TextEdit } from 'mullion';
import type { Misspelling } from './misspelling';

/**
 * The edit that corrects a manifest. The marker points at the field's value, even for a misspelt key.
 * @throws if the text is no longer what the marker says, or the edit would repeat a key
 */
export function spellingEdit(text: string, marker: IMarker, misspelling: Misspelling): TextEdit {
  const { field, value, correction } = misspelling;
  const { path, line = 1, column = 1 } = marker;

  const node = valueAt(text, line, column);
  const key = node?.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
  const target = value === undefined ? key : node;
  if (
    !node ||
    !target ||
    node === key ||
    fieldOf(node) !== field ||
    !hasMisspelledValue(node, misspelling)
  ) {
    const expected = value === undefined ? field : `"${value}"`;
    throw new Error(
      t(
        'The quick fix was not applied: {path} has changed, and no longer has {expected} at line {line}, column {column}. Save it to have it checked again.',
        { path, expected, line, column },
      ),
    );
  }
  const siblings = target === key ? key.parent?.parent?.children : undefined;
  if (siblings?.some((property) => property.children?.[0]?.value === correction))
    throw new Error(
      t(
        'The quick fix was not applied: {path} already has "{correction}" beside {field}. Remove one of the two.',
        { path, correction, field },
      ),
    );
  const { offset, length } = target;
  return { from: offset, to: offset + length, insert: JSON.stringify(correction) };
}

/** The node that begins exactly there. */
function valueAt(text: string, line: number, column: number): Node | undefined {
  const before = text.split('\n', line - 1);
  const offset = before.reduce((sum, each) => sum + each.length + 1, column - 1);
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const node = tree && findNodeAtOffset(tree, offset);
  return node?.offset === offset ? node : undefined;
}

function fieldOf(node: Node): string {
  return getNodePath(node)
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .replace(/^\./, '');
}

function hasMisspelledValue(node: Node, { field, value }: Misspelling): boolean {
  if (value === undefined || node.value === value) return true;
  // The message gives "./main.ts" as "main.ts".
  const normal = (file: string): string => Paths.join('/', file.replaceAll('\\', '/'));
  return field === 'main' && typeof node.value === 'string' && normal(node.value) === normal(value);
}
