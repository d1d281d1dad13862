import type { EditorState, Extension } from '@codemirror/state';
import {
  activateHover,
  hoverTooltip,
  ViewPlugin,
  type EditorView,
  type Tooltip,
} from '@codemirror/view';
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
async function tooltipAt(state: EditorState, offset: number): Promise<Tooltip | null> {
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
}

/** Holds the answer for `showHover` while that opens the tooltips. */
const prepared = ViewPlugin.define((): { tooltip?: Tooltip | null; destroy?(): void } => ({}));

/** The servers are asked first, since CodeMirror drops a pending tooltip at any update, such as that of a problem's tooltip. */
export async function showHover(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const tooltip = await tooltipAt(view.state, selection.main.head);
  const holder = view.plugin(prepared);
  if (!holder || view.state.doc !== doc || !view.state.selection.eq(selection)) return;
  holder.tooltip = tooltip;
  activateHover(view, selection.main.head, 1, {
    until: (change) => change.docChanged || change.selection !== undefined,
  });
  holder.tooltip = undefined;
}

export const HOVER: Extension = [
  prepared,
  hoverTooltip(
    (view, offset) => {
      const tooltip = view.plugin(prepared)?.tooltip;
      return tooltip === undefined ? tooltipAt(view.state, offset) : tooltip;
    },
    { hideOnChange: true },
  ),
];
