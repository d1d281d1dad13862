import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Facet } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { TokenTheme } from './themes/token-theme';

const color = (name: string) => ({ color: `var(--m-code-${name})` });

const STYLE = HighlightStyle.define([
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

/** The colours of the workbench's variables, which serve unless the theme has token colours. */
export const HIGHLIGHTING = syntaxHighlighting(STYLE);

export const tokenTheme = Facet.define<TokenTheme, TokenTheme | undefined>({
  combine: ([first]) => first,
});
