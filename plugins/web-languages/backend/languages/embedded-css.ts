// The style sheets and the style attributes of an HTML text.
import { TokenType, type Scanner } from 'vscode-html-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';

export interface StyleRegion {
  from: number;
  to: number;
  isAttribute: boolean;
}

/** Marks of the usual template languages. What they generate is unknown, so a text that has them is not checked. */
export const TEMPLATE = /\{[{%]|<[%?]|\$\{/;

export function styleRegionsOf(scanner: Scanner): StyleRegion[] {
  const regions: StyleRegion[] = [];
  let attribute = '';
  let isCss = true;
  for (let token = scanner.scan(); token !== TokenType.EOS; token = scanner.scan()) {
    const [from, to] = [scanner.getTokenOffset(), scanner.getTokenEnd()];
    if (token === TokenType.StartTag) isCss = true;
    if (token === TokenType.AttributeName) attribute = scanner.getTokenText().toLowerCase();
    if (token === TokenType.Styles && isCss) regions.push({ from, to, isAttribute: false });
    if (token !== TokenType.AttributeValue) continue;
    const value = scanner.getTokenText();
    if (attribute === 'lang' || attribute === 'type') isCss &&= /^["']?(text\/)?css\b/i.test(value);
    if (attribute === 'style' && /^(["']).*\1$/s.test(value))
      regions.push({ from: from + 1, to: to - 1, isAttribute: true });
  }
  return regions;
}

/** Makes a style sheet in which these regions have the positions that they have in the HTML. An attribute becomes a rule. */
export function styleSheetOf(html: TextDocument, regions: readonly StyleRegion[]): TextDocument {
  const source = html.getText();
  let sheet = '';
  for (const { from, to, isAttribute } of regions) {
    const gap = source.slice(sheet.length, from).replace(/[^\r\n]/g, ' ');
    const css = source.slice(from, to);
    // The selector and the braces take the places of the quotes, and of the last other character before them.
    const selector = gap.lastIndexOf(' ', gap.length - 2);
    sheet += isAttribute
      ? `${gap.slice(0, selector)}a${gap.slice(selector + 1, -1)}{${css}}`
      : gap + css;
  }
  return TextDocument.create(html.uri, 'css', html.version, sheet);
}
