import {
  acceptCompletion,
  autocompletion,
  completeAnyWord,
  completionStatus,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree, type LanguageSupport } from '@codemirror/language';
import { EditorState, Prec, type Extension, type Facet } from '@codemirror/state';
import { EditorView, keymap, ViewPlugin, type PluginValue } from '@codemirror/view';
import { languageId, replacesCompletions } from './editor-facets';

const PROSE = ['plaintext', 'markdown', 'latex', 'stex', 'textile'];

/** CodeMirror waits 50 ms before it asks the sources, also when the user has asked. It has no setting for that. */
const COMPLETE_WITHOUT_DELAY = EditorView.updateListener.of(
  ({ view, state, startState, docChanged }) => {
    if (
      docChanged ||
      completionStatus(state) !== 'pending' ||
      completionStatus(startState) === 'pending'
    )
      return;
    for (const part of [autocompletion()].flat())
      if (part instanceof ViewPlugin)
        view.plugin(part as ViewPlugin<PluginValue & { startUpdate?(): void }>)?.startUpdate?.();
  },
);

/** With the completions that the language itself has, such as its keywords. */
export const completion = (whileTyping: boolean): Extension => [
  // A value that is left out cannot clash with that of another plugin.
  autocompletion(whileTyping ? {} : { activateOnTyping: false }),
  Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  COMPLETE_WITHOUT_DELAY,
];

export const isProse = (state: EditorState, position: number): boolean =>
  PROSE.includes(state.facet(languageId)) ||
  /comment|string/i.test(syntaxTree(state).resolveInner(position, -1).name);

/** The text's own words. In prose, comments and strings they wait to be asked for. */
export function wordsOfText(): Extension {
  const autocomplete: CompletionSource = async (context) => {
    const { state, pos, explicit } = context;
    const isWanted =
      explicit ||
      (!isProse(state, pos) &&
        /[\p{L}_$][\p{L}\d_$]+$/u.test(state.sliceDoc(Math.max(0, pos - 40), pos)));
    const words = isWanted ? await completeAnyWord(context) : null;
    // Without a type, a word gives way to the same word from the language.
    return words && { ...words, options: words.options.map(({ label }) => ({ label })) };
  };
  const data = [{ autocomplete }];
  return EditorState.languageData.of((state) => (state.facet(replacesCompletions) ? [] : data));
}

/** The same language, whose own completions give way as the words do. This looks inside CodeMirror's facet providers. */
export function withReplaceableCompletions({ extension }: LanguageSupport): Extension {
  const visit = (part: Extension): Extension => {
    if (Array.isArray(part)) return part.map(visit);
    const { facet, value } = part as { facet?: Facet<unknown>; value?: { autocomplete?: unknown } };
    if (!facet || !value?.autocomplete) return part;
    return facet.computeN([replacesCompletions], (state) =>
      state.facet(replacesCompletions) ? [] : [value],
    );
  };
  return visit(extension);
}
