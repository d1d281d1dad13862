import { t } from 'mullion';

// Not translated: a language's name identifies it, and is stored with an editor's state.
export const PLAIN_TEXT = 'Plain Text';
export const STRICT_JSON = 'JSON';
// Not translated: it identifies the language too.
export const JSON_WITH_COMMENTS = 'JSON with Comments';

/** A language's name as the user reads it. Most are proper names, and the same everywhere. */
export function languageLabel(name: string): string {
  if (name === PLAIN_TEXT) return t('Plain Text');
  if (name === JSON_WITH_COMMENTS) return t('JSON with Comments');
  if (name === 'Properties files') return t('Properties files');
  return name;
}
