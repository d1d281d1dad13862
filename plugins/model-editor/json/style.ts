// Writes new values in the style of the text that they go into.
import type { Node } from 'jsonc-parser';
import { indentAt, startsLine } from './layout';
import { endOf, membersOf, valueNodeOf } from './parse';

const DEFAULT_INDENT = '  ';

export class Style {
  /** One level of indentation. */
  readonly indent: string;
  /** What follows a colon or a comma within a line. It is empty in a minified text. */
  readonly space: string;

  constructor(text: string, root: Node | undefined) {
    this.indent = findInMembers(root, (member) => indentStepOf(text, member)) ?? DEFAULT_INDENT;
    this.space = findInMembers(root, (member) => spaceIn(text, member)) ?? ' ';
  }

  /**
   * Writes a property, or without a key a value.
   * @param indent that of the line on which it begins. Without it, the result is one line.
   */
  write(key: string | undefined, value: unknown, indent?: string): string {
    const name = key === undefined ? '' : `${JSON.stringify(key)}:${this.space}`;
    if (typeof value !== 'object' || value === null) return name + literalOf(value);
    const inner = indent === undefined ? undefined : indent + this.indent;
    const isArray = Array.isArray(value);
    const members = Object.entries(value).map(([each, child]) =>
      this.write(isArray ? undefined : each, child, inner),
    );
    const [open, close] = isArray ? '[]' : '{}';
    if (members.length === 0) return `${name}${open}${close}`;
    if (inner !== undefined)
      return `${name}${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
    const padding = isArray ? '' : this.space;
    return `${name}${open}${padding}${members.join(`,${this.space}`)}${padding}${close}`;
  }
}

/** A number that is too large for a double reads as infinite, which `JSON.stringify` would write as null. */
function literalOf(value: unknown): string {
  if (value === Infinity) return '1e999';
  if (value === -Infinity) return '-1e999';
  return JSON.stringify(value) ?? 'null';
}

function findInMembers(
  node: Node | undefined,
  read: (member: Node) => string | undefined,
): string | undefined {
  for (const member of node ? membersOf(node) : []) {
    const found = read(member) ?? findInMembers(valueNodeOf(member), read);
    if (found !== undefined) return found;
  }
  return undefined;
}

function indentStepOf(text: string, member: Node): string | undefined {
  if (!member.parent || !startsLine(text, member.offset)) return undefined;
  const outer = indentAt(text, member.parent.offset);
  const inner = indentAt(text, member.offset);
  return inner.startsWith(outer) ? inner.slice(outer.length) : undefined;
}

function spaceIn(text: string, member: Node): string | undefined {
  if (member.colonOffset !== undefined)
    return valueNodeOf(member).offset === member.colonOffset + 1 ? '' : ' ';
  const isMinified = /^,[^\s/\]]/.test(text.slice(endOf(member), endOf(member) + 2));
  return isMinified ? '' : undefined;
}
