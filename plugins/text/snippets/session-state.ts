import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { element } from 'mullion';
import type { SnippetSession } from './session';

/** The innermost comes last: a snippet may be inserted into a field of another. */
type Sessions = readonly SnippetSession[];

export const setSessions = StateEffect.define<Sessions>({
  map: (all, changes) => all.map((session) => session.map(changes)),
});

class EmptyFieldMark extends WidgetType {
  toDOM(): HTMLElement {
    return element('span', 'text-empty-snippet-field');
  }
}

const FIELD = Decoration.mark({ class: 'text-snippet-field' });
const EMPTY_FIELD = Decoration.widget({ widget: new EmptyFieldMark() });

export const sessions = StateField.define<Sessions>({
  create: () => [],
  update(before, transaction) {
    const given = transaction.effects.findLast((effect) => effect.is(setSessions));
    const { docChanged, changes, selection, newSelection } = transaction;
    if (!given && (before.length === 0 || !(docChanged || selection))) return before;
    if (transaction.isUserEvent('undo') || transaction.isUserEvent('redo')) return [];
    const all = (given?.value as Sessions | undefined) ?? before.map((each) => each.map(changes));
    return all.filter((session) => !session.isFinished && session.holds(newSelection));
  },
  provide: (field) =>
    EditorView.decorations.from(field, (all) =>
      Decoration.set(
        (all.at(-1)?.fields ?? []).map(({ from, to }) =>
          from === to ? EMPTY_FIELD.range(from) : FIELD.range(from, to),
        ),
        true,
      ),
    ),
});
