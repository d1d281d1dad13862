// What Enter does by the `onEnterRules` and the brackets of a language's configuration.
import { getIndentUnit, indentString } from '@codemirror/language';
import {
  countColumn,
  EditorSelection,
  type EditorState,
  type SelectionRange,
  type StateCommand,
} from '@codemirror/state';
import { matches, type EnterRule } from './language-configuration';

function ruleAt(state: EditorState, { from, to }: SelectionRange, rules: readonly EnterRule[]) {
  const line = state.doc.lineAt(from);
  const before = state.sliceDoc(line.from, from);
  const after = state.sliceDoc(to, state.doc.lineAt(to).to);
  const previous = line.number > 1 ? state.doc.line(line.number - 1).text : '';
  return rules.find(
    ({ beforeText, afterText, previousLineText }) =>
      matches(beforeText, before) &&
      (!afterText || matches(afterText, after)) &&
      (!previousLineText || matches(previousLineText, previous)),
  );
}

/** It leaves Enter to the editor unless a rule applies at a cursor. */
export const enterByRules =
  (rules: readonly EnterRule[]): StateCommand =>
  ({ state, dispatch }) => {
    if (state.readOnly || !state.selection.ranges.some((range) => ruleAt(state, range, rules)))
      return false;
    const unit = getIndentUnit(state);
    const edits = state.changeByRange((range) => {
      const {
        indent = 'none',
        appendText = '',
        removeText = 0,
      } = ruleAt(state, range, rules) ?? {};
      const start = state.sliceDoc(state.doc.lineAt(range.from).from, range.from);
      const columns = countColumn(/^\s*/.exec(start)?.[0] ?? '', state.tabSize) - removeText;
      const lineAt = (steps: number): string =>
        `\n${indentString(state, Math.max(0, columns + steps * unit))}`;
      // Between `/**` and `*/`, the appended text takes the place of the step.
      const steps = { indent: 1, indentOutdent: appendText ? 0 : 1, outdent: -1 }[indent] ?? 0;
      const first = lineAt(steps) + appendText;
      const insert = indent === 'indentOutdent' ? first + lineAt(0) : first;
      return {
        changes: { from: range.from, to: range.to, insert },
        range: EditorSelection.cursor(range.from + first.length),
      };
    });
    dispatch(state.update(edits, { scrollIntoView: true, userEvent: 'input' }));
    return true;
  };
