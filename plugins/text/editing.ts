// How the editor behaves and looks, apart from its document.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from '@codemirror/commands';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  rectangularSelection,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { IPreferenceStore } from 'mullion';

const LINES_SAMPLED = 200;

const color = (name: string) => ({ color: `var(--m-code-${name})` });

const HIGHLIGHTING = HighlightStyle.define([
  { tag: [tags.keyword, tags.processingInstruction], ...color('keyword') },
  { tag: [tags.string, tags.regexp, tags.inserted, tags.monospace], ...color('string') },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.escape], ...color('number') },
  { tag: [tags.comment, tags.meta, tags.quote], ...color('comment') },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.link, tags.url],
    ...color('function'),
  },
  { tag: [tags.typeName, tags.className, tags.namespace, tags.tagName], ...color('type') },
  { tag: [tags.propertyName, tags.attributeName, tags.deleted], ...color('property') },
  { tag: [tags.heading, tags.strong], fontWeight: '600' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.invalid, color: 'var(--m-error)' },
]);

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

export const EDITING: Extension = [
  history(),
  highlightSpecialChars(),
  drawSelection(),
  rectangularSelection(),
  highlightActiveLine(),
  highlightSelectionMatches(),
  EditorState.allowMultipleSelections.of(true),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  search({ top: true }),
  syntaxHighlighting(HIGHLIGHTING),
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...historyKeymap,
    { key: 'Tab', run: tab, shift: indentLess },
  ]),
];

export function preferred(preferences: IPreferenceStore): Extension {
  return [
    EditorView.editorAttributes.of({
      style: `font-size: ${preferences.getNumber('mullion.text.fontSize')}px`,
    }),
    preferences.getBoolean('mullion.text.wrap') ? EditorView.lineWrapping : [],
    preferences.getBoolean('mullion.text.lineNumbers')
      ? [lineNumbers(), highlightActiveLineGutter()]
      : [],
  ];
}

/** Tabs if the text's lines mostly start with one, else its commonest step of spaces. */
export function indentationOf(text: Text): Extension {
  const steps = new Map<string, number>();
  let previous = 0;
  for (const line of text.iterLines(1, Math.min(text.lines, LINES_SAMPLED) + 1)) {
    const width = line.search(/[^ ]/);
    if (width < 0) continue;
    const step = line.startsWith('\t') ? '\t' : ' '.repeat(Math.max(0, width - previous));
    if (step === '\t' || (step.length >= 2 && step.length <= 8))
      steps.set(step, (steps.get(step) ?? 0) + 1);
    previous = width;
  }
  return indentUnit.of([...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '  ');
}
