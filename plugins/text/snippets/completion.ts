import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { element } from 'mullion';
import { languageId, replacesCompletions } from '../editor-facets';
import { isProse } from '../word-completion';
import { snippetContext, type Snippet } from './context';
import { insertSnippet } from './insert-snippet';

const WORD_AT_END = /[\p{L}\p{N}_$]*$/u;
const ONLY_A_WORD = /^[\p{L}\p{N}_$]*$/u;
const MAX_PREFIX_LENGTH = 100;
const MAX_PREVIEW_LENGTH = 1000;

/** The top nodes of the languages that the editor's own parsers nest in others, such as in HTML. */
const NESTED: Record<string, string | undefined> = { Script: 'javascript', StyleSheet: 'css' };

/** The language whose snippets apply at a place, which may be embedded in the text's own. */
export function languageIdAt(state: EditorState, position: number): string {
  const [embedded] = state.languageDataAt<string>('embeddedLanguageId', position);
  let top = syntaxTree(state).resolveInner(position, -1);
  while (top.parent && !top.type.isTop) top = top.parent;
  return embedded ?? (top.parent ? NESTED[top.name] : undefined) ?? state.facet(languageId);
}

/**
 * How much of a prefix stands before the word that is being typed. It is 1 for `#include` after
 * `#`, and 4 for `for-in` after `for-`.
 */
export function leadOf(prefix: string, beforeWord: string): number {
  for (let length = Math.min(prefix.length, beforeWord.length); length > 0; length--) {
    const lead = prefix.slice(0, length);
    const cutsWord = /^\w\w/.test(beforeWord.slice(-length - 1)) && length < beforeWord.length;
    if (beforeWord.endsWith(lead) && !cutsWord) return length;
  }
  return 0;
}

export async function completeSnippet({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  // Plain text has no other place for them.
  if (!explicit && state.facet(languageId) !== 'plaintext' && isProse(state, pos)) return null;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - MAX_PREFIX_LENGTH), pos);
  const word = WORD_AT_END.exec(before)?.[0] ?? '';
  const beforeWord = before.slice(0, before.length - word.length);
  const isForAll = explicit || word !== '';
  if (!isForAll && !/\S$/.test(before)) return null;

  const snippets = await state.facet(snippetContext)?.getSnippets(languageIdAt(state, pos));
  // It ranks above the same word from the text, and leaves a server's order alone.
  const boost = state.facet(replacesCompletions) ? 0 : 1;
  const options = (snippets ?? []).flatMap((snippet) =>
    snippet.prefixes.flatMap((prefix) => {
      const lead = leadOf(prefix, beforeWord);
      return isForAll || lead > 0 ? { ...optionOf(snippet, prefix, lead), boost } : [];
    }),
  );
  if (options.length === 0) return null;
  return {
    from: pos - word.length,
    options,
    validFor: isForAll ? ONLY_A_WORD : undefined,
    getMatch: ({ label, displayLabel = label }, matched = []) =>
      matched.map((offset) => offset + displayLabel.length - label.length),
  };
}

function optionOf({ name, body, description }: Snippet, prefix: string, lead: number): Completion {
  return {
    label: prefix.slice(lead),
    displayLabel: prefix,
    detail: name,
    type: 'snippet',
    info: () =>
      element(
        'div',
        'text-snippet-info',
        description && element('p', {}, description),
        element('pre', {}, body.slice(0, MAX_PREVIEW_LENGTH)),
      ),
    apply: (view, completion, from, to) =>
      void insertSnippet(view, body, { from: from - lead, to, completion }),
  };
}
