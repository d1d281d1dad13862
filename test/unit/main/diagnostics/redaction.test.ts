import { redactLog } from '../../../../main/diagnostics/redaction';

const TIME = '2031-05-04T10:00:00.000Z ';
const matter = {
  secrets: ['stored-secret'],
  env: { ACME_API_KEY: 'from-the-shell', LANG: 'en_US' },
  texts: ['title\n  salary of 90000 a year\n'],
  home: '/home/ann',
};
const redacted = (entry) => redactLog(`${TIME}${entry}\n`, 50, matter).slice(TIME.length);

test.each([
  ['Login with stored-secret failed', 'Login with [secret] failed'],
  ['Sent from-the-shell in en_US', 'Sent [secret] in en_US'],
  ['Cannot reach postgres://ann:pw@db/shop?key=1', 'Cannot reach postgres://[secret]@db/shop?…'],
  ['Header Authorization: Basic YW5u', 'Header Authorization: [secret]'],
  ['Unexpected token, "{a: "b"}" is not JSON', 'Unexpected token, "…" is not JSON'],
  ["It doesn't know 'my words' here", `It doesn't know "…" here`],
  ['Bad line: salary of 90000 a year.', 'Bad line: ….'],
  ['Cannot read /home/ann/a.txt', 'Cannot read ~/a.txt'],
  ['Failed\nline 2 of a file\n    at run (a.ts:1:2)', 'Failed\n    at run (a.ts:1:2)'],
])('%j', (entry, expected) => {
  expect(redacted(entry)).toBe(expected);
});

test('only the last entries are given, and nothing of one whose start was cut off', () => {
  const log = `rest of a quoted file\n${TIME}one\n${TIME}two\n${TIME}three\n`;
  expect(redactLog(log, 2, matter)).toBe(`${TIME}two\n${TIME}three`);
  expect(redactLog(log, 9, matter)).not.toContain('quoted');
});
