// Which nodes of each language's syntax tree are items of its outline.
import type { SyntaxNode } from '@lezer/common';
import type { OutlineItem } from 'mullion';
import { JSON_WITH_COMMENTS, STRICT_JSON } from './language-names';

type Kind = OutlineItem['kind'];
type Read = (range: { from: number; to: number }) => string;

export interface Entry {
  label: string;
  kind: Kind;
  detail?: string;
  /** Where the cursor goes. */
  from: number;
  /** The entries that begin before this offset are its children. */
  to: number;
  /** A heading ends at the next one whose level is not deeper. */
  level?: number;
}

/** @param siblings how many items there are so far where this one would go */
export type Reader = (node: SyntaxNode, read: Read, siblings: number) => Entry | undefined;

function named(name: SyntaxNode | null, kind: Kind, to: number, read: Read): Entry | undefined {
  return name ? { label: read(name), kind, from: name.from, to } : undefined;
}

const markdown: Reader = (node, read) => {
  const level = Number(/^(?:ATX|Setext)Heading(\d)$/.exec(node.name)?.[1]);
  if (!level) return undefined;
  const marks = node.getChildren('HeaderMark');
  const opening = node.name.startsWith('ATX') ? marks.shift() : undefined;
  const label = read({ from: opening?.to ?? node.from, to: marks[0]?.from ?? node.to });
  return {
    label: label || '#'.repeat(level),
    kind: 'heading',
    from: node.from,
    to: Infinity,
    level,
  };
};

const JSON_CONTAINER = /^(Object|Array)(Expression)?$/;
const JSON_SCALAR = /^(String|Number|True|False|Null|BooleanLiteral|null|UnaryExpression)$/;

const json: Reader = (node, read, siblings) => {
  const { name, from, to } = node;
  const detailOf = (value: SyntaxNode | null) =>
    value && JSON_SCALAR.test(value.name) ? read(value) : undefined;
  if (name === 'Property' && node.firstChild) {
    const label = read(node.firstChild).replace(/^"(.+)"$/, '$1');
    const value = node.lastChild?.from === from ? null : node.lastChild;
    return { label, kind: 'property', detail: detailOf(value), from, to };
  }
  const isValue = JSON_CONTAINER.test(name) || JSON_SCALAR.test(name);
  if (!isValue || !node.parent?.name.startsWith('Array')) return undefined;
  return { label: String(siblings), kind: 'variable', detail: detailOf(node), from, to };
};

const SCRIPT_DECLARATIONS = new Map<string, Kind>([
  ['FunctionDeclaration', 'function'],
  ['AmbientFunctionDeclaration', 'function'],
  ['MethodDeclaration', 'function'],
  ['ClassDeclaration', 'class'],
  ['PropertyDeclaration', 'property'],
  ['InterfaceDeclaration', 'type'],
  ['TypeAliasDeclaration', 'type'],
  ['EnumDeclaration', 'type'],
  ['NamespaceDeclaration', 'other'],
]);
const SCRIPT_VALUES = new Map<string | undefined, Kind>([
  ['ArrowFunction', 'function'],
  ['FunctionExpression', 'function'],
  ['ClassExpression', 'class'],
]);
const SCRIPT_NAME = /^(Variable|Type|(Private)?Property)Definition$|^(String|Number)$/;
const MODULE_LEVEL = /^(Script|ExportDeclaration|AmbientDeclaration)$/;

/** The first sibling, from this node on, that passes. */
function seek(start: SyntaxNode | null, test: (node: SyntaxNode) => boolean): SyntaxNode | null {
  let node = start;
  while (node && !test(node)) node = node.nextSibling;
  return node;
}

const scriptName = (node: SyntaxNode): SyntaxNode | null =>
  seek(node.firstChild, ({ name }) => SCRIPT_NAME.test(name));

/** A variable counts if it is the module's, or holds a function or a class. */
function scriptVariable(node: SyntaxNode, declaration: SyntaxNode, read: Read): Entry | undefined {
  const stop = seek(node, ({ name }) => name === 'Equals' || name === ',');
  const value = stop?.name === 'Equals' ? stop.nextSibling : null;
  const isModules = MODULE_LEVEL.test(declaration.parent?.name ?? '');
  const kind = SCRIPT_VALUES.get(value?.name) ?? (isModules ? 'variable' : undefined);
  return kind && named(node, kind, (value ?? node).to, read);
}

const script: Reader = (node, read) => {
  const { name, from, to, parent } = node;
  const valueKind = (): Kind | undefined =>
    node.getChild('ParamList') ? 'function' : SCRIPT_VALUES.get(node.lastChild?.name);
  const kind = SCRIPT_DECLARATIONS.get(name);
  if (kind) {
    const entry = named(scriptName(node), kind, to, read);
    if (entry) return node.getChild('ArrowFunction') ? { ...entry, kind: 'function' } : entry;
    // Not translated: it is the language's keyword.
    return parent?.name === 'ExportDeclaration' ? { label: 'default', kind, from, to } : undefined;
  }
  if (name === 'VariableDefinition' && parent?.name === 'VariableDeclaration')
    return scriptVariable(node, parent, read);
  if (name === 'PropertyName' && parent?.name === 'EnumBody')
    return named(node, 'property', to, read);
  if (name === 'Property') {
    const method = valueKind();
    return method && named(scriptName(node), method, to, read);
  }
  const isMember = name === 'PropertyType' || name === 'MethodType';
  if (!isMember || !/^(Interface|TypeAlias)Declaration$/.test(parent?.parent?.name ?? ''))
    return undefined;
  return named(scriptName(node), name === 'MethodType' ? 'function' : 'property', to, read);
};

const python: Reader = (node, read) => {
  const { name, to, parent } = node;
  if (name === 'FunctionDefinition' || name === 'ClassDefinition') {
    const kind = name === 'ClassDefinition' ? 'class' : 'function';
    return named(node.getChild('VariableName'), kind, to, read);
  }
  if (name !== 'AssignStatement' || node.firstChild?.name !== 'VariableName') return undefined;
  if (parent?.name === 'Script') return named(node.firstChild, 'variable', to, read);
  const isField = parent?.parent?.name === 'ClassDefinition';
  return isField ? named(node.firstChild, 'property', to, read) : undefined;
};

const css: Reader = (node, read) => {
  const { name, from, to } = node;
  if (name !== 'RuleSet' && name !== 'AtRule' && !name.endsWith('Statement')) return undefined;
  // Not translated: these name nodes of the syntax tree.
  const body = node.getChild('Block') ?? node.getChild('KeyframeList');
  return body ? { label: read({ from, to: body.from }), kind: 'rule', from, to } : undefined;
};

const each = (reader: Reader, ...names: string[]) => names.map((name) => [name, reader] as const);

// Not translated: the keys are the names of languages.
export const READERS: ReadonlyMap<string, Reader> = new Map([
  ...each(markdown, 'Markdown'),
  ...each(json, STRICT_JSON, JSON_WITH_COMMENTS),
  ...each(script, 'JavaScript', 'JSX', 'TypeScript', 'TSX'),
  ...each(python, 'Python'),
  ...each(css, 'CSS', 'SCSS', 'LESS'),
]);
