// A server's documentation. It often comes from a project's own comments, so it is as untrusted as they are.
import { highlightingFor, language } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { highlightCode } from '@lezer/highlight';
import MarkdownIt from 'markdown-it';
import { element } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';

export type Markup = Lsp.MarkupContent | Lsp.MarkedString | undefined | null;

const MAX_LENGTH = 20_000;

const parser = new MarkdownIt({ html: false, linkify: true });
parser.renderer.rules.image = (tokens, index) =>
  parser.utils.escapeHtml(tokens[index]?.content ?? '');

/** In the colours of the editor's own language. */
export function codeOf(code: string, state: EditorState): HTMLElement {
  const text = code.slice(0, MAX_LENGTH).trimEnd();
  const tree = state.facet(language)?.parser.parse(text);
  if (!tree) return element('pre', {}, text);
  const block = element('pre');
  const put = (piece: string, classes: string): void =>
    block.append(classes ? element('span', classes, piece) : piece);
  highlightCode(text, tree, { style: (tags) => highlightingFor(state, tags) }, put, () =>
    block.append('\n'),
  );
  return block;
}

function fromMarkdown(text: string, state: EditorState): HTMLElement {
  const holder = element('div');
  holder.innerHTML = parser.render(text.slice(0, MAX_LENGTH));
  for (const link of holder.querySelectorAll('a'))
    if (!/^https?:/i.test(link.getAttribute('href') ?? '')) link.replaceWith(...link.childNodes);
  for (const block of holder.querySelectorAll('pre'))
    block.replaceWith(codeOf(block.textContent, state));
  return holder;
}

/** @param isPlain how to read a bare string, which only a hover means as Markdown */
export function render(
  markup: Markup,
  state: EditorState,
  isPlain = true,
): HTMLElement | undefined {
  const text = typeof markup === 'string' ? markup : markup?.value;
  if (typeof text !== 'string' || text.trim() === '' || !markup) return undefined;
  if (typeof markup === 'object' && 'language' in markup) return codeOf(text, state);
  const isMarkdown = typeof markup === 'string' ? !isPlain : markup.kind === 'markdown';
  return isMarkdown
    ? fromMarkdown(text, state)
    : element('p', 'languages-plain', text.slice(0, MAX_LENGTH));
}
