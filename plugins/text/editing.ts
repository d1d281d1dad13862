// How the editor behaves and looks, apart from its document.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, indentLess, indentMore } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { highlightSelectionMatches } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  rectangularSelection,
  tooltips,
} from '@codemirror/view';
import { SPECIAL_CHARACTERS } from './special-characters';
import { STEADY_CURSOR } from './steady-cursor';
import { DRAWN_SELECTION } from './drawn-selection';
import { historyKeymap, redo, undo } from './history';
import { FIND } from './find-panel';
import { FOLD_GUTTER } from './gutters';
import { PHRASES } from './phrases';
import { REVEALED } from './revealed';

/** Tab indents selected lines, and otherwise types one step of indentation. */
function tab(view: EditorView): boolean {
  const { state } = view;
  if (state.selection.ranges.some((range) => !range.empty)) return indentMore(view);
  view.dispatch(state.replaceSelection(state.facet(indentUnit)), {
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}

/** Mod does too, since many window managers keep Alt and a click for themselves. */
function addsCursor({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return !shiftKey && (altKey || (navigator.platform.startsWith('Mac') ? metaKey : ctrlKey));
}

/** The browser's own Undo, from a menu of the system's, would know nothing of the document. */
function stepThroughHistory({ inputType }: InputEvent, view: EditorView): boolean {
  return inputType === 'historyUndo' ? undo(view) : inputType === 'historyRedo' && redo(view);
}

/** These are the keys of commands, which users can change: the editor's in plugin.json, and Back and Forward. */
const COMMANDS_KEYS =
  /^((Shift-|Mod-)?Alt-Arrow(Up|Down)|Alt-Arrow(Left|Right)|Mod-(Enter|[[\]/])|Shift-Mod-[k\\]|Alt-A)$/;

export const EDITING: Extension = [
  // A part clips what it holds, and a fixed position would count from its corner.
  tooltips({ position: 'absolute', tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
  EditorView.domEventHandlers({ beforeinput: stepThroughHistory }),
  highlightSpecialChars(SPECIAL_CHARACTERS),
  DRAWN_SELECTION,
  STEADY_CURSOR,
  EditorView.clickAddsSelectionRange.of(addsCursor),
  rectangularSelection({ eventFilter: (event) => event.altKey && event.shiftKey }),
  FOLD_GUTTER,
  highlightActiveLine(),
  highlightSelectionMatches(),
  EditorState.allowMultipleSelections.of(true),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  FIND,
  REVEALED,
  PHRASES,
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap.filter(({ key = '' }) => !COMMANDS_KEYS.test(key)),
    ...historyKeymap,
    { key: 'Tab', run: tab, shift: indentLess },
  ]),
];
