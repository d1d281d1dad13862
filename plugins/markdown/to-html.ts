// Markdown as code hosts read it. The HTML that comes out is as untrusted as the text.
import MarkdownIt, { type MarkdownIt as Parser, type StateCore, type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { frontMatterOf, frontMatterToHtml } from './front-matter';
import { isUrl } from './references';

/** Left open, any of these would swallow the rest of the text, so they show as they are written. */
const RAW_TEXT_TAG =
  /<(?=\/?(?:iframe|noembed|noframes|noscript|plaintext|script|style|template|textarea|title|xmp)(?:[\s/>]|$))/gi;
const OPENING_TAG = /(<[a-z][a-z\d-]*)((?:[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*)?>)/gi;
const TASK = /^\[([ xX])\][ \t]+/;

const escapeRawTextTags = (html: string): string => html.replace(RAW_TEXT_TAG, '&lt;');
const lineBreaksIn = (text: string): number => text.split('\n').length - 1;

function markLinesInHtml(html: string, firstLine: number): string {
  let line = firstLine;
  let counted = 0;
  return html.replace(OPENING_TAG, (_tag, start: string, rest: string, offset: number) => {
    line += lineBreaksIn(html.slice(counted, offset));
    counted = offset;
    return `${start} data-line="${line}"${rest}`;
  });
}

function markLines({ tokens }: StateCore): void {
  for (const token of tokens) if (token.map) token.attrSet('data-line', String(token.map[0] + 1));
}

/** It runs before the inline rules, which would take `[x]` for a reference link. */
function markTasks({ tokens }: StateCore): void {
  tokens.forEach((item, index) => {
    const paragraph = tokens[index + 1];
    const inline = tokens[index + 2];
    if (item.type !== 'list_item_open' || paragraph?.type !== 'paragraph_open' || !inline) return;
    const box = TASK.exec(inline.content);
    if (!box) return;
    item.attrSet('data-task', box[1] === ' ' ? 'open' : 'done');
    inline.content = inline.content.slice(box[0].length);
  });
}

/** The parser aligns a column with a style, which the sanitiser would take away. */
function alignCells({ tokens }: StateCore): void {
  for (const token of tokens) {
    const side = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (side) token.attrs = [['align', side]];
  }
}

function addFootnotes(parser: Parser): void {
  const numberOf = (token: Token | undefined): number => Number(token?.meta?.id) + 1;
  parser.use(footnotes).disable('footnote_inline');
  const { rules } = parser.renderer;
  // No heading's slug has a colon.
  rules.footnote_anchor_name = (tokens, index) => `:${numberOf(tokens[index])}`;
  rules.footnote_caption = (tokens, index) => `[${numberOf(tokens[index])}]`;
  rules.footnote_block_open = () => '<section data-footnotes><ol>';
}

function createParser(): Parser {
  const parser = new MarkdownIt({ html: true, linkify: true });
  // A file's name stays as it is written: encoding it would lose the bytes that are no characters.
  const normalize = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (link) => (isUrl(link) ? normalize(link) : link);
  parser.renderer.rules.html_inline = (tokens, index) =>
    escapeRawTextTags(tokens[index]?.content ?? '');
  parser.renderer.rules.html_block = (tokens, index) =>
    markLinesInHtml(
      escapeRawTextTags(tokens[index]?.content ?? ''),
      (tokens[index]?.map?.[0] ?? 0) + 1,
    );
  parser.core.ruler.before('inline', 'tasks', markTasks);
  parser.core.ruler.push('lines', markLines);
  parser.core.ruler.push('cells', alignCells);
  addFootnotes(parser);
  return parser;
}

const parser = createParser();

/** Each block has the number of its first line in `data-line`. */
export function toHtml(text: string): string {
  const matter = frontMatterOf(text);
  if (!matter) return parser.render(text.replace(/^\uFEFF/, ''));
  const blankLines = '\n'.repeat(lineBreaksIn(text.slice(0, matter.end)));
  return (
    frontMatterToHtml(matter, parser.utils.escapeHtml) +
    parser.render(blankLines + text.slice(matter.end))
  );
}
