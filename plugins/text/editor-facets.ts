// What the editor and its extensions tell each other. Other plugins import these from `plugin:mullion.text`.
import { Facet } from '@codemirror/state';
import type { OutlineItem } from 'mullion';

/** The text's language, by the Language Server Protocol's id. */
export const languageId = Facet.define<string, string>({ combine: (ids) => ids[0] ?? 'plaintext' });

/** While this is true, the editor suggests neither the text's words nor the language's keywords. */
export const replacesCompletions = Facet.define<boolean, boolean>({
  combine: (all) => all.includes(true),
});

/** A better outline than the editor's own. One that gives undefined leaves it to the next. */
export const outlineSource =
  Facet.define<(signal: AbortSignal) => Promise<readonly OutlineItem[] | undefined>>();
