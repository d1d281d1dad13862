// The two halves of Toggle Comment. They also serve languages that have only block comments.
import { lineUncomment, toggleComment } from '@codemirror/commands';
import type { StateCommand } from '@codemirror/state';

const toggleOnlyTo =
  (wanted: 'add' | 'remove'): StateCommand =>
  ({ state, dispatch }) =>
    toggleComment({
      state,
      dispatch(transaction) {
        const effect = transaction.newDoc.length > state.doc.length ? 'add' : 'remove';
        if (effect === wanted) dispatch(transaction);
      },
    });

export const addComment = toggleOnlyTo('add');

export const removeComment: StateCommand = (target) =>
  lineUncomment(target) || toggleOnlyTo('remove')(target);
