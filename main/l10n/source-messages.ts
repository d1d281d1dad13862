// Finds the calls of `t` in source code.
import type { Node } from '@babel/types';
import { keyOf } from '../../shared/l10n/language';
import type { Problem } from '../../shared/manifests/manifest';
import { nameOf, nodesOf, parseSource, problemAt } from '../compiler/steps/syntax';

function literalOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked;
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [literalOf(node.left), literalOf(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

/** The names under which the file imports `t`, and the workbench's own marker `english`. */
function importedNames(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) =>
    node.type === 'ImportDeclaration' && /^mullion$|\/translate$/.test(node.source.value)
      ? node.specifiers.flatMap((each) =>
          each.type === 'ImportSpecifier' && /^(t|english)$/.test(nameOf(each.imported) ?? '')
            ? each.local.name
            : [],
        )
      : [],
  );
}

/** The texts of a script by their keys, in its order, and a warning for each call whose key is only known as it runs. */
export function messagesInSource(
  file: string,
  text: string,
): { texts: Map<string, string>; problems: Problem[] } {
  const program = parseSource(file, text)?.program;
  if (!program) {
    const message = 'has a syntax error, so its texts were not extracted.';
    return {
      texts: new Map(),
      problems: [{ severity: 'error', file, line: 1, column: 1, message }],
    };
  }
  const nodes = nodesOf(program).sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  const imported = importedNames(nodes);
  const texts = new Map<string, string>();
  const problems: Problem[] = [];
  for (const node of nodes) {
    if (node.type !== 'CallExpression') continue;
    const name = nameOf(node.callee) ?? '';
    const isImported = node.callee.type === 'Identifier' && imported.includes(name);
    // `t` may also come from require(), a namespace or another file.
    if (!isImported && name !== 't') continue;
    const [first, second, third] = node.arguments;
    const meaning = name === 'english' ? second : third;
    const [message, context] = [literalOf(first), literalOf(meaning)];
    if (message !== undefined && (context !== undefined || !meaning))
      texts.set(keyOf(message, context), message);
    else if (isImported)
      problems.push(
        problemAt(
          file,
          node,
          'This text is not a literal, so it cannot be extracted. Use placeholders for what varies.',
          'warning',
        ),
      );
  }
  return { texts, problems };
}
