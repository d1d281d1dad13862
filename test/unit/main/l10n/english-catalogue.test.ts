import { englishCatalogue } from '../../../../main/l10n/english-catalogue';

const ENGLISH = new Map([
  ['Save', 'Save'],
  ['Open::order', 'Open'],
]);

test('reworded texts stay, and the other unused ones go', () => {
  const messages = { Save: 'Keep', Old: 'Old', 'Old::order': 'Old', Gone: 'Away' };
  const text = englishCatalogue(ENGLISH, { messages, text: JSON.stringify(messages) });
  expect(JSON.parse(text)).toEqual({ Save: 'Keep', 'Open::order': 'Open', Gone: 'Away' });
});

test.each([
  [
    '{\n  "Save": "Keep" // a, b\n}\n',
    '{\n  "Save": "Keep", // a, b\n  "Open::order": "Open"\n}\n',
  ],
  [
    '// Ours.\r\n{\r\n  "Save": "",\r\n}',
    '// Ours.\r\n{\r\n  "Save": "",\r\n  "Open::order": "Open"\r\n}',
  ],
  ['{ /* None. */ }', '{ /* None. */\n  "Save": "Save",\n  "Open::order": "Open"\n}'],
])('the file %j has comments, and is only added to', (text, longer) => {
  expect(englishCatalogue(ENGLISH, { messages: {}, text })).toBe(longer);
  expect(englishCatalogue(ENGLISH, { messages: {}, text: longer })).toBe(longer);
});
