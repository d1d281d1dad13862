import { compareAscii } from './ascii-order';
import { currentLanguage } from './language';
import { t } from './translate';

const SIZE_UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

function intl<T>(kind: string, options: object, make: (locale: string) => T): T {
  const language = currentLanguage();
  return language.once(kind + JSON.stringify(options), () => make(language.locale));
}

const numberFormat = (options: Intl.NumberFormatOptions = {}): Intl.NumberFormat =>
  intl('number', options, (locale) => new Intl.NumberFormat(locale, options));

function collator(): Intl.Collator {
  const language = currentLanguage();
  return language.once('collator', () => new Intl.Collator(language.locale, { numeric: true }));
}

/** @returns `groups`, the separators of thousands in plain numbers and in money, which differ in Austria */
function separators(): { decimal: string; groups: string } {
  return intl('separators', {}, () => {
    const of = (wanted: string, options?: Intl.NumberFormatOptions): string =>
      numberFormat(options)
        .formatToParts(1234567.5)
        .find(({ type }) => type === wanted)?.value ?? '';
    const groups = of('group') + of('group', { style: 'currency', currency: 'EUR' });
    return { decimal: of('decimal'), groups };
  });
}

/**
 * Formats, reads and sorts for the user, in the locale of this run. Do not use it for what a
 * program will read, such as a stored file or the result of a command.
 * @example
 * ```ts
 * Locale.number(1234.5); // "1.234,5" in German
 * names.sort(Locale.compare);
 * ```
 */
export const Locale = Object.freeze({
  /** The locale's tag, such as `de-AT`, for use with `Intl`. It stays the same until the app restarts. */
  get tag(): string {
    return currentLanguage().locale;
  },

  number: (value: number | bigint, options?: Intl.NumberFormatOptions): string =>
    numberFormat(options).format(value),

  /**
   * Writes a number for the user to edit: with all of its digits, without grouping, and with the
   * locale's decimal separator.
   */
  editableNumber: (value: number): string =>
    String(value).replace('.', separators().decimal === ',' ? ',' : '.'),

  /**
   * Reads a number as the user types it, such as `1,5` or `1.234,5` in German. A point that cannot
   * be a separator of thousands is read as a decimal point in every locale.
   * @returns undefined if the text is no number
   */
  parseNumber(text: string): number | undefined {
    const { decimal, groups } = separators();
    const typed = text.normalize('NFKC').trim().replace('−', '-');
    // Where thousands are set apart by spaces, as in French, 3.141 is no whole number, but 3.141,5 is clear.
    const foreign = typed.includes(decimal) ? '.,'.replace(decimal, '') : '';
    const grouped = new RegExp(
      `^[+-]?[1-9]\\d{0,2}([${foreign}${groups}'’ ]\\d{3})+(?=$|[${decimal}])`,
    );
    const plain = typed
      .replace(grouped, (whole) => whole.replace(/[^\d+-]/g, ''))
      .replace(decimal, '.');
    const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
    return isNumber && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
  },

  /** @param options by default, the date and the time to the minute */
  date: (
    value: Date | number,
    options: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' },
  ): string =>
    intl('date', options, (locale) => new Intl.DateTimeFormat(locale, options)).format(value),

  /** Writes a number of bytes in the unit that suits it, such as `1.5 MB`. A kilobyte has 1,000 bytes. */
  size(bytes: number): string {
    const power = Math.min(Math.floor(Math.log10(bytes + 50) / 3), SIZE_UNITS.length);
    if (bytes < 1000) return t('{count, plural, one {# byte} other {# bytes}}', { count: bytes });
    const unit = SIZE_UNITS[power - 1];
    return Locale.number(bytes / 1000 ** power, { style: 'unit', unit, maximumFractionDigits: 1 });
  },

  /** Joins texts, as in `a, b, and c`. */
  list(items: Iterable<string>, word: 'and' | 'or' = 'and'): string {
    const options = { type: word === 'and' ? 'conjunction' : 'disjunction' } as const;
    return intl('list', options, (locale) => new Intl.ListFormat(locale, options)).format(items);
  },

  /** Compares two texts for sorting. Digits count as numbers, so `a2` comes before `a10`. */
  compare(a: string, b: string): number {
    return compareAscii(a, b, currentLanguage().locale) ?? collator().compare(a, b);
  },
});
