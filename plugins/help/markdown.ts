// A topic's Markdown as HTML to show and as sections to search. HTML in the text stays text.
import Slugger from 'github-slugger';
import MarkdownIt, { type MarkdownIt as Parser, type Token } from 'markdown-it';
import { t } from 'mullion';
import { UNSPACED } from './search-query';

/** A heading and the plain text up to the next one. */
export interface Section {
  /** This and the heading are empty for the text before the first heading. */
  anchor: string;
  heading: string;
  text: string;
}

export interface ParsedTopic {
  /** Each heading has its anchor in `data-anchor`. Links and images have their addresses as written. */
  html: string;
  sections: Section[];
}

const COMMENT = /<!--[^]*?-->/g;
const OWN_ANCHOR = /\{#([^\s{}]+)\}$/;
const MOD = /\bMod(?=\+)/g;
const ENDS_UNSPACED = new RegExp(`[${UNSPACED}\\u3000-\\u303f\\uff00-\\uff60]$`, 'u');
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}\\u3000-\\u303f\\uff00-\\uff60]`, 'u');

const withoutComments = (token: Token | undefined): string =>
  token?.content.replace(COMMENT, '').trim() ?? '';

function createParser(): Parser {
  // The parser must know HTML to tell where a comment ends.
  const parser = new MarkdownIt({ html: true });
  const { escapeHtml } = parser.utils;
  parser.renderer.rules.html_inline = (tokens, index) => escapeHtml(withoutComments(tokens[index]));
  parser.renderer.rules.html_block = (tokens, index) => {
    const text = withoutComments(tokens[index]);
    return text && `<p>${escapeHtml(text)}</p>\n`;
  };
  return parser;
}

const parser = createParser();

/** @param modKey takes the place of `Mod` in a shortcut such as Mod+S, except in code and headings */
export function parseTopic(markdown: string, modKey = t('Ctrl')): ParsedTopic {
  const tokens = parser.parse(markdown, {});
  const slugger = new Slugger();
  let section: Section = { anchor: '', heading: '', text: '' };
  const sections = [section];
  tokens.forEach((token, index) => {
    token.children &&= withoutBreaksInWords(token.children);
    const opening = tokens[index - 1];
    if (opening?.type !== 'heading_open') {
      for (const child of token.children ?? [])
        if (child.type === 'text') child.content = child.content.replace(MOD, modKey);
      section.text += ` ${textOf(token)}`;
      return;
    }
    const anchor = takeOwnAnchor(token) ?? slugger.slug(titleOf(token));
    opening.attrSet('data-anchor', anchor);
    section = { anchor, heading: textOf(token), text: '' };
    sections.push(section);
  });
  return {
    html: parser.renderer.render(tokens, parser.options, {}),
    sections: sections
      .map((each) => ({ ...each, text: each.text.replace(/\s+/g, ' ').trim() }))
      .filter(({ heading, text }) => heading || text),
  };
}

/** In Chinese or Japanese, the end of a line in the source is no space. */
const withoutBreaksInWords = (tokens: Token[]): Token[] =>
  tokens.filter(
    ({ type }, index) =>
      type !== 'softbreak' ||
      !ENDS_UNSPACED.test(tokens[index - 1]?.content.slice(-2) ?? '') ||
      !STARTS_UNSPACED.test(tokens[index + 1]?.content ?? ''),
  );

/** A heading that ends in `{#name}` has that anchor, so that a translation keeps the links to it alive. */
function takeOwnAnchor({ children }: Token): string | undefined {
  const last = children?.findLast(({ type }) => type === 'text');
  const found = OWN_ANCHOR.exec(last?.content ?? '');
  if (last && found) last.content = last.content.slice(0, found.index).trimEnd();
  return found?.[1]?.toLowerCase();
}

/** What code hosts make a heading's anchor from. */
const titleOf = ({ children }: Token): string =>
  (children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

function textOf(token: Token): string {
  if (token.type === 'image') return '';
  if (token.type.endsWith('break')) return ' ';
  if (token.type.startsWith('html_')) return withoutComments(token);
  return token.children?.map(textOf).join('') ?? token.content;
}
