import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import type { Problem } from '../../../shared/manifests/manifest';

export interface SourceFile {
  file: string;
  program: Program;
}

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** Undefined for a text that does not parse. The bundler says why. */
export function parseSource(file: string, text: string): SourceFile | undefined {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors'];
  if (isTypeScript(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  try {
    const options = { sourceType: 'module', errorRecovery: true, attachComment: false } as const;
    return { file, program: parse(text, { ...options, plugins }).program };
  } catch {
    return undefined;
  }
}

/** Every node at or under this one, each before those in it. */
export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes)
    for (const value of Object.values(node) as unknown[])
      for (const child of Array.isArray(value) ? (value as unknown[]) : [value])
        if (typeof (child as Node | null | undefined)?.type === 'string') nodes.push(child as Node);
  return nodes;
}

/** Of an identifier, or of the last part of `a.b`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'Identifier' ? node.name : undefined;
}

export function problemAt(
  file: string,
  node: Node,
  message: string,
  severity: Problem['severity'] = 'error',
): Problem {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { severity, file, line, column: column + 1, message };
}

export type Replacement = readonly [node: Node, text: string];

/** Keeps the number of lines, so that errors and stack traces still name the right one. */
export function withReplacements(text: string, replacements: readonly Replacement[]): string {
  return [...replacements]
    .sort(([a], [b]) => (b.start ?? 0) - (a.start ?? 0))
    .reduce((result, [{ start, end }, insert]) => {
      const breaks = result.slice(start ?? 0, end ?? 0).replace(/[^\n]/g, '');
      return result.slice(0, start ?? 0) + insert + breaks + result.slice(end ?? 0);
    }, text);
}
