// The texts that CodeMirror shows or announces by itself. Some are of panels that only other plugins' extensions open.
import { EditorState, type Extension } from '@codemirror/state';
import { t } from 'mullion';

/** By CodeMirror's English. It puts a number in place of `$`, so these cannot have plural forms. */
const TRANSLATIONS: Record<string, () => string> = {
  // From @codemirror/view, commands and autocomplete.
  'Control character': () => t('Control character'),
  close: () => t('close'),
  'Selection deleted': () => t('Selection deleted'),
  Completions: () => t('Completions'),

  // From @codemirror/language.
  'Folded lines': () => t('Folded lines', {}, 'before two line numbers'),
  'Unfolded lines': () => t('Unfolded lines', {}, 'before two line numbers'),
  to: () => t('to', {}, 'between two line numbers'),
  'folded code': () => t('folded code'),
  unfold: () => t('unfold'),
  'Fold line': () => t('Fold line'),
  'Unfold line': () => t('Unfold line'),

  // From @codemirror/search.
  'Go to line': () => t('Go to line'),
  go: () => t('go', {}, 'to a line'),
  Find: () => t('Find'),
  Replace: () => t('Replace'),
  next: () => t('next', {}, 'match'),
  previous: () => t('previous', {}, 'match'),
  all: () => t('all', {}, 'matches'),
  'match case': () => t('match case'),
  regexp: () => t('regexp'),
  'by word': () => t('by word'),
  replace: () => t('replace'),
  'replace all': () => t('replace all'),
  'current match': () => t('current match'),
  'on line': () => t('on line', {}, 'before a line number'),
  'replaced match on line $': () => t('replaced match on line {line}', { line: '$' }),
  'replaced $ matches': () => t('replaced {count} matches', { count: '$' }),

  // From @codemirror/lint.
  Diagnostics: () => t('Diagnostics'),
  'No diagnostics': () => t('No diagnostics'),

  // From @codemirror/merge.
  '$ unchanged lines': () => t('{count} unchanged lines', { count: '$' }),
  '$ more lines': () => t('{count} more lines', { count: '$' }),
  'Revert this chunk': () => t('Revert this chunk'),
  Accept: () => t('Accept'),
  Reject: () => t('Reject'),
};

/** Each phrase is a getter, so an editor translates only those that it shows, and none as it opens. */
export const PHRASES: Extension = EditorState.phrases.of(
  Object.defineProperties(
    {},
    Object.fromEntries(
      Object.entries(TRANSLATIONS).map(([phrase, get]) => [phrase, { get, enumerable: true }]),
    ),
  ),
);
