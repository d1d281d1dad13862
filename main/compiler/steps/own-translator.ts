// Gives each plugin a `t` that knows the plugin's id, and so its catalogues. Only the imports are rewritten: a module in
// between for all of `mullion` would turn each of its exports into a lookup at run time.
import type { Node } from '@babel/types';
import type { Plugin } from 'esbuild';
import { nameOf, nodesOf, type Replacement, type SourceFile } from './syntax';

const ONLY_T = 'mullion:t';
const WITH_OWN_T = 'mullion:all';
/** It is CommonJS, so that in an `export *` its `t` gives way to one of the plugin's own, as that of `mullion` does. */
const YIELDING_T = 'mullion:yielding-t';
const NAMESPACE = 'own-translator';

/** Errs on the side of yes. */
export const mayImportT = (text: string): boolean =>
  /["']mullion["']/.test(text) && /\bt\b|\bexport\s*\*/.test(text);

export function ownTranslator(pluginId: string): Plugin {
  const contents: Record<string, string> = {
    [ONLY_T]: `import { t as shared } from 'mullion'; export const t = shared.bind(${JSON.stringify(pluginId)});`,
    [YIELDING_T]: `exports.t = require('${ONLY_T}').t;`,
    [WITH_OWN_T]: `export * from 'mullion'; export { t } from '${ONLY_T}';`,
  };
  return {
    name: NAMESPACE,
    setup(bundler) {
      bundler.onResolve({ filter: /^mullion:(t|yielding-t|all)$/ }, ({ path }) => ({
        path,
        namespace: NAMESPACE,
      }));
      bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: contents[path],
      }));
    },
  };
}

const isApi = (node: Node | null | undefined): node is Node =>
  node?.type === 'StringLiteral' && node.value === 'mullion';

/** What must change in a script so that it gets that `t`. */
export function importsOfT({ program }: SourceFile, text: string): Replacement[] {
  const written = ({ start, end }: Node): string => text.slice(start ?? 0, end ?? 0);
  const whole = (source: Node): Replacement[] => [[source, JSON.stringify(WITH_OWN_T)]];
  const mayLoad = /(require|import)\(\s*["']mullion["']/.test(text);
  return (mayLoad ? nodesOf(program) : program.body).flatMap((node): Replacement[] => {
    if (node.type === 'ImportExpression') return isApi(node.source) ? whole(node.source) : [];
    if (node.type === 'CallExpression') {
      const [first] = node.arguments;
      const loads = node.callee.type === 'Import' || nameOf(node.callee) === 'require';
      return loads && isApi(first) ? whole(first) : [];
    }
    if (node.type === 'TSImportEqualsDeclaration') {
      const source =
        'expression' in node.moduleReference ? node.moduleReference.expression : undefined;
      return isApi(source) ? whole(source) : [];
    }
    if (node.type === 'ExportAllDeclaration')
      return isApi(node.source) && node.exportKind !== 'type'
        ? [[node, `export * from "${YIELDING_T}"; export * from "mullion";`]]
        : [];
    if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return [];
    if (!isApi(node.source)) return [];
    const specifiers: readonly Node[] = node.specifiers;
    if (specifiers.some(({ type }) => type.endsWith('NamespaceSpecifier')))
      return whole(node.source);
    const isT = (each: Node): boolean =>
      (each.type === 'ImportSpecifier' && nameOf(each.imported) === 't') ||
      (each.type === 'ExportSpecifier' && nameOf(each.local) === 't');
    const isPlain = !/^\w+\s+(type\b|[\w$]+\s*,)/.test(written(node));
    if (!isPlain || !specifiers.some(isT)) return [];
    const word = node.type === 'ImportDeclaration' ? 'import' : 'export';
    const statement = (chosen: Node[], from: string): string =>
      chosen.length > 0
        ? `${word} { ${chosen.map(written).join(', ').replace(/\s+/g, ' ')} } from "${from}";`
        : '';
    const others = specifiers.filter((each) => !isT(each));
    return [[node, statement(others, 'mullion') + statement(specifiers.filter(isT), ONLY_T)]];
  });
}
