import { chooseLocale, languagesIn } from '../../../../main/l10n/choose-locale';

test.each([
  ['the flag comes first', ['de', 'fr', 'it'], ['es'], undefined, 'de'],
  ['then the preference', [undefined, 'fr', 'it'], ['es'], undefined, 'fr'],
  ['then the product’s default', [undefined, 7, 'it'], ['es'], undefined, 'it'],
  ['the user can go back to the system’s', [undefined, 'system', 'it'], ['es'], undefined, 'es'],
  ['a system without a language gives English', [], ['C.UTF-8'], undefined, 'en'],
  ['a product without English has its first language', [], ['en_US'], ['de', 'fr'], 'de'],
  ['or the first of the system’s that it ships', [], ['it', 'fr_CA'], ['de', 'fr'], 'fr-CA'],
  ['a product with English keeps the system’s numbers', [], ['it_IT'], ['de', 'en'], 'it-IT'],
])('%s', (_name, wishes, system, shipped, locale) => {
  expect(chooseLocale(wishes, system, shipped)).toBe(locale);
});

test('on Linux, the first variable that is set names the languages', () => {
  expect(languagesIn({ LANGUAGE: 'de_AT:en', LANG: 'fr_FR.UTF-8' })).toEqual(['de_AT', 'en']);
  expect(languagesIn({ LANGUAGE: '', LC_ALL: 'C', LANG: 'fr_FR.UTF-8' })).toEqual(['C']);
  expect(languagesIn({ LANG: 'fr_FR.UTF-8' })).toEqual(['fr_FR.UTF-8']);
});
