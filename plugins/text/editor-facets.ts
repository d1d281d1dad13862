// What the editor and its extensions tell each other. Other plugins import these from `plugin:mullion.text`.
import { Facet } from '@codemirror/state';
import type { OutlineItem } from 'mullion';

/**
 * A CodeMirror facet that holds the text's language, as an id of the Language Server Protocol such
 * as `python`. Read it with `state.facet(languageId)`.
 */
export const languageId = Facet.define<string, string>({ combine: (ids) => ids[0] ?? 'plaintext' });

/**
 * A CodeMirror facet for an extension that brings its own completions. While any extension sets it
 * to true, the editor suggests neither the text's words nor the language's keywords.
 */
export const replacesCompletions = Facet.define<boolean, boolean>({
  combine: (all) => all.includes(true),
});

/**
 * A CodeMirror facet through which an extension supplies a better outline than the editor's own. A
 * source that resolves to `undefined` leaves the outline to the next source.
 */
export const outlineSource =
  Facet.define<(signal: AbortSignal) => Promise<readonly OutlineItem[] | undefined>>();
