import { textOf } from '../../../../../plugins/languages/client/positions';
import { symbolPositionOf } from '../../../../../plugins/languages/queries/symbol-position';

const TEXT = textOf('first\n  subtotal = total + cart.total;');

test.each([
  [{ column: 4 }, 3],
  [{ symbol: 'total' }, 13],
  [{ symbol: 'total', column: 24 }, 26],
  [{ symbol: 'cart.total' }, 26],
])('%j is at character %d', (place, character) => {
  expect(symbolPositionOf(TEXT, { line: 2, ...place })).toEqual({ line: 1, character });
});

test.each([
  [{ line: 3, column: 1 }, 'the text ends on line 2'],
  [{ line: 1, column: 7 }, 'Line 1 has no column 7. It reads: first'],
  [{ line: 1, symbol: 'firs' }, '"firs" is not on line 1. It reads: first'],
  [{ line: 1 }, 'Give "symbol" or "column"'],
])('%j is refused', (place, message) => {
  expect(() => symbolPositionOf(TEXT, place)).toThrow(message);
});
