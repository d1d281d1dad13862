import fs from 'node:fs';
import { centre, drag, expect, PROJECT, test } from './support/test';

const PEOPLE = 'Name,Age\r\nCleo,9\r\n"Abel, Jr.",31\r\nBea,100\r\n';
const cells = (app) => app.window.getByRole('gridcell');
const cell = (app, name) => app.window.getByRole('gridcell', { name, exact: true });

async function startCsv(start, scratch) {
  fs.cpSync(`${PROJECT}/samples/csv`, scratch.path('csv'), { recursive: true });
  return start(
    `${scratch.folder('w', { 'a.csv': PEOPLE })}/a.csv`,
    '--plugins',
    scratch.path('csv'),
  );
}

test('an editor on a document has Undo, Redo, Save As and Revert with no code, also after a reload', async ({
  start,
  scratch,
}) => {
  const app = await startCsv(start, scratch);
  const { keyboard } = app.window;
  await cell(app, '9').click();
  await keyboard.type('10\n32\n');
  await expect(cells(app)).toHaveText(['Cleo', '10', 'Abel, Jr.', '32', 'Bea', '100']);
  await keyboard.press('ControlOrMeta+z');
  await expect(cell(app, '31')).toBeVisible();

  scratch.folder('csv', {
    'index.ts': scratch.read('csv/index.ts').replace('label: input.getName()', "label: 'Reloaded'"),
  });
  await expect(app.window.getByRole('treegrid', { name: 'Reloaded' })).toBeVisible();
  await app.choose('Edit', 'Redo');
  await expect(cell(app, '32')).toBeVisible();
  await app.answerPicker(scratch.path('w/b.csv'));
  await app.choose('File', 'Save As');
  await expect(app.tab('b.csv')).not.toHaveAttribute('data-dirty');
  expect([scratch.read('w/a.csv'), scratch.read('w/b.csv')]).toEqual([
    PEOPLE,
    PEOPLE.replace('9', '10').replace('31', '32'),
  ]);
  await app.choose('Edit', 'Undo');
  await app.choose('Edit', 'Undo');
  await expect(cell(app, '9')).toBeVisible();
  await app.choose('File', 'Revert');
  await app.answer('Drop Changes');
  await expect(cell(app, '32')).toBeVisible();
});

test('columns sort and resize and stay so, and a block of cells is copied', async ({
  start,
  scratch,
}) => {
  let app = await startCsv(start, scratch);
  const header = (name) => app.window.getByRole('columnheader', { name });
  await header('Age').click();
  await header('Age').click();
  await expect(cells(app)).toHaveText(['Bea', '100', 'Abel, Jr.', '31', 'Cleo', '9']);
  const edge = await centre(header('Name'), 0.98);
  await drag(app.window, edge, { ...edge, x: edge.x + 50 });
  await expect(cell(app, 'Bea')).toHaveCSS('width', '170px');

  await drag(app.window, await centre(cell(app, 'Cleo')), await centre(cell(app, '9')));
  await app.window.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => app.copied()).toBe('Cleo\t9');
  await drag(app.window, await centre(cell(app, 'Bea')), await centre(cell(app, '31')));
  await app.window.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => app.copied()).toBe('Bea\t100\nAbel, Jr.\t31');
  await app.window.keyboard.press('ArrowDown');
  await app.choose('Edit', 'Copy');
  await expect.poll(() => app.copied()).toBe('9');

  await app.quit();
  app = await start('--plugins', scratch.path('csv'));
  await expect(header('Age')).toHaveAttribute('aria-sort', 'descending');
  await expect(cells(app).first()).toHaveText('Bea');
  await expect(header('Name')).toHaveCSS('width', '170px');
});

test('a million rows and 200 columns can be reached, with few cells in the DOM', async ({
  start,
  scratch,
}) => {
  const code = `import { Composite, element, TableViewer } from 'mullion';
    export class View { static inject = [Composite]; constructor(parent) {
      const columns = Array.from({ length: 200 }, (_, index) => ({ label: 'C' + index, width: 110, getText: ({ n }) => n + ':' + index }));
      columns[1].getContent = ({ n }) => element('button', {}, 'Button ' + n);
      columns[199].setText = () => Promise.reject(new Error('Not that.'));
      kept.table = new TableViewer(parent, { label: 'Big', columns, getKey: ({ n }) => String(n),
        getItems: () => (kept.items = Array.from({ length: 1e6 }, (_, n) => ({ n }))),
        onSelectionChange: (items) => (kept.selected = items) });
    } }`;
  const app = await start(
    scratch.plugin('big', { views: [{ id: 'big', name: 'Big', class: 'View' }] }, code),
  );
  await app.run(({ page }) => page.showView('big').then(() => {}));
  const { keyboard, mouse } = app.window;
  await expect(app.window.getByRole('button', { name: 'Button 2', exact: true })).toBeVisible();
  await expect(cell(app, '0:0')).toHaveCSS('width', '110px');
  await cell(app, '0:0').click();
  await keyboard.press('End');
  await keyboard.press('ControlOrMeta+ArrowRight');
  await expect(cell(app, '999999:199')).toBeInViewport({ ratio: 0.95 });
  await expect(app.window.getByRole('columnheader', { name: 'C199' })).toBeInViewport({
    ratio: 0.95,
  });
  expect(await cells(app).count()).toBeLessThan(1000);

  await keyboard.type('x\n');
  await expect(app.part('big').getByRole('alert')).toHaveText('Not that.');
  await expect(app.part('big').getByRole('alert')).toBeInViewport({ ratio: 0.9 });
  await keyboard.press('Escape');
  expect(
    await app.run(({ kept }) =>
      kept.table.refresh().then(() => kept.selected[0] === kept.items[999_999]),
    ),
  ).toBe(true);

  const { y } = await cell(app, '999999:199').boundingBox();
  await mouse.wheel(0, -240);
  await expect.poll(async () => (await cell(app, '999989:199').boundingBox())?.y).toBe(y);
  await app
    .part('big')
    .locator('.m-table')
    .evaluate((scroller) => scroller.scrollTo(0, 0));
  await expect(cell(app, '0:0')).toBeInViewport({ ratio: 0.95 });
});

test('a tree’s columns keep their widths too, and its selection gets the new objects', async ({
  start,
}) => {
  const app = await start();
  const seen = await app.run(async ({ m, window }) => {
    const shell = new m.Shell(window.getShell());
    const told = [];
    let edition = 0;
    const tree = new m.TreeViewer(shell, {
      ...{
        label: 'Wide',
        hasChildren: () => false,
        getKey: () => 'a',
        getLabel: () => ({ text: 'a' }),
      },
      columns: Array.from({ length: 30 }, () => ({ label: 'C', width: 110 })),
      getChildren: () => [{ edition: ++edition }],
      onSelectionChange: ([item]) => told.push(item.edition),
    });
    void shell.open();
    await tree.reveal(['a']);
    await tree.refresh();
    return {
      told: [...new Set(told)],
      edition,
      width: tree.element.querySelector('[role=columnheader]').offsetWidth,
    };
  });
  expect(seen).toEqual({
    told: [seen.edition - 1, seen.edition],
    edition: seen.edition,
    width: 110,
  });
});
