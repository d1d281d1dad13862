// The module `mullion`, as a backend gets it.
export { Debouncer } from '../../shared/base/debouncer';
export { Paths } from '../../shared/base/paths';
export { Locale } from '../../shared/l10n/locale';
export { t } from '../../shared/l10n/translate';
export { TextPattern } from '../../shared/patterns/text-pattern';
