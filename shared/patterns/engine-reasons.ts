import { t } from '../l10n/translate';

/** The JavaScript engine says in English why an expression is not valid. A rare reason stays so. */
export function translatedReason(reason: string): string {
  switch (reason) {
    case 'unterminated group':
      return t('unterminated group');
    case "unmatched ')'":
      return t("unmatched ')'");
    case 'nothing to repeat':
      return t('nothing to repeat');
    case 'lone quantifier brackets':
      return t('lone quantifier brackets');
    case 'incomplete quantifier':
      return t('incomplete quantifier');
    case 'range out of order in character class':
      return t('range out of order in character class');
    case 'invalid character class':
      return t('invalid character class');
    case 'invalid escape':
      return t('invalid escape');
    case 'invalid Unicode escape':
      return t('invalid Unicode escape');
    case 'invalid property name':
      return t('invalid property name');
    case 'invalid group':
      return t('invalid group');
    case 'invalid capture group name':
      return t('invalid capture group name');
    case 'duplicate capture group name':
      return t('duplicate capture group name');
    case 'invalid named capture referenced':
      return t('invalid named capture referenced');
    case '\\ at end of pattern':
      return t('\\ at end of pattern');
    case 'numbers out of order in {} quantifier':
      return t('numbers out of order in {braces} quantifier', { braces: '{}' });
    default:
      return reason;
  }
}
