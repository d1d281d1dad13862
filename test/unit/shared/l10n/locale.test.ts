import { useLanguage } from '../../../../shared/l10n/language';
import { Locale } from '../../../../shared/l10n/locale';
import { canonicalTag, tagsServing } from '../../../../shared/l10n/tags';

afterEach(() => useLanguage('en'));

test.each([
  ['de', '1,5', 1.5],
  ['de', '1.234,5', 1234.5],
  ['de', '1.234', 1234],
  ['de', '1.5', 1.5],
  ['de', '0.125', 0.125],
  ['de', ' −2,5e3 ', -2500],
  ['de', '1,2,3', undefined],
  ['fr', '1 234,5', 1234.5],
  ['fr', '3.141', 3.141],
  ['fr', '3.141,5', 3141.5],
  ['de-AT', '3.141', 3141],
  ['de-CH', '3,141', undefined],
  ['de-CH', '1’234.5', 1234.5],
  ['en', '1,234.5', 1234.5],
  ['en', '1,5', undefined],
  ['zh-CN', '１２．５', 12.5],
  ['en', '', undefined],
  ['en', '0x10', undefined],
  ['en', '1e999', undefined],
])('in %s, "%s" is %s', (locale, text, number) => {
  useLanguage(locale);
  expect(Locale.parseNumber(text)).toBe(number);
});

test.each(['en', 'de', 'fr', 'de-CH', 'ar-EG', 'zh-CN'])(
  'in %s, a number is read as it was written for editing',
  (locale) => {
    useLanguage(locale);
    const numbers = [0, -1, 1.234, 123.456, 1234567.125, 1e21, 1.5e-7];
    expect(numbers.map((each) => Locale.parseNumber(Locale.editableNumber(each)))).toEqual(numbers);
  },
);

test('sizes, lists and order follow the locale', () => {
  expect([1, 999, 1500, 999_960].map(Locale.size)).toEqual([
    '1 byte',
    '999 bytes',
    '1.5 kB',
    '1 MB',
  ]);
  useLanguage('de');
  expect(Locale.size(1_500_000).replace(/\s/, ' ')).toBe('1,5 MB');
  expect(Locale.list(['a', 'b', 'c'])).toBe('a, b und c');
  expect(['z', 'ä10', 'ä9'].sort(Locale.compare)).toEqual(['ä9', 'ä10', 'z']);
  useLanguage('sv');
  expect(['ä', 'z'].sort(Locale.compare)).toEqual(['z', 'ä']);
});

test.each([
  ['de_AT.UTF-8', 'de-AT'],
  ['DE', 'de'],
  ['zh-hans-cn', 'zh-Hans-CN'],
  ['de_DE@euro', 'de-DE'],
  ['C.UTF-8', undefined],
  ['POSIX', undefined],
  ['german', undefined],
  ['de-', undefined],
  ['../de', undefined],
])('%s is the tag %s', (text, tag) => expect(canonicalTag(text)).toBe(tag));

test.each([
  ['de-AT', ['de-AT', 'de', 'de-CH']],
  ['de', ['de', 'de-CH', 'de-AT']],
  ['zh', ['zh-CN']],
  ['zh-Hans-SG', ['zh-CN']],
  ['zh-HK', ['zh-TW']],
  ['en-US', ['en']],
  ['fr', []],
])('%s is served by %j', (locale, tags) => {
  expect(tagsServing(locale, ['de-CH', 'de', 'de-AT', 'en', 'en-GB', 'zh-CN', 'zh-TW'])).toEqual(
    tags,
  );
});
