import fc from 'fast-check';
import { createContent } from '../../../renderer/widgets/table/content';
import { PageCache } from '../../../renderer/widgets/table/page-cache';
import { RowRanges } from '../../../renderer/widgets/table/row-ranges';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const pass = (milliseconds = 0) => jest.advanceTimersByTimeAsync(milliseconds);
const numbers = (start, end) =>
  Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);

/**
 * A table of the numbers below `size`. Its source answers after 10 ms, and takes no notice of an
 * abort.
 */
function tableOf(size, more = {}) {
  const data = { size, error: undefined, requests: [] };
  const source = {
    pageSize: 100,
    async fetch({ start, count, sort }, signal) {
      data.requests.push({ start, count, sort, signal });
      const { error } = data;
      const rows = numbers(start, Math.min(start + count, data.size));
      await new Promise((resolve) => setTimeout(resolve, 10));
      if (error) throw new Error(error);
      return sort?.descending ? rows.map((row) => data.size - 1 - row) : rows;
    },
    ...more,
  };
  const options = { source, checkboxes: true, getKey: String };
  const { rows, fetcher, checks } = createContent<number>(options, () => show(top));
  let top = 0;
  function show(row) {
    top = Math.max(0, Math.min(row, rows.length - 20));
    fetcher.show(top, top + 20);
  }
  void rows.load();
  return { data, rows, fetcher, checks, show };
}

const counted = (size) => tableOf(size, { getCount: () => size });

test('the page cache stays bounded, and holds only answers that are still valid', async () => {
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.record({ want: fc.uniqueArray(fc.nat(15), { maxLength: 6 }) }) },
    { weight: 8, arbitrary: fc.record({ answer: fc.nat(), fails: fc.nat(5) }) },
    { weight: 1, arbitrary: fc.constantFrom({ call: 'outdate' }, { call: 'clear' }) },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 80 }), async (steps) => {
      const open = [];
      let [edition, wanted] = [0, []];
      const cache = new PageCache(
        {
          fetch: (page, signal) =>
            new Promise((resolve, reject) => open.push({ page, signal, edition, resolve, reject })),
          isPrecious: (page) => page % 3 === 0,
          arrived: () => cache.request(),
          failed: () => cache.request(),
        },
        4,
      );
      const answer = async (index, fails) => {
        const [request] = open.splice(index % open.length, 1);
        if (fails) request?.reject(new Error('No.'));
        else request?.resolve([request.page, request.edition]);
        await pass();
      };
      for (const { want, call, answer: index, fails } of steps) {
        if (want) wanted = want;
        if (call) edition++;
        if (call) cache[call]();
        cache.want(wanted);
        cache.request();
        if (index !== undefined) await answer(index, fails === 0);
        const live = open.filter(({ signal }) => !signal.aborted).map(({ page }) => page);
        expect(live.length).toBeLessThanOrEqual(4);
        expect(live).toEqual([...new Set(live)].filter((page) => wanted.includes(page)));
        expect(cache.loaded().length).toBeLessThanOrEqual(Math.max(4, wanted.length));
        for (const page of cache.loaded().filter((each) => cache.isCurrent(each)))
          expect(cache.itemsOf(page)).toEqual([page, edition]);
      }
      cache.forgetErrors();
      cache.request();
      while (open.length > 0) await answer(0, false);
      expect(wanted.map((page) => cache.itemsOf(page))).toEqual(
        wanted.map((page) => [page, edition]),
      );
    }),
    { seed: 5, numRuns: 40 },
  );
});

test('ranges of rows agree with a set, and never touch', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(40), fc.nat(8)), { maxLength: 30 });
  fc.assert(
    fc.property(steps, (changes) => {
      const [ranges, set] = [new RowRanges(), new Set<number>()];
      for (const [adds, start, count] of changes) {
        const method = adds ? 'add' : 'delete';
        ranges[method](start, start + count);
        for (const row of numbers(start, start + count)) set[method](row);
      }
      const runs = ranges.toArray();
      expect(runs.flatMap(({ start, count }) => numbers(start, start + count))).toEqual(
        [...set].sort((a, b) => a - b),
      );
      expect(runs.length).toBe([...set].filter((row) => !set.has(row - 1)).length);
    }),
    { seed: 7 },
  );
});

test('a run of jumps asks only for where it begins and where it ends', async () => {
  const { data, rows, show } = counted(1e8);
  await pass(200);
  data.requests.length = 0;
  for (let jump = 1; jump <= 50; jump++) {
    show(jump * 1e6 + 40);
    await pass(5);
  }
  await pass(200);
  expect(data.requests.map(({ start, signal }) => [start, signal.aborted])).toEqual([
    [1e6, true],
    [50e6, false],
  ]);
  expect([rows.itemAt(1e6 + 40), rows.itemAt(50e6 + 40)]).toEqual([undefined, 50e6 + 40]);
});

test('memory is bounded, and the selected rows are the last to go', async () => {
  const { rows, fetcher, show } = counted(1e8);
  await pass(10);
  rows.moveTo(3, 'only');
  rows.moveTo(5040, 'toggle');
  for (let page = 0; page < 300; page++) {
    show(page * 1000 + 40);
    await pass(200);
  }
  expect([[...fetcher.loaded()].length, rows.selection()]).toEqual([10_000, [3, 5040]]);
  rows.selectAll();
  rows.moveTo(7, 'toggle');
  expect(rows.selectedRanges()).toEqual([
    { start: 0, count: 7 },
    { start: 8, count: 1e8 - 8 },
  ]);
});

test.each([0, 1, 100, 250, 300])('without a count, %i rows grow until they end', async (size) => {
  const { rows, show } = tableOf(size);
  expect([rows.length, rows.isLengthKnown]).toEqual([1, false]);
  for (let round = 0; round < 5; round++) {
    rows.moveTo(rows.length - 1, 'only');
    show(Infinity);
    await pass(200);
    if (rows.isLengthKnown) break;
  }
  expect([rows.length, rows.isLengthKnown]).toEqual([size, true]);
  expect(rows.selection()).toEqual(size === 0 ? [] : [rows.cursor]);
});

test('rows do not wait for a slow count, and a count from before a refresh is ignored', async () => {
  const answers = [];
  const { rows } = tableOf(1e6, {
    getCount: () => new Promise((resolve) => answers.push(resolve)),
  });
  await pass(10);
  expect([rows.itemAt(0), rows.length]).toEqual([0, 101]);
  void rows.load();
  answers[1](1e6);
  answers[0](5);
  await pass(10);
  expect([rows.length, rows.isLengthKnown]).toEqual([1e6, true]);
});

test('the end of rows that have shrunk is found without walking back through a million pages', async () => {
  const { data, rows, fetcher, show } = tableOf(1e8);
  void fetcher.seek(9e7);
  await pass(200);
  show(9e7);
  await pass(200);
  Object.assign(data, { size: 12_345, requests: [] });
  void rows.load();
  await pass(5000);
  expect([rows.length, rows.itemAt(12_344)]).toEqual([12_345, 12_344]);
  expect(data.requests.length).toBeLessThan(100);
});

test('a refresh keeps the old rows until the new ones arrive, and a sort does not', async () => {
  const { rows } = counted(1000);
  await pass(10);
  rows.moveTo(2, 'only');
  void rows.load();
  expect(rows.selection()).toEqual([2]);
  await pass(5);
  rows.setOrdering({ column: 0, descending: true, keyOf: () => 0 });
  void rows.arrange();
  await pass(5);
  expect([rows.itemAt(0), rows.selectedRanges()]).toEqual([undefined, []]);
  await pass(5);
  expect(rows.itemAt(0)).toBe(999);
});

test('a failed range is not asked for again until Retry', async () => {
  const { data, rows, fetcher, show } = counted(1000);
  await pass(10);
  Object.assign(data, { error: 'Offline.', requests: [] });
  show(490);
  await pass(1000);
  show(491);
  expect(fetcher.failureBetween(491, 511)).toEqual({ start: 400, count: 200, message: 'Offline.' });
  expect(data.requests).toHaveLength(2);
  data.error = undefined;
  fetcher.retry();
  await pass(10);
  expect([fetcher.failureBetween(491, 511), rows.itemAt(500)]).toEqual([undefined, 500]);
});

test('a source that breaks its contract gets a message', async () => {
  const { fetcher } = tableOf(0, { fetch: () => ({ rows: [] }) });
  await pass();
  expect(fetcher.failureBetween(0, 1).message).toContain('did not return an array');
  expect(() => tableOf(0, { pageSize: 0 })).toThrow('pageSize must be a whole number');
});

test('reading ranges fetches what is missing, and stops when the rows change', async () => {
  const { data, rows, fetcher } = counted(1000);
  await pass(10);
  const ranges = [
    { start: 98, count: 4 },
    { start: 150, count: 1 },
  ];
  const read = () => fetcher.read(ranges, new AbortController().signal, () => {});
  const reading = read();
  await pass(100);
  expect([await reading, data.requests.length]).toEqual([[98, 99, 100, 101, 150], 2]);
  const overtaken = read();
  void rows.load();
  await expect(overtaken).rejects.toThrow('The rows changed');
});

test('stopping aborts every request, and nothing is asked for afterwards', async () => {
  const { data, rows } = counted(1000);
  const loading = rows.arrange();
  rows.stop();
  await Promise.all([loading, rows.load()]);
  expect(data.requests.map(({ signal }) => signal.aborted)).toEqual([true]);
});

test('checking all rows takes no keys, and a short table knows when all are checked', async () => {
  const { rows, checks } = counted(3);
  await pass(10);
  checks.set(['0', '1'], true);
  expect(checks.overall()).toBe('mixed');
  checks.setRow(2, true);
  expect([checks.overall(), checks.keys()]).toEqual(['checked', { only: ['0', '1', '2'] }]);
  checks.setAll(false);
  rows.selectAll();
  await checks.setSelected(undefined, jest.fn());
  checks.setRow(1, false);
  expect([checks.keys(), checks.checkedItems()]).toEqual([{ allExcept: ['1'] }, [0, 2]]);
});
