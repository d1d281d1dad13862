import { pickedCompletion } from '@codemirror/autocomplete';
import { getIndentUnit, indentUnit } from '@codemirror/language';
import {
  EditorSelection,
  StateEffect,
  type EditorState,
  type SelectionRange,
  type TransactionSpec,
} from '@codemirror/state';
import { snippetContext } from './context';
import { expand, type Field } from './expansion';
import { parseSnippet } from './parser';
import { SnippetSession } from './session';
import { sessions, setSessions } from './session-state';
import { TAB_STOPS } from './tab-stops';
import type { SnippetTarget } from './target';
import { Transformer } from './transformer';
import { valueOf } from './variables';

/** The transaction that puts a copy of the snippet at each cursor, and selects their first tab stop. */
export async function insertionOf(
  state: EditorState,
  source: string,
  target: SnippetTarget | undefined,
): Promise<TransactionSpec> {
  const nodes = parseSnippet(source);
  const transformer = new Transformer(state);
  const shared = { state, context: state.facet(snippetContext), now: new Date() };
  const edits: { from: number; to: number; insert: string }[] = [];
  const fields: Field[] = [];
  let growth = 0;
  try {
    for (const [cursor, range] of state.selection.ranges.entries()) {
      const selection = target ? range : withoutMargins(state, range);
      const { from, to } = target ? replacedAt(state, range, target) : selection;
      if (from < (edits.at(-1)?.to ?? 0)) continue;
      const line = state.doc.lineAt(from);
      const expanded = await expand(nodes, {
        indentation: /^[ \t]*/.exec(line.text.slice(0, from - line.from))?.[0] ?? '',
        unit: state.facet(indentUnit),
        unitWidth: getIndentUnit(state),
        valueOf: (name) => valueOf(name, { ...shared, selection, cursor }),
        transform: (transform, text) => transformer.apply(transform, text),
      });
      const [offset, rank] = [from + growth, 2 * fields.length];
      for (const field of expanded.fields) fields.push(shifted(field, offset, rank));
      edits.push({ from, to, insert: expanded.text });
      growth += expanded.text.length - (to - from);
    }
  } finally {
    transformer.dispose();
  }

  const changes = state.changes(edits);
  const session = SnippetSession.start(fields);
  const outer = state.field(sessions, false);
  return {
    changes,
    selection: session.selection,
    effects: [
      ...(outer ? [] : [StateEffect.appendConfig.of(TAB_STOPS)]),
      setSessions.of([...(outer ?? []).map((each) => each.map(changes)), session]),
    ],
    annotations: target?.completion ? pickedCompletion.of(target.completion) : [],
    userEvent: 'input.complete',
    scrollIntoView: true,
  };
}

const shifted = (field: Field, offset: number, rank: number): Field => ({
  ...field,
  from: field.from + offset,
  to: field.to + offset,
  opens: field.opens + rank,
  closes: field.closes + rank,
});

/** Another cursor replaces as much as the main one if it has the same text around it. */
function replacedAt(state: EditorState, range: SelectionRange, target: SnippetTarget) {
  const shift = range.from - state.selection.main.from;
  const [from, to] = [target.from + shift, target.to + shift];
  const isAlike =
    from >= 0 &&
    to <= state.doc.length &&
    state.sliceDoc(from, to) === state.sliceDoc(target.from, target.to);
  return isAlike ? { from, to: Math.max(to, range.to) } : range;
}

/** A snippet that wraps whole lines begins at their indentation, and leaves their last line end. */
function withoutMargins(state: EditorState, range: SelectionRange): SelectionRange {
  const line = state.doc.lineAt(range.from);
  const from = Math.max(range.from, line.from + Math.max(0, line.text.search(/\S/)));
  const to = state.doc.lineAt(range.to).from === range.to ? range.to - 1 : range.to;
  return from < to ? EditorSelection.range(from, to) : range;
}
