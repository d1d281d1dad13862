import { foldGutter } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import {
  highlightActiveLineGutter,
  lineNumbers,
  type BlockInfo,
  type EditorView,
} from '@codemirror/view';
import { element, t } from 'mullion';

const foldMarker = (open: boolean): HTMLElement =>
  element('span', { class: 'text-fold', title: open ? t('Fold') : t('Unfold'), 'data-open': open });

/** A press on a gutter would otherwise take the focus from the text. */
function keepFocus(view: EditorView): boolean {
  view.focus();
  return true;
}

/** With Shift, the selection reaches to that line. */
function selectLine(view: EditorView, { from, to }: BlockInfo, event: Event): boolean {
  const { doc, selection } = view.state;
  const anchor = (event as MouseEvent).shiftKey ? selection.main.anchor : from;
  view.dispatch({ selection: { anchor, head: anchor > to ? from : Math.min(to + 1, doc.length) } });
  return keepFocus(view);
}

export const FOLD_GUTTER: Extension = foldGutter({
  markerDOM: foldMarker,
  domEventHandlers: { mousedown: keepFocus },
});

export const LINE_NUMBERS: Extension = [
  lineNumbers({ domEventHandlers: { mousedown: selectLine } }),
  highlightActiveLineGutter(),
];
