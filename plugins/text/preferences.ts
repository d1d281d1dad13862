import type { Extension } from '@codemirror/state';
import { EditorView, highlightWhitespace } from '@codemirror/view';
import type { IPreferenceStore, PreferenceScope } from 'mullion';
import { LINE_NUMBERS } from './gutters';
import { INDENT_GUIDES } from './indent-guides';
import { completion } from './word-completion';

export const FONT_SIZE = 'mullion.text.fontSize';
export const WRAP = 'mullion.text.wrap';

export const WHITESPACE = 'mullion.text.whitespace';

/** A name such as `Source Code 3` is valid only in quotes. The theme's font serves for one that is not installed. */
function fontOf(family: string): string {
  if (family === '') return '';
  // Not translated: it is CSS.
  return `--text-font: ${CSS.supports('font-family', `${family}, serif`) ? family : JSON.stringify(family)}, var(--m-font-code)`;
}

export function preferenceExtensions(
  preferences: IPreferenceStore,
  scope?: PreferenceScope,
): Extension {
  return [
    EditorView.editorAttributes.of({
      style: `font-size: ${preferences.getNumber(FONT_SIZE, scope)}px;${fontOf(preferences.getString('mullion.text.fontFamily', scope).trim())}`,
    }),
    preferences.getBoolean(WRAP, scope) ? EditorView.lineWrapping : [],
    preferences.getBoolean(WHITESPACE, scope) ? highlightWhitespace() : [],
    preferences.getBoolean('mullion.text.indentGuides', scope) ? INDENT_GUIDES : [],
    completion(preferences.getBoolean('mullion.text.suggestWords', scope)),
    preferences.getBoolean('mullion.text.lineNumbers', scope) ? LINE_NUMBERS : [],
  ];
}
