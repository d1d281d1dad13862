import fc from 'fast-check';
import { compareAscii } from '../../../../shared/l10n/ascii-order';

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

test.each(['en', 'en-US', 'de', 'de-AT'])(
  'in %s, ASCII texts have the collator’s order',
  (locale) => {
    const collator = new Intl.Collator(locale, { numeric: true });
    const agrees = (a, b) => compareAscii(a, b, locale) === Math.sign(collator.compare(a, b));
    expect(
      PRINTABLE.flatMap((a) => PRINTABLE.filter((b) => !agrees(a, b)).map((b) => a + b)),
    ).toEqual([]);
    const text = fc.string({ unit: fc.constantFrom(...'aAbB0019._- '), maxLength: 6 });
    fc.assert(
      fc.property(text, text, text, (start, a, b) => agrees(start + a, start + b)),
      { seed: 1, numRuns: 5000 },
    );
  },
);

test('other letters, and languages with an order of their own, are left to the collator', () => {
  expect([compareAscii('ä', 'b', 'de'), compareAscii('ch', 'h', 'cs')]).toEqual([
    undefined,
    undefined,
  ]);
});
