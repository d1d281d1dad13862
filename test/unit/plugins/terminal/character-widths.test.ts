import { CharacterWidths } from '../../../../plugins/terminal/character-widths';

const widths = new CharacterWidths();

test.each([
  ['letters, and what Unicode leaves ambiguous', 'a~é§Ж│ｱ❤\ue0b0', 1],
  ['format characters that show', '\xad\u0600\u06dd\u{110bd}', 1],
  ['spacing marks and regional indicators', '\u093e\u{1f1e9}', 1],
  ['CJK', '日あ한Ａ\u3000\u1100\u3248\u{20000}\u{31350}', 2],
  ['emoji up to Unicode 16', '⌚🚀🧪🥲🫠🫨\u{1fae9}\u{1f3fd}', 2],
  ['marks, wide ones included', '\u0301\u1ab0\u20e3\u3099\u{1e944}', 0],
  ['joiners and selectors', '\u200b\u200d\ufe0f\ufeff\u{e0100}', 0],
  ['the later parts of a Hangul syllable', '\u1161\u11ab\ud7b0', 0],
])('%s', (_kind, characters, width) => {
  for (const character of characters)
    expect([character, widths.wcwidth(character.codePointAt(0))]).toEqual([character, width]);
});

test('a mark joins the cell before it, which keeps its width', () => {
  const after = (text) =>
    [...text].reduce((last, each) => widths.charProperties(each.codePointAt(0), last), 0);
  expect(['e', 'e\u0301', 'か', 'か\u3099\u0301', 'e\u0301か', '\u0301'].map(after)).toEqual([
    0b010, 0b011, 0b100, 0b101, 0b100, 0b001,
  ]);
});
