// Closes the pairs of a language's configuration. CodeMirror's own closing knows no pairs such as `/*` and `*/`.
import { syntaxTree } from '@codemirror/language';
import {
  EditorSelection,
  EditorState,
  MapMode,
  StateEffect,
  StateField,
  type Extension,
  type SelectionRange,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { LanguageConfiguration, Pair } from './language-configuration';

const WORD = /[\p{L}\p{N}_]/u;
const MAX_REMEMBERED = 1000;

const addCloser = StateEffect.define<number>({
  map: (position, changes) => changes.mapPos(position, 1),
});

/** The offsets of the characters that the editor has added, and that typing steps over. */
const addedClosers = StateField.define<readonly number[]>({
  create: () => [],
  update: (before, { changes, effects }) =>
    [
      ...before.flatMap((position) => changes.mapPos(position, 1, MapMode.TrackAfter) ?? []),
      ...effects.flatMap((effect) => (effect.is(addCloser) ? effect.value : [])),
    ].slice(-MAX_REMEMBERED),
});

type Edit = ReturnType<Parameters<EditorState['changeByRange']>[0]>;

/** Undefined unless every cursor has an edit. */
function atAllCursors(
  state: EditorState,
  editOf: (range: SelectionRange) => Edit | undefined,
): TransactionSpec | undefined {
  const edits = state.selection.ranges.map(editOf);
  if (state.readOnly || edits.includes(undefined)) return undefined;
  return state.changeByRange((range) => edits[state.selection.ranges.indexOf(range)] ?? { range });
}

const hasBefore = (state: EditorState, position: number, text: string): boolean =>
  state.sliceDoc(Math.max(0, position - text.length), position) === text;
const hasAfter = (state: EditorState, position: number, text: string): boolean =>
  state.sliceDoc(position, position + text.length) === text;

function isExcluded(state: EditorState, position: number, { notIn }: Pair): boolean {
  const isIn = (kind: RegExp, side: -1 | 1): boolean =>
    kind.test(syntaxTree(state).resolveInner(position, side).name);
  return (
    (notIn.includes('comment') && isIn(/comment/i, -1)) ||
    (notIn.includes('string') && isIn(/string/i, -1) && isIn(/string/i, 1))
  );
}

/** What typing a character does, if that is more than inserting it. */
export function typeWithPairs(
  state: EditorState,
  typed: string,
  { autoClosingPairs = [], surroundingPairs, autoCloseBefore }: LanguageConfiguration,
): TransactionSpec | undefined {
  const isAdded = (position: number): boolean => state.field(addedClosers).includes(position);
  return atAllCursors(state, ({ from, to, anchor, head }) => {
    if (from < to) {
      const close = surroundingPairs.find(({ open }) => open === typed)?.close;
      if (close === undefined) return undefined;
      const changes = [
        { from, insert: typed },
        { from: to, insert: close },
      ];
      return { changes, range: EditorSelection.range(anchor + typed.length, head + typed.length) };
    }
    const range = EditorSelection.cursor(from + typed.length);
    if (isAdded(from) && hasAfter(state, from, typed))
      return { changes: { from, to: from + typed.length, insert: typed }, range };

    const [pair, shorter] = pairsEndingAt(state, from, typed, autoClosingPairs);
    if (!pair || isExcluded(state, from, pair)) return undefined;
    const start = from + typed.length - pair.open.length;
    const followsWord = WORD.test(state.sliceDoc(Math.max(0, start - 1), start));
    if (followsWord && (pair.open === pair.close || WORD.test(pair.open[0] ?? '')))
      return undefined;
    // Typing `(*` has already closed `(`, whose `)` also ends `*)`.
    const kept = shorter && isAdded(from) && pair.close.endsWith(shorter) ? shorter : '';
    const next = state.sliceDoc(from, from + 1);
    if (!isAdded(from) && next.trim() !== '' && !autoCloseBefore.includes(next)) return undefined;
    const close = pair.close.slice(0, pair.close.length - kept.length);
    return {
      changes: { from, insert: typed + close },
      range,
      effects: close.split('').map((_, index) => addCloser.of(range.head + index)),
    };
  });
}

/** The longest pair that the character opens, and the closer of one that its beginning has opened. */
function pairsEndingAt(
  state: EditorState,
  position: number,
  typed: string,
  pairs: readonly Pair[],
): [pair?: Pair, shorter?: string] {
  const [pair] = pairs
    .filter(
      ({ open }) =>
        open.endsWith(typed) && hasBefore(state, position, open.slice(0, -typed.length)),
    )
    .sort((a, b) => b.open.length - a.open.length);
  const begun = pairs.find(({ open }) => open === pair?.open.slice(0, -typed.length));
  return [pair, begun && hasAfter(state, position, begun.close) ? begun.close : undefined];
}

/** Backspace in an empty pair. */
function deletePair(state: EditorState, pairs: readonly Pair[]): TransactionSpec | undefined {
  return atAllCursors(state, ({ empty, head }) => {
    const pair = pairs.find(
      ({ open, close }) =>
        open.length === 1 && hasBefore(state, head, open) && hasAfter(state, head, close),
    );
    if (!empty || !pair) return undefined;
    return {
      changes: { from: head - 1, to: head + pair.close.length },
      range: EditorSelection.cursor(head - 1),
    };
  });
}

function dispatch(view: EditorView, spec: TransactionSpec | undefined, userEvent: string): boolean {
  if (spec) view.dispatch({ ...spec, userEvent, scrollIntoView: true });
  return spec !== undefined;
}

export function closingPairs(configuration: LanguageConfiguration): Extension {
  const { autoClosingPairs } = configuration;
  if (!autoClosingPairs) return [];
  return [
    addedClosers,
    EditorState.languageData.of(() => [{ closeBrackets: { brackets: [] } }]),
    EditorView.inputHandler.of((view, from, to, typed) => {
      const { main } = view.state.selection;
      if (view.compositionStarted || typed.length !== 1 || from !== main.from || to !== main.to)
        return false;
      return dispatch(view, typeWithPairs(view.state, typed, configuration), 'input.type');
    }),
    keymap.of([
      {
        key: 'Backspace',
        run: (view) => dispatch(view, deletePair(view.state, autoClosingPairs), 'delete.backward'),
      },
    ]),
  ];
}
