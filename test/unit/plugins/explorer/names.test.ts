import fc from 'fast-check';
import { copiedPath } from '../../../../plugins/explorer/copied-path';
import { EditableName } from '../../../../plugins/explorer/editable-name';
import { entryNamed, validateName, freeName } from '../../../../plugins/explorer/names';

test('every name comes back from a field that trims and drops line breaks', () => {
  const unit = fc.constantFrom(...' \n\r\t\xa0\x7f␣↵␤a$&', '\udcfc');
  fc.assert(
    fc.property(fc.string({ unit }), (name) => {
      const editable = new EditableName(name);
      expect(editable.text).toHaveLength(name.length);
      expect(editable.nameOf(editable.text.replace(/[\r\n]/g, '').trim())).toBe(name);
    }),
  );
  expect(new EditableName(' a b\nc ').text).toBe('␣a b↵c␣');
});

test('a name may keep a control character, but not gain one', () => {
  expect(validateName('a\nc', '/w', 'a\nb')).toBeUndefined();
  expect(validateName('a\tc', '/w', 'a\nb')).toMatch('control characters');
});

test('a byte that is not UTF-8 counts as one', () => {
  expect(validateName('\udcfc'.repeat(255), '/w')).toBeUndefined();
  expect(validateName('\udcfc'.repeat(256), '/w')).toMatch('too long');
});

test('a typed name means its own spelling first, and else the other normalisation', () => {
  const [composed, decomposed] = [{ name: '\xe9' }, { name: 'e\u0301' }];
  expect(entryNamed('\xe9', [decomposed, composed])).toBe(composed);
  expect(entryNamed('\xe9', [decomposed])).toBe(decomposed);
  expect(entryNamed('e', [decomposed])).toBeUndefined();
});

test('a copy keeps its spelling, and fits the disk', () => {
  expect(freeName('e\u0301.txt', false, new Set(['\xe9.txt']), '/w')).toBe('e\u0301 copy.txt');
  const long = `${'é'.repeat(125)}.txt`;
  expect(freeName(long, false, new Set([long]), '/w')).toBe(`${'é'.repeat(123)} copy.txt`);
});

test('a copied path is quoted only if the clipboard cannot hold it', () => {
  expect(copiedPath(`/w/it's \\ 😀\n`)).toBe(`/w/it's \\ 😀\n`);
  expect(copiedPath(`/w/it's \\ 😀\n\udcfc`)).toBe(`$'/w/it\\'s \\\\ 😀\\x0a\\xfc'`);
});
