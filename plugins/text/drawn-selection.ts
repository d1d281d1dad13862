import { EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView } from '@codemirror/view';

const hasStyles = (extensions: Extension): boolean =>
  EditorState.create({ extensions }).facet(EditorView.styleModule).length > 0;

/**
 * CodeMirror's drawn selection, without its rules that hide the browser's. They double the work of
 * styling each line, and have all lines styled again at each change of the focus. Those in text.css
 * hold only while something is selected.
 */
export const DRAWN_SELECTION: Extension = [
  [drawSelection()].flat().filter((part) => !hasStyles(part)),
  EditorView.contentAttributes.compute(['selection'], ({ selection }): Record<string, string> =>
    selection.main.empty ? {} : { class: 'text-selecting' },
  ),
];
