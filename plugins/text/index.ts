import './text.css';

export {
  DecreaseFontSize,
  IncreaseFontSize,
  ResetFontSize,
  ToggleWhitespace,
  ToggleWrap,
} from './commands';
export * from './editing-commands';
export { Breadcrumbs } from './breadcrumbs';
export { languageId, outlineSource, replacesCompletions } from './editor-facets';
export { languageIdOf } from './file-language';
export { JsonChecks } from './json-check';
export { viewInHand } from './open-views';
export { PreferenceLanguages } from './preference-languages';
export { followTitle } from './document-title';
export { ConfigureSnippets, InsertSnippet, SnippetSupport } from './snippets/entry-points';
export { insertSnippet } from './snippets/insert-snippet';
export type { SnippetTarget } from './snippets/target';
export { SPECIAL_CHARACTERS } from './special-characters';
export { TextEditor } from './text-editor';
export { TextSelection } from './text-selection';
