// Moving between the tab stops of an inserted snippet, and offering a stop's choices.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  startCompletion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import {
  Compartment,
  Prec,
  type ChangeSpec,
  type EditorState,
  type Extension,
} from '@codemirror/state';
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import type { SnippetSession } from './session';
import { sessions, setSessions } from './session-state';
import { Transformer } from './transformer';
import { withKeysDeferred } from './waiting';

const innermost = (state: EditorState): SnippetSession | undefined =>
  state.field(sessions, false)?.at(-1);
const choicesIn = (state: EditorState) => innermost(state)?.current[0]?.choices;

function move(view: EditorView, step: 1 | -1): boolean {
  const { state } = view;
  const session = innermost(state);
  if (!session) return false;
  if (!session.current.some(({ transform }) => transform)) moveAfter(view, [], step);
  else
    void withKeysDeferred(view, async () => {
      const changes = await transformsOf(state, session);
      if (innermost(view.state) === session) moveAfter(view, changes, step);
    });
  return true;
}

function moveAfter(view: EditorView, edits: ChangeSpec, step: 1 | -1): void {
  const changes = view.state.changes(edits);
  const all = view.state.field(sessions).map((session) => session.map(changes));
  const next = all.at(-1)?.move(step);
  if (!next) return;
  view.dispatch({
    changes,
    selection: next.selection,
    effects: setSessions.of([...all.slice(0, -1), next]),
    scrollIntoView: true,
    userEvent: changes.empty ? 'select' : 'input.complete.more',
  });
}

/** A transformed field is made from the nearest plain one, or from its own text if there is none. */
async function transformsOf(state: EditorState, { current }: SnippetSession): Promise<ChangeSpec> {
  const plain = current.filter(({ transform }) => !transform);
  const transformer = new Transformer(state);
  const changes: ChangeSpec[] = [];
  for (const field of current) {
    const { from, to, transform } = field;
    if (!transform) continue;
    const source =
      plain.toSorted((a, b) => Math.abs(a.from - from) - Math.abs(b.from - from))[0] ?? field;
    const insert = await transformer.apply(transform, state.sliceDoc(source.from, source.to));
    if (insert !== state.sliceDoc(from, to)) changes.push({ from, to, insert });
  }
  transformer.dispose();
  return changes;
}

function leave(view: EditorView): boolean {
  if (!innermost(view.state)) return false;
  view.dispatch({ effects: setSessions.of([]), selection: view.state.selection.asSingle() });
  return true;
}

function choose(view: EditorView, insert: string): void {
  const fields = innermost(view.state)?.current ?? [];
  const changes = view.state.changes(fields.map(({ from, to }) => ({ from, to, insert })));
  const selection = innermost(view.state)?.map(changes).selection;
  view.dispatch({ changes, selection, userEvent: 'input.complete' });
  move(view, 1);
}

/** All choices show while the field holds one of them. Typing narrows the list. */
const completeChoice: CompletionSource = ({ state, pos }) => {
  const field = innermost(state)?.current.find(({ from, to }) => from <= pos && pos <= to);
  if (!field?.choices) return null;
  const text = state.sliceDoc(field.from, field.to);
  const lower = field.choices.includes(text) ? '' : text.toLowerCase();
  const options = field.choices
    .filter((choice) => choice.toLowerCase().includes(lower))
    .sort((a, b) => Number(b === text) - Number(a === text))
    .map((label) => ({ label, type: 'enum', apply: (view: EditorView) => choose(view, label) }));
  return { from: field.from, to: field.to, options, filter: false };
};

const choiceSlot = new Compartment();
const ONLY_CHOICES = autocompletion({ override: [completeChoice] });

function followChoices({ view, state, startState }: ViewUpdate): void {
  const choices = choicesIn(state);
  if (choices === choicesIn(startState)) return;
  closeCompletion(view);
  view.dispatch({ effects: choiceSlot.reconfigure(choices ? ONLY_CHOICES : []) });
  if (choices) startCompletion(view);
}

/** A view gets this with its first snippet. Its Tab moves on even while a completion shows, since a field often takes a new name. */
export const TAB_STOPS: Extension = [
  sessions,
  choiceSlot.of([]),
  EditorView.updateListener.of(followChoices),
  Prec.highest(
    keymap.of([
      { key: 'Tab', run: (view) => choicesIn(view.state) !== undefined && acceptCompletion(view) },
      { key: 'Tab', run: (view) => move(view, 1), shift: (view) => move(view, -1) },
      { key: 'Escape', run: leave },
    ]),
  ),
];
