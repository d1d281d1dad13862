import { t } from '../l10n/translate';
import { closestTo } from './suggestion';

/** Like `suggestion`, for the end of a translated message. It is apart from that, which loads before the first window. */
export function translatedSuggestion(word: string, candidates: Iterable<string>): string {
  const name = closestTo(word, candidates);
  return name === undefined ? '' : ` ${t('Did you mean "{name}"?', { name })}`;
}
