import { t } from 'mullion';
import { TokenType, type HTMLDocument, type Node, type Scanner } from 'vscode-html-languageservice';
import type { Diagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { WARNING } from '../language';
import { TEMPLATE } from './embedded-css';

const WHOLE_PAGE = /^\s*(<!--.*?-->\s*)?<(!doctype|html)\b/is;
/** HTML allows their end tags to be left out. */
const OPTIONAL = new Set([
  ...['html', 'head', 'body', 'tbody', 'colgroup'],
  ...['p', 'li', 'dt', 'dd', 'rt', 'rp', 'optgroup', 'option'],
  ...['caption', 'thead', 'tfoot', 'tr', 'td', 'th'],
]);

/** Finds the start tags that have no end tag, and the reverse. A fragment or a template may well have either. */
export function unmatchedTags(
  text: TextDocument,
  { roots }: HTMLDocument,
  scanner: Scanner,
): Diagnostic[] {
  if (!WHOLE_PAGE.test(text.getText()) || TEMPLATE.test(text.getText())) return [];
  const found: Diagnostic[] = [];
  const report = (tag: string, offset: number, message: string): void => {
    const range = { start: text.positionAt(offset), end: text.positionAt(offset + tag.length) };
    if (!OPTIONAL.has(tag.toLowerCase()))
      found.push({ range, message, severity: WARNING, source: 'html' });
  };
  const endTags = new Set<number | undefined>();
  const nodes: (Node & { closed?: boolean })[] = [...roots];
  // An array's iterator also visits what is added on the way.
  for (const { tag, start, closed, endTagStart, children } of nodes) {
    endTags.add(endTagStart);
    if (tag !== undefined && !closed)
      report(tag, start + 1, t('{tag} has no end tag.', { tag: `<${tag}>` }));
    for (const child of children) nodes.push(child);
  }
  let opening = 0;
  for (let token = scanner.scan(); token !== TokenType.EOS; token = scanner.scan()) {
    if (token === TokenType.EndTagOpen) opening = scanner.getTokenOffset();
    if (token !== TokenType.EndTag || endTags.has(opening)) continue;
    const tag = scanner.getTokenText();
    report(tag, scanner.getTokenOffset(), t('{tag} has no start tag.', { tag: `</${tag}>` }));
  }
  return found;
}
