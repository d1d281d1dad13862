// Expand Selection, and the way back.
import { selectParentSyntax } from '@codemirror/commands';
import {
  StateEffect,
  StateField,
  type EditorSelection,
  type StateCommand,
} from '@codemirror/state';

const setSteps = StateEffect.define<readonly EditorSelection[]>();

/** The selections from which the present one was expanded, the smallest first. Any other change forgets them. */
const steps = StateField.define<readonly EditorSelection[]>({
  create: () => [],
  update(earlier, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setSteps)) return effect.value;
    return earlier.length > 0 && (docChanged || selection) ? [] : earlier;
  },
});

export const expandSelection: StateCommand = ({ state, dispatch }) =>
  selectParentSyntax({
    state,
    dispatch({ newSelection: selection }) {
      const earlier = state.field(steps, false);
      const effects = [
        ...(earlier ? [] : [StateEffect.appendConfig.of(steps)]),
        setSteps.of([...(earlier ?? []), state.selection]),
      ];
      dispatch(state.update({ selection, effects, scrollIntoView: true, userEvent: 'select' }));
    },
  });

export const shrinkSelection: StateCommand = ({ state, dispatch }) => {
  const earlier = state.field(steps, false) ?? [];
  const selection = earlier.at(-1);
  if (!selection) return false;
  const effects = setSteps.of(earlier.slice(0, -1));
  dispatch(state.update({ selection, effects, scrollIntoView: true, userEvent: 'select' }));
  return true;
};
