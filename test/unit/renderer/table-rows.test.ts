import fc from 'fast-check';
import { tabSeparated } from '../../../renderer/widgets/table/copying';
import { naturalKey } from '../../../renderer/widgets/table/sorting';
import { TableRows } from '../../../renderer/widgets/table/table-rows';

async function rowsOf(items, ordering?) {
  const source = { items, getItems: () => source.items, getKey: ({ key }) => String(key) };
  const rows = Object.assign(new TableRows(source, () => {}), { ordering });
  await rows.load();
  return {
    rows,
    source,
    shown: () => Array.from({ length: rows.length }, (_, row) => rows.itemAt(row)),
  };
}

test('sorting is stable both ways, over any number of slices', async () => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 5000, size: 'max' });
  await fc.assert(
    fc.asyncProperty(values, fc.boolean(), async (numbers, descending) => {
      const items = numbers.map((value, key) => ({ key, value }));
      const { shown } = await rowsOf(items, { keyOf: ({ value }) => value, descending });
      expect(shown()).toEqual(
        items.toSorted((a, b) => (descending ? b.value - a.value : a.value - b.value)),
      );
    }),
    { seed: 3, numRuns: 15 },
  );
});

test('texts sort as people expect', async () => {
  const expected = ['-2', '1.5', '9', '10', 'a2', 'A10', 'Émile', 'Eva', 'zoe', ''];
  const items = expected.toReversed().map((key) => ({ key }));
  const { shown } = await rowsOf(items, { keyOf: ({ key }) => naturalKey(key), descending: false });
  expect(shown().map(({ key }) => key)).toEqual(expected);
});

test('the selection and the cursor follow their keys to the new objects', async () => {
  const make = (keys) => [...keys].map((key) => ({ key }));
  const { rows, source } = await rowsOf(make('abcd'));
  rows.moveTo(1, 'only');
  rows.moveTo(2, 'range');
  source.items.splice(0, 4, ...make('xcab'));
  await rows.load();
  expect(rows.selection().map((item) => source.items.indexOf(item))).toEqual([1, 3]);
  expect([rows.cursor, rows.anchor]).toEqual([1, 3]);
  rows.filter = ({ key }) => key !== 'c';
  await rows.arrange();
  expect(rows.selection()).toEqual([{ key: 'b' }]);
});

test('a slow load cannot undo a later one, and a failure shows', async () => {
  const { rows, source, shown } = await rowsOf([]);
  let finish;
  source.items = new Promise((resolve) => (finish = resolve));
  const slow = rows.load();
  source.items = [{ key: 'new' }];
  await rows.load();
  finish([{ key: 'old' }]);
  await slow;
  expect(shown()).toEqual([{ key: 'new' }]);
  source.items = Promise.reject(new Error('offline'));
  await rows.load();
  expect([rows.length, rows.error]).toEqual([0, 'offline']);
});

test('cells are copied as spreadsheets read them, up to a limit', () => {
  const texts = (item) => (column) => item[column];
  expect(
    tabSeparated(
      [
        ['a\tb', '"q"'],
        ['5" nail', 'x\ny'],
      ],
      [0, 1],
      texts,
    ),
  ).toBe('"a\tb"\t"""q"""\n5" nail\t"x\ny"');
  expect(tabSeparated([['x\ny']], [0], texts)).toBe('x\ny');
  expect(() => tabSeparated(Array(1e6), [0, 1, 2], texts)).toThrow('3,000,000 cells are too many');
});
