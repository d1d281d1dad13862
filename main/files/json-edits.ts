// Changes one value in the text of a JSON file that people also edit. The edits of jsonc-parser are not
// used here, since they drop or move the comments beside a property that is removed or added.
import { createScanner, getNodeValue, parseTree, type Node } from 'jsonc-parser';
import type { JsonValue } from '../../shared/base/json-value';
import { isJsonObject, jsonEqual } from '../../shared/forms/json-values';

type Path = readonly (string | number)[];

/**
 * Returns the text with the value at the path set, or removed if it is undefined. Missing objects on the
 * way are added. Comments stay, also those inside the parts of a list or an object that do not change.
 * @param text must parse, and have an object or nothing at each step of the path
 */
export function withValueAt(text: string, path: Path, value: JsonValue | undefined): string {
  let node = parseTree(text, [], { allowTrailingComma: true }) as Node;
  for (const [index, key] of path.entries()) {
    const child = childAt(node, key);
    if (child) node = child;
    else if (value === undefined) return text;
    else return append(text, node, key, nested(path.slice(index + 1), value));
  }
  if (value !== undefined) return replace(text, path, node, value);
  const shorter = remove(text, node.parent?.type === 'property' ? node.parent : node);
  // A key may stand twice.
  return typeof path.at(-1) === 'string' ? withValueAt(shorter, path, undefined) : shorter;
}

/** Of two properties with one key, the last counts. */
function childAt({ type, children = [] }: Node, key: string | number): Node | undefined {
  if (type === 'array') return children[Number(key)];
  return children.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

const nested = (path: Path, value: JsonValue): JsonValue =>
  path.reduceRight<JsonValue>((inner, key) => ({ [key]: inner }), value);

function replace(text: string, path: Path, node: Node, value: JsonValue): string {
  const old = getNodeValue(node) as JsonValue;
  if (jsonEqual(old, value)) return text;
  const steps = stepsBetween(old, value);
  if (!steps)
    return splice(text, node.offset, endOf(node), format(text, value, indentAt(text, node.offset)));
  return steps.reduce((edited, [key, inner]) => withValueAt(edited, [...path, key], inner), text);
}

type List = readonly JsonValue[];

const isList = (value: JsonValue): value is List => Array.isArray(value);

type Step = [key: string | number, value: JsonValue | undefined];

/** The changes to single children that turn one list or object into another. */
function stepsBetween(old: JsonValue, value: JsonValue): Step[] | undefined {
  if (isList(old) && isList(value)) return stepsBetweenLists(old, value);
  if (!isJsonObject(old) || !isJsonObject(value) || Object.keys(old).length === 0) return undefined;
  const removed = Object.keys(old).filter((key) => !Object.hasOwn(value, key));
  const changed = Object.entries(value).filter(([key, inner]) => !jsonEqual(old[key], inner));
  return [...changed, ...removed.map((key): Step => [key, undefined])];
}

function stepsBetweenLists(old: List, items: List): Step[] | undefined {
  if (old.length === 0) return undefined;
  const changed = items
    .map((item, index): Step => [index, item])
    .filter(([, item], index) => !jsonEqual(old[index], item));
  if (items.length >= old.length) return changed;

  const start = Number(changed[0]?.[0] ?? items.length);
  const removals = (index: number) => old.slice(items.length).map((): Step => [index, undefined]);
  const isOneCut = jsonEqual(old.slice(start + old.length - items.length), items.slice(start));
  return isOneCut ? removals(start) : [...changed, ...removals(items.length)];
}

function append(text: string, container: Node, key: string | number, value: JsonValue): string {
  const last = container.children?.at(-1);
  const comma = last && commaAfter(text, last);
  const closing = endOf(container) - 1;
  const contentEnd = text.slice(0, closing).trimEnd().length;
  const outer = indentAt(text, container.offset);
  const startsLine = last && text.slice(lineStart(text, last.offset), last.offset).trim() === '';
  const indent = startsLine ? indentAt(text, last.offset) : outer + indentUnitOf(text);
  const name = container.type === 'object' ? `${JSON.stringify(key)}: ` : '';
  const trailingComma = comma === undefined ? '' : ',';
  const entry = name + format(text, value, indent) + trailingComma;

  const lineEnd = lineEndOf(text);
  const closesOnOwnLine = /[\r\n]/.test(text.slice(contentEnd, closing));
  let longer: string;
  if (closesOnOwnLine) longer = splice(text, contentEnd, contentEnd, lineEnd + indent + entry);
  else if (last) longer = splice(text, contentEnd, contentEnd, ` ${entry}`);
  else longer = splice(text, contentEnd, closing, lineEnd + indent + entry + lineEnd + outer);
  return last && comma === undefined ? splice(longer, endOf(last), endOf(last), ',') : longer;
}

/** Removes a property or an item, with one comma and with its line if that is left blank. */
function remove(text: string, node: Node): string {
  const comma = commaAfter(text, node);
  if (comma !== undefined) return cut(splice(text, comma, comma + 1, ''), node);
  const previous = node.parent?.children?.at(-2);
  const earlierComma = previous && commaAfter(text, previous);
  if (earlierComma === undefined) return cut(text, node);
  const moved = { offset: node.offset - 1, length: node.length };
  return cut(splice(text, earlierComma, earlierComma + 1, ''), moved);
}

function cut(text: string, { offset, length }: Pick<Node, 'offset' | 'length'>): string {
  const start = lineStart(text, offset);
  const [after = '', lineEnd] = /^[ \t]*(\r\n|\r|\n)?/.exec(text.slice(offset + length)) ?? [];
  const end = offset + length + after.length;
  if (!lineEnd) return splice(text, offset, end, '');
  const before = text.slice(start, offset).trimEnd();
  return splice(text, start, end, before === '' ? '' : before + lineEnd);
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  const offset = scanner.getTokenOffset();
  return text[offset] === ',' ? offset : undefined;
}

const format = (text: string, value: JsonValue, indent: string): string =>
  JSON.stringify(value, undefined, indentUnitOf(text)).replaceAll('\n', lineEndOf(text) + indent);

const splice = (text: string, from: number, to: number, inserted: string): string =>
  text.slice(0, from) + inserted + text.slice(to);

const endOf = ({ offset, length }: Node): number => offset + length;
const lineEndOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
const indentUnitOf = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';

const lineStart = (text: string, offset: number): number =>
  Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset)))?.[0] ?? '';
