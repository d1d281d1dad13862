import { hoverTooltip } from '@codemirror/view';
import { element } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { spanOf } from '../client/positions';
import { textIn } from './facets';

export const HOVER = hoverTooltip(
  async ({ state }, offset) => {
    const text = textIn(state);
    try {
      const [hover, { render }] = await Promise.all([
        text?.ask<Lsp.Hover>('hover', text.at(offset)),
        import('./markup'),
      ]);
      const parts = [hover?.contents ?? []]
        .flat()
        .flatMap((each) => render(each, state, false) ?? []);
      const { from, to } = hover?.range
        ? spanOf(state.doc, hover.range)
        : (state.wordAt(offset) ?? { from: offset, to: offset });
      if (parts.length === 0) return null;
      return {
        pos: from,
        end: to,
        create: () => ({
          dom: element('div', { class: 'languages-documentation', role: 'tooltip' }, ...parts),
        }),
      };
    } catch {
      return null;
    }
  },
  { hideOnChange: true },
);
