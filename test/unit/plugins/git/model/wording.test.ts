import { timeAgo } from '../../../../../plugins/git/model/wording';
import { useLanguage } from '../../../../../shared/l10n/language';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

afterEach(() => useLanguage('en'));

test.each([
  ['en', MINUTE - 1, 'just now'],
  ['en', -DAY, 'just now'],
  ['en', MINUTE, '1 minute ago'],
  ['en', 2 * DAY - 1, '1 day ago'],
  ['en', 800 * DAY, '2 years ago'],
  ['de', 3 * DAY, 'vor 3 Tagen'],
  ['zh-CN', 3 * DAY, '3天前'],
])('in %s, an age of %d ms is “%s”', (locale, age, text) => {
  useLanguage(locale);
  expect(timeAgo(0, age)).toBe(text);
});
