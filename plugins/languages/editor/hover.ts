import type { EditorState } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { element } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { gather } from '../client/gathering';
import { spanOf } from '../client/positions';
import { ableAmong } from '../client/served';
import type { ServedText } from '../client/served-text';
import { running } from './facets';

/** Puts one server's answer into its section of the tooltip. Undefined if it has nothing to say. */
async function fill(
  section: HTMLElement,
  text: ServedText,
  state: EditorState,
  offset: number,
): Promise<Lsp.Hover | undefined> {
  const [hover, { render }] = await Promise.all([
    text.ask<Lsp.Hover>('hover', text.at(offset)),
    import('./markup'),
  ]);
  const parts = [hover?.contents ?? []].flat().flatMap((each) => render(each, state, false) ?? []);
  section.append(...parts);
  return parts.length > 0 ? hover : undefined;
}

/** The tooltip opens with the first answer, and the other servers' join it as they come. */
export const HOVER = hoverTooltip(
  async ({ state }, offset) => {
    const dom = element('div', { class: 'languages-documentation', role: 'tooltip' });
    const questions = ableAmong(state.facet(running), 'hoverProvider').map(({ text }) =>
      fill(dom.appendChild(element('section')), text, state, offset),
    );
    try {
      const hover = (await gather(questions, 0, Boolean)).answers.find(Boolean);
      if (!hover) return null;
      const { from, to } = hover.range
        ? spanOf(state.doc, hover.range)
        : (state.wordAt(offset) ?? { from: offset, to: offset });
      return { pos: from, end: to, create: () => ({ dom }) };
    } catch {
      return null;
    }
  },
  { hideOnChange: true },
);
