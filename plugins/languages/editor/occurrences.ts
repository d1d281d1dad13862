import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import type * as Lsp from 'vscode-languageserver-protocol';
import { DebouncedRequest } from '../client/debounced-request';
import { spanOf } from '../client/positions';
import { textIn } from './facets';

const PAUSE_MS = 200;
const MAX_OCCURRENCES = 1000;
const MARK = Decoration.mark({ class: 'languages-occurrence' });

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define({
  create: () => Decoration.none,
  update(shown, { effects, docChanged }) {
    for (const effect of effects) if (effect.is(setMarks)) return effect.value;
    return docChanged ? Decoration.none : shown;
  },
  provide: (field) => EditorView.decorations.from(field),
});

async function mark(view: EditorView, signal: AbortSignal): Promise<void> {
  const { state } = view;
  const text = textIn(state, 'documentHighlightProvider');
  const { empty, head } = state.selection.main;
  const found =
    empty && state.wordAt(head)
      ? await text?.ask<Lsp.DocumentHighlight[]>('documentHighlight', text.at(head), signal)
      : undefined;
  const spans = (found ?? [])
    .slice(0, MAX_OCCURRENCES)
    .map(({ range }) => spanOf(state.doc, range));
  const ranges = spans
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => MARK.range(from, to));
  if (!signal.aborted && ranges.length + view.state.field(marks).size > 0)
    view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
}

/** Marks the other uses of the name that the cursor is moved to. */
export const OCCURRENCES: Extension = [
  marks,
  ViewPlugin.define((view) => {
    const request = new DebouncedRequest();
    return {
      update({ docChanged, selectionSet }: ViewUpdate) {
        if (docChanged) request.cancel();
        else if (selectionSet) request.schedule(PAUSE_MS, (signal) => mark(view, signal));
      },
      destroy: () => request.cancel(),
    };
  }),
];
