import { expect, frames, test } from './support/test';
import { expectAccessibleViewer, startViewer } from './support/viewers';

/**
 * The source waits while `kept.gate` is a pending promise, and fails while there is a `kept.error`.
 */
const tableOf = (size, { counts = true, more = '' } = {}) => `
  Object.assign(kept, { requests: [], names: {}, firstId: 0 });
  kept.table = new TableViewer(parent, { label: 'Orders', ${more} getKey: ({ id }) => String(id),
    onSelectionChange: (items) => (kept.selected = items),
    columns: [
      { label: 'Id', width: 110, align: 'end', getText: ({ id }) => String(id) },
      { label: 'Name', getText: ({ name }) => name, setText: (row, text) => { kept.names[row.id] = text; return kept.table.refresh(); } },
    ],
    source: {
      getCount: async () => ${counts ? size : undefined},
      async fetch({ start, count, sort }, signal) {
        kept.requests.push({ start, sort, signal });
        await kept.gate;
        if (kept.error) throw new Error(kept.error);
        return Array.from({ length: Math.max(0, Math.min(count, ${size} - start)) }, (_, offset) => {
          const id = sort?.descending ? ${size} - 1 - start - offset : kept.firstId + start + offset;
          return { id, name: kept.names[id] ?? 'Order ' + id };
        });
      },
    } });`;

const cell = (app, name) => app.window.getByRole('gridcell', { name: String(name), exact: true });
const grid = (app) => app.window.getByRole('treegrid');
const expectInSight = (app, id) => expect(cell(app, `Order ${id}`)).toBeInViewport({ ratio: 0.95 });
const hold = (app) =>
  app.run(({ kept }) => {
    kept.gate = new Promise((resolve) => (kept.release = resolve));
  });
const release = (app) => app.run(({ kept }) => kept.release());

test('keys, the wheel and code reach any of 100 million rows', async ({ start, scratch }) => {
  const app = await startViewer(start, scratch, tableOf(1e8));
  const { keyboard, mouse } = app.window;
  await expect(grid(app)).toHaveAttribute('aria-rowcount', '100000001');
  await cell(app, 1).click();
  await keyboard.press('ControlOrMeta+End');
  await expectInSight(app, 99_999_999);
  await expect(app.window.getByRole('row').last()).toHaveAttribute('aria-rowindex', '100000001');
  expect(await app.run(({ kept }) => kept.selected[0].id)).toBe(99_999_999);

  expect(await app.run(({ kept }) => kept.table.revealRow(1e8))).toBe(false);
  expect(await app.run(({ kept }) => kept.table.revealRow(61_234_567))).toBe(true);
  await expectInSight(app, 61_234_567);
  const { y } = await cell(app, 61_234_567).boundingBox();
  await mouse.wheel(0, -24);
  await expect.poll(async () => (await cell(app, 61_234_566).boundingBox())?.y).toBe(y);

  await keyboard.press('ArrowRight');
  await keyboard.type('Urg');
  // The refresh moves the edited row down by two.
  await app.run(({ kept }) => {
    kept.firstId = -2;
    return kept.table.refresh();
  });
  await keyboard.type('ent\n');
  await expect(cell(app, 'Urgent')).toBeVisible();
  await expect.poll(() => app.run(({ kept }) => kept.selected[0]?.id)).toBe(61_234_568);
  expect(await app.run(({ kept }) => kept.names)).toEqual({ 61_234_567: 'Urgent' });
});

test('a drag of the scroll bar reaches both ends, and aborts what it passes', async ({
  start,
  scratch,
}) => {
  const app = await startViewer(start, scratch, tableOf(1e8));
  const { mouse } = app.window;
  await expectInSight(app, 0);
  await hold(app);
  const { x, y, width, height } = await app.window.locator('.m-table').boundingBox();
  await mouse.move(x + width - 6, y + 14);
  await mouse.down();
  await mouse.move(x + width - 6, y + height, { steps: 40 });
  await mouse.up();
  const open = () =>
    app.run(({ kept }) =>
      kept.requests
        .filter(({ start, signal }) => start > 0 && !signal.aborted)
        .map(({ start }) => start),
    );
  await expect.poll(open).toEqual([99_999_800]);
  await release(app);
  await expectInSight(app, 99_999_999);

  // Row 2 is less than a pixel of the bar away from the top.
  await app.run(({ kept }) => kept.table.revealRow(2));
  await mouse.move(x + width - 6, y + 14);
  await mouse.down();
  await mouse.move(x + width - 6, y - 10, { steps: 4 });
  await mouse.up();
  await expectInSight(app, 0);
});

test('the source sorts, and an answer in an earlier order never shows', async ({
  start,
  scratch,
}) => {
  const app = await startViewer(start, scratch, tableOf(1e8));
  await app.run(({ kept }) => kept.table.revealRow(5000));
  await hold(app);
  const header = app.window.getByRole('columnheader', { name: 'Id' });
  await header.click();
  await expect.poll(() => app.run(({ kept }) => kept.requests.some(({ sort }) => sort))).toBe(true);
  await app.window.keyboard.press('Alt+ArrowDown');
  await expect(header).toHaveAttribute('aria-sort', 'descending');
  await release(app);
  await expect(app.window.getByRole('gridcell').first()).toHaveText('99999999');
  expect(
    await app.run(({ kept }) =>
      kept.requests
        .filter(({ sort }) => sort)
        .map(({ start, sort, signal }) => [start, sort, signal.aborted]),
    ),
  ).toEqual([
    [0, { column: 0, descending: false }, true],
    [0, { column: 0, descending: true }, false],
  ]);
  expect(await app.run(({ kept }) => kept.selected)).toEqual([]);
});

test('without a count, the table grows until a short page ends it', async ({ start, scratch }) => {
  const app = await startViewer(start, scratch, tableOf(450, { counts: false }));
  await cell(app, 1).click();
  await expect(grid(app)).toHaveAttribute('aria-rowcount', '-1');
  await app.window.keyboard.press('ControlOrMeta+End');
  await expectInSight(app, 200);
  await app.window.mouse.wheel(0, 10_000);
  await expectInSight(app, 400);
  await expect(grid(app)).toHaveAttribute('aria-rowcount', '451');
  await app.window.keyboard.press('ControlOrMeta+End');
  await expectInSight(app, 449);
});

test('revealRow finds a row far beyond the known ones, and the scroll bar follows', async ({
  start,
  scratch,
}) => {
  const app = await startViewer(start, scratch, tableOf(1e8, { counts: false }));
  expect(await app.run(({ kept }) => kept.table.revealRow(2e8))).toBe(false);
  expect(await app.run(({ kept }) => kept.table.revealRow(7e7))).toBe(true);
  await frames(app.window);
  await expectInSight(app, 7e7);
  const share = await app.window
    .locator('.m-table')
    .evaluate((table) => table.scrollTop / table.scrollHeight);
  expect(share).toBeGreaterThan(0.99);
});

test('Copy fetches the selected rows, and refuses too many at once', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const refusal = /100,000,000 rows are too many to copy\. The limit is 100,000\./;
  expectedErrors.push(refusal);
  const app = await startViewer(start, scratch, tableOf(1e8));
  const { keyboard } = app.window;
  await app.run(({ kept }) => kept.table.revealRow(1500));
  await cell(app, 1500).click();
  await keyboard.press('Shift+Home');
  await keyboard.press('ControlOrMeta+c');
  const lines = Array.from({ length: 1501 }, (_, id) => `${id}\tOrder ${id}`);
  await expect.poll(async () => (await app.copied()).split(/\r?\n/)).toEqual(lines);

  const requests = await app.run(({ kept }) => kept.requests.length);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.press('ControlOrMeta+c');
  await expect(app.window.getByRole('alert')).toContainText(refusal);
  expect(
    await app.run(({ kept }) => [kept.requests.length, kept.table.getSelectedRanges()]),
  ).toEqual([requests, [{ start: 0, count: 1e8 }]]);
});

test('check boxes cover rows that were never fetched', async ({ start, scratch }) => {
  const app = await startViewer(start, scratch, tableOf(1e8, { more: 'checkboxes: true,' }));
  const { keyboard } = app.window;
  const box = (name) => app.window.getByRole('checkbox', { name, exact: true });
  const keys = () => app.run(({ kept }) => kept.table.getCheckedKeys());
  await app.run(({ kept }) => kept.table.revealRow(999));
  await cell(app, 'Order 999').click();
  await keyboard.press('Shift+Home');
  await keyboard.press('Space');
  await expect.poll(async () => (await keys()).only.length).toBe(1000);

  await keyboard.press('ControlOrMeta+a');
  await keyboard.press('Space');
  await keyboard.press('ControlOrMeta+End');
  await box('99999998').click();
  await expect(box('99999999')).toBeChecked();
  await expect(box('All rows')).toHaveAttribute('aria-checked', 'mixed');
  expect(await keys()).toEqual({ allExcept: ['99999998'] });
});

for (const theme of ['light', 'dark']) {
  test(`rows wait as placeholders, and a failure offers Retry, in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    const app = await startViewer(
      start,
      scratch,
      tableOf(1e8, { more: 'checkboxes: true,' }),
      theme,
    );
    const { keyboard } = app.window;
    await cell(app, 'Order 1').click();
    await hold(app);
    await app.run(({ kept }) => void kept.table.revealRow(204));
    await expect(app.window.locator('[aria-rowindex="206"]')).toHaveAttribute('aria-busy', 'true');
    await expectAccessibleViewer(app);

    await app.run(({ kept }) => (kept.error = 'The connection was lost.'));
    await release(app);
    const alert = app.part('data').getByRole('alert');
    await expect(alert).toHaveText('Rows 201 to 400 could not be loaded: The connection was lost.');
    await expect(alert).toBeInViewport({ ratio: 0.95 });
    await expectAccessibleViewer(app);

    // In a narrow view the message wraps, so that the reason still shows.
    await app.run(({ kept }) => kept.table.element.style.setProperty('width', '300px'));
    await expect.poll(async () => (await alert.boundingBox()).height).toBeGreaterThan(24);
    await expectAccessibleViewer(app);

    await app.run(({ kept }) => (kept.error = 'Still offline.'));
    await app.window.getByRole('button', { name: 'Retry' }).click();
    await expect(alert).toContainText('Still offline.');
    await app.run(({ kept }) => (kept.error = 'Not yet.'));
    await keyboard.press('Enter');
    await expect(alert).toContainText('Not yet.');
    await app.run(({ kept }) => (kept.error = undefined));
    await keyboard.press('Tab');
    await expect(app.window.getByRole('button', { name: 'Retry' })).toBeFocused();
    await keyboard.press('Enter');
    await expectInSight(app, 204);
    await expect(grid(app)).toBeFocused();
  });
}
