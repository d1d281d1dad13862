// Applies a JSON Patch to a text, and leaves alone every byte that the patch is not about.
// The `modify` of jsonc-parser does not: it drops the comments beside a member that it removes, and formats its neighbours.
import type { Node } from 'jsonc-parser';
import type { JsonPatchOperation, TextEdit } from 'mullion';
import { hasCommentsAround, indentAt, spansLines } from './layout';
import { hasOwnLine, insertMember, moveMember, removeMember } from './member-edits';
import { endOf, keyOf, membersOf, parseJson, valueNodeOf, valueOf } from './parse';
import { Style } from './style';

type Path = readonly string[];

export interface PatchedText {
  text: string;
  /** The edits that lead to the text. The offsets of each step are in the text that the step before it has left. */
  steps: TextEdit[][];
}

/**
 * @param text with `\n` for every line end, as a shared document has it
 * @throws Error if the text does not parse, or the patch names a place that is not there
 */
export function patchText(text: string, patch: readonly JsonPatchOperation[]): PatchedText {
  const patcher = new Patcher(text);
  for (const operation of patch) patcher.apply(operation);
  return { text: patcher.text, steps: patcher.steps };
}

/**
 * A form removes an optional group together with its last value. If the group holds comments, this gives the
 * pointer of that value instead, so that the comments stay.
 */
export function sparingComments(text: string, pointer: string): string {
  let node = findNode(parseJson(text), pathOf(pointer));
  let inner = pointer;
  let result = pointer;
  while (node?.type === 'object') {
    const [only, second] = membersOf(node);
    if (!only || second) break;
    inner += `/${keyOf(only).replaceAll('~', '~0').replaceAll('/', '~1')}`;
    if (hasCommentsAround(text, only)) result = inner;
    node = valueNodeOf(only);
  }
  return result;
}

function findNode(root: Node | undefined, path: Path): Node | undefined {
  let node = root;
  for (const key of path) {
    const member = node && membersOf(node)[indexIn(node, key)];
    node = member && valueNodeOf(member);
  }
  return node;
}

function pathOf(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isEqual(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  if (!isObject(a) || !isObject(b)) return a === b;
  const keys = Object.keys(a);
  const isSame = (key: string): boolean => Object.hasOwn(b, key) && isEqual(a[key], b[key]);
  return keys.length === Object.keys(b).length && keys.every(isSame);
}

/** Of a repeated key, the last. It is -1 if there is no such member. */
function indexIn(container: Node, key: string): number {
  const members = membersOf(container);
  if (container.type === 'object') return members.findLastIndex((each) => keyOf(each) === key);
  return /^\d+$/.test(key) && Number(key) < members.length ? Number(key) : -1;
}

class Patcher {
  readonly steps: TextEdit[][] = [];
  private root: Node | undefined;
  private readonly style: Style;

  constructor(public text: string) {
    this.root = parseJson(text);
    this.style = new Style(text, this.root);
  }

  apply(operation: JsonPatchOperation): void {
    const path = pathOf(operation.path);
    if (operation.op === 'remove') this.remove(path);
    else if (operation.op === 'move') this.move(pathOf(operation.from), path);
    else if (operation.op === 'add') this.add(path, operation.value);
    else this.replace(path, operation.value);
  }

  private add(path: Path, value: unknown): void {
    if (path.length === 0) return this.replace(path, value);
    const { container, key, index } = this.placeOf(path);
    const count = membersOf(container).length;
    const isArray = container.type === 'array';
    if (!isArray && index >= 0) return this.replace(path, value);
    if (isArray && index < 0 && key !== '-' && key !== String(count)) throw missing(path);
    const member = { key: isArray ? undefined : key, value };
    this.edit(insertMember(this.text, this.style, container, index < 0 ? count : index, member));
  }

  /** Of an object or an array, only the members that differ are written, so that the others keep their comments and spelling. */
  private replace(path: Path, value: unknown): void {
    if (!this.root && path.length === 0) return this.writeFirstValue(value);
    const node = this.nodeAt(path);
    const present = valueOf(node);
    if (isEqual(present, value)) return;
    if (isObject(present) && isObject(value)) return this.replaceProperties(path, present, value);
    if (Array.isArray(present) && Array.isArray(value))
      return this.replaceItems(path, present, value);
    const { text } = this;
    const isExpanded = membersOf(node).length > 0 ? spansLines(text, node) : hasOwnLine(text, node);
    const indent = isExpanded ? indentAt(text, node.offset) : undefined;
    const insert = this.style.write(undefined, value, indent);
    this.edit([{ from: node.offset, to: endOf(node), insert }]);
  }

  private replaceProperties(path: Path, present: object, wanted: object): void {
    for (const [key, value] of Object.entries(wanted)) this.add([...path, key], value);
    for (const key of Object.keys(present))
      if (!Object.hasOwn(wanted, key)) this.remove([...path, key]);
  }

  private replaceItems(path: Path, present: unknown[], wanted: unknown[]): void {
    const shorter = Math.min(present.length, wanted.length);
    let head = 0;
    while (head < shorter && isEqual(present[head], wanted[head])) head++;
    let tail = 0;
    while (head + tail < shorter && isEqual(present.at(-1 - tail), wanted.at(-1 - tail))) tail++;
    for (let index = head; index < wanted.length - tail; index++) {
      if (index < shorter - tail) this.replace([...path, String(index)], wanted[index]);
      else this.add([...path, String(index)], wanted[index]);
    }
    for (let index = present.length - tail - 1; index >= wanted.length - tail; index--)
      this.remove([...path, String(index)]);
  }

  private writeFirstValue(value: unknown): void {
    const { text } = this;
    const lineBreak = text === '' || text.endsWith('\n') ? '' : '\n';
    const insert = `${lineBreak}${this.style.write(undefined, value, '')}\n`;
    this.edit([{ from: text.length, to: text.length, insert }]);
  }

  private remove(path: Path): void {
    const node = this.nodeAt(path);
    if (path.length === 0) return this.edit([{ from: node.offset, to: endOf(node), insert: '' }]);
    let place = this.placeOf(path);
    // A repeated key goes altogether. Otherwise an earlier value would take the place of the last.
    do {
      this.edit(removeMember(this.text, place.container, place.index));
      place = this.placeOf(path);
    } while (place.container.type === 'object' && place.index >= 0);
  }

  private move(from: Path, to: Path): void {
    const source = this.placeOf(from);
    const target = this.placeOf(to);
    if (source.index < 0) throw missing(from);
    // Not translated: only a fault in the form can cause it.
    if (source.container !== target.container)
      throw new Error('A value can be moved only within its own object or array.');
    if (source.key === target.key) return;
    if (source.container.type === 'array') {
      if (target.index < 0) throw missing(to);
      return this.edit(moveMember(this.text, source.container, source.index, target.index));
    }
    if (target.index >= 0) this.remove(to);
    const properties = membersOf(this.placeOf(from).container);
    const names = properties.flatMap((each) =>
      keyOf(each) === source.key ? membersOf(each).slice(0, 1) : [],
    );
    const insert = JSON.stringify(target.key);
    this.edit(names.map((name) => ({ from: name.offset, to: endOf(name), insert })));
  }

  private nodeAt(path: Path): Node {
    const node = findNode(this.root, path);
    if (!node) throw missing(path);
    return node;
  }

  private placeOf(path: Path): { container: Node; key: string; index: number } {
    const container = this.nodeAt(path.slice(0, -1));
    const key = path.at(-1);
    if (key === undefined || !container.children) throw missing(path);
    return { container, key, index: indexIn(container, key) };
  }

  /** Each result is parsed, so no edit that would break the text ever reaches the document. */
  private edit(edits: TextEdit[]): void {
    const changes = edits
      .filter(({ from, to, insert }) => this.text.slice(from, to) !== insert)
      .sort((a, b) => a.from - b.from);
    if (changes.length === 0) return;
    let text = '';
    let done = 0;
    for (const { from, to, insert } of changes) {
      text += this.text.slice(done, from) + insert;
      done = to;
    }
    this.text = text + this.text.slice(done);
    this.root = parseJson(this.text);
    this.steps.push(changes);
  }
}

// Not translated: only a fault in the form can cause it.
const missing = (path: Path): Error => new Error(`The text has no value at /${path.join('/')}.`);
