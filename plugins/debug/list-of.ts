import { Locale } from 'mullion';

/** Joins texts as briefly as the user's language allows, which in English is with commas alone. */
export const listOf = (items: readonly string[]): string =>
  items.length < 2
    ? (items[0] ?? '')
    : new Intl.ListFormat(Locale.tag, { style: 'narrow' }).format(items);
