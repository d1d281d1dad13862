import { test } from '../e2e/support/test';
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
