import { expect, test } from '../e2e/support/test';
import { startViewer } from '../e2e/support/viewers';
import { installProbes, median, report } from './support/measuring';

const CODE = `import { Composite, TableViewer } from 'mullion';
export class View { static inject = [Composite]; constructor(parent) {
  const textOf = (row, column) => column % 2 ? 'Item ' + ((row * 7919 + column) % 1000003) : String((row * 104729 + column) % 999983);
  const columns = Array.from({ length: 200 }, (_, index) => ({ label: 'Column ' + index, width: 110, getText: ({ n }) => textOf(n, index) }));
  const items = Array.from({ length: 1e6 }, (_, n) => ({ n }));
  kept.table = new TableViewer(parent, { label: 'Big', selects: 'cells', columns, getItems: () => items, getKey: ({ n }) => String(n), onSelectionChange() {} });
} }`;
const FRAME_MS = 16.7;

test('a table of a million rows and 200 columns', async ({ start, scratch }) => {
  const manifest = {
    views: [{ id: 'big', name: 'Big', class: 'View' }],
    perspectives: [{ id: 'big', name: 'Big', layout: { placeholders: ['big'] } }],
  };
  const app = await start(scratch.plugin('big', manifest, CODE), '--perspective', 'big');
  await app.run(({ page }) => page.showView('big').then(() => {}));
  await app.resize(1440, 900);
  await app.window.getByRole('gridcell').first().click();
  await installProbes(app.window);
  const costs = await app.run(async ({ kept: { table } }) => {
    const { element } = table;
    const list = element.querySelector('[role=treegrid]');
    const series = async (action) => {
      const times = [];
      for (let step = 0; step < 100; step++)
        times.push(await globalThis.frameCost(() => action(step)));
      return times;
    };
    // The browser would tell of the scrolling only in the next frame.
    const scroll = (left, top) => (
      element.scrollBy(left, top),
      element.dispatchEvent(new Event('scroll'))
    );
    const result = {
      'Scrolling down by three rows': await series(() =>
        list.dispatchEvent(
          new WheelEvent('wheel', { deltaY: 72, bubbles: true, cancelable: true }),
        ),
      ),
      'Scrolling sideways by 60 pixels': await series(() => scroll(60, 0)),
      'A jump of the scroll bar, with every cell new': await series(() => scroll(0, 70_000)),
      'The cursor going down': await series(() =>
        list.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' })),
      ),
      'A refresh': await series(() => table.refresh()),
    };
    const sorts = [];
    for (const column of [0, 1]) {
      let [longest, last, isSorting] = [0, performance.now(), true];
      const begun = last;
      void table.setSort({ column, descending: false }).then(() => (isSorting = false));
      while (isSorting) {
        await new Promise(requestAnimationFrame);
        [longest, last] = [Math.max(longest, performance.now() - last), performance.now()];
      }
      sorts.push({ longest, whole: last - begun });
    }
    return { result, sorts };
  });
  for (const [what, times] of Object.entries(costs.result))
    report(what, median(times), 'ms', /jump|refresh/.test(what) ? 50 : FRAME_MS);
  costs.sorts.forEach(({ longest, whole }, index) =>
    report(
      `The longest frame in a sort by ${index ? 'texts' : 'numbers'}, which takes ${Math.round(whole)} ms`,
      longest,
      'ms',
      50,
    ),
  );
});

/** The source answers in a later task, as one in another process does. */
const FETCHED = `
  const columns = Array.from({ length: 20 }, (_, index) => ({ label: 'Column ' + index, width: 110, getText: (row) => row[index] }));
  const rowOf = (row) => columns.map((_, index) => (index === 0 ? String(row) : 'Item ' + ((row * 7919 + index) % 1000003)));
  kept.requests = 0;
  kept.table = new TableViewer(parent, { label: 'Fetched', columns, getKey: (row) => row[0], onSelectionChange() {},
    source: { getCount: () => 1e8, async fetch({ start, count }) {
      kept.requests++;
      await new Promise((resolve) => setTimeout(resolve));
      return Array.from({ length: count }, (_, offset) => rowOf(start + offset));
    } } });`;

async function heapOf(app) {
  const session = await app.window.context().newCDPSession(app.window);
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + embedderHeapUsedSize) / 2 ** 20;
}

test('a fetched table of 100 million rows', async ({ start, scratch }) => {
  const app = await startViewer(start, scratch, FETCHED);
  await app.resize(1440, 900);
  await app.window.getByRole('gridcell', { name: '1', exact: true }).click();
  await installProbes(app.window);
  const { costs, dragRequests } = await app.run(async ({ kept }) => {
    const { element } = kept.table;
    const list = element.querySelector('[role=treegrid]');
    const series = async (action) => {
      const times = [];
      for (let step = 0; step < 200; step++) times.push(await globalThis.frameCost(action));
      return times;
    };
    const press = (key, more = {}) =>
      list.dispatchEvent(new KeyboardEvent('keydown', { key, ...more }));
    const wheel = () =>
      list.dispatchEvent(new WheelEvent('wheel', { deltaY: 72, bubbles: true, cancelable: true }));
    await kept.table.revealRow(5e7);
    const result = {
      'scrolling down by three rows': await series(wheel),
      'Page Down': await series(() => press('PageDown')),
    };
    press('a', { ctrlKey: true });
    result['scrolling with every row selected'] = await series(wheel);
    const before = kept.requests;
    result['a drag of the scroll bar'] = await series(() => {
      element.scrollBy(0, 15_000);
      // The browser would tell of the scrolling only in the next frame.
      element.dispatchEvent(new Event('scroll'));
    });
    return { costs: result, dragRequests: kept.requests - before };
  });
  for (const [what, times] of Object.entries(costs))
    report(`A fetched table, ${what}`, median(times), 'ms', FRAME_MS);
  report('A fetched table, the requests in a drag of 200 frames', dragRequests, 'requests', 10);

  /** Goes to rows all over the table, and gives those that did not show. */
  const visit = (from, to) =>
    app.run(
      async ({ kept: { table } }, [first, end]) => {
        const missed = [];
        for (let step = first; step < end; step++) {
          const row = (step * 61_803_399) % 1e8;
          await table.revealRow(row);
          const cell = table.element.querySelector(`[aria-rowindex="${row + 2}"] > *`);
          if (cell?.textContent !== String(row)) missed.push(row);
        }
        return missed;
      },
      [from, to],
    );
  // The first visits fill the cache.
  expect(await visit(0, 60)).toEqual([]);
  const full = await heapOf(app);
  expect(await visit(60, 360)).toEqual([]);
  report(
    'A fetched table, the growth of the heap over 300 jumps',
    (await heapOf(app)) - full,
    'MB',
    2,
  );
});
