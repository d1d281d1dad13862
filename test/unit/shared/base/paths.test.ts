import fc from 'fast-check';
import { Paths } from '../../../../shared/base/paths';

test('any bytes come back from their path as they were', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
    fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect([...Paths.toBytes(Paths.fromBytes(bytes))]).toEqual([...bytes]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('only the bytes that are not UTF-8 are escaped', () => {
  const bytes = Buffer.concat([Buffer.from('\ufeffé💀'), Buffer.from([0xfc, 0x2e])]);
  expect(Paths.fromBytes(bytes)).toBe('\ufeffé💀\udcfc.');
});
