import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const MARK = Decoration.mark({ class: 'text-revealed' });

export const markRevealed = StateEffect.define<{ from: number; to: number }>();

/** Marks what another part has asked to show, until the user moves on. A selection without the focus is easy to miss. */
export const REVEALED = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, selection, docChanged }) {
    const range = effects.find((effect) => effect.is(markRevealed))?.value as
      { from: number; to: number } | undefined;
    if (range && range.from < range.to) return Decoration.set(MARK.range(range.from, range.to));
    return selection || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
