import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, PROJECT, sample, test } from './support/test';

const copyOf = (scratch, name) => {
  fs.cpSync(`${PROJECT}/samples/${name}`, scratch.path('plugins', name), { recursive: true });
  return scratch.path('plugins', name);
};

test('a plugin extends another as it comes, changes and goes, and the Plugins view says so', async ({
  start,
  scratch,
}) => {
  const app = await start(sample('charts'), '--plugins', scratch.folder('plugins'));
  await app.choose('Window', 'Show View', 'Samples', 'Chart');
  const view = app.part('sample.charts.view');
  await expect(view.getByRole('img', { name: 'Bar chart' })).toBeVisible();
  await view.evaluate((element) => (element.dataset.first = ''));
  const pie = copyOf(scratch, 'pie-chart');
  await view.getByRole('combobox').selectOption('Pie');
  await expect(view.getByRole('img', { name: 'Pie chart' })).toBeVisible();
  scratch.folder('plugins/pie-chart', {
    'index.ts': scratch.read('plugins/pie-chart/index.ts').replace('Pie chart', 'Round chart'),
  });
  await expect(view.getByRole('img', { name: 'Round chart' })).toBeVisible();
  await expect(view).toHaveAttribute('data-first');

  await app.run(({ page }) => page.showView('mullion.plugins').then(() => {}));
  await app.window.getByRole('searchbox', { name: 'Filter the plugins' }).fill('sample.pie');
  await expect(app.part('mullion.plugins').getByRole('row')).toContainText([
    'Extension Points',
    /Chart kinds.*2 entries, declared by sample.charts/,
    'Pie Chart',
  ]);
  await app.tab('Chart').click();
  fs.rmSync(pie, { recursive: true });
  await expect(view.getByRole('option')).toHaveText(['Bars']);
  await expect(view.getByRole('img', { name: 'Bar chart' })).toBeVisible();
});

test('a wrong entry is named by the check and in Problems, and the others count', async ({
  start,
  scratch,
}) => {
  copyOf(scratch, 'charts');
  const manifest = `{ "id": "acme.more", "name": "More", "version": "1.0.0", "main": "index.cjs", "extensions": {
    "sample.charts.kinds": [
      { "id": "a", "name": 5, "class": "Dots" },
      { "id": "b", "name": "Dots", "class": "Dots" }],
    "mullion.text.languages": [{ "id": "x", "name": "X", "grammar": "none.json" }],
    "sample.charts.kind": [{}] } }`;
  const code = "exports.Dots = class { draw = (values) => '.'.repeat(values.length) };";
  const more = scratch.folder('plugins/more', { 'plugin.json': manifest, 'index.cjs': code });
  const args = [
    `${PROJECT}/dist/windowless.js`,
    '--user-data-dir',
    scratch.path('user-data'),
    '--check-plugin',
    more,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const wrong = 'extensions.sample.charts.kinds[0].name: must be text in double quotes.';
  expect([
    status,
    ...stderr
      .trim()
      .split('\n')
      .map((line) => line.slice(more.length + 1)),
  ]).toEqual([
    1,
    `plugin.json:3:28 ${wrong}`,
    'plugin.json:5:69 extensions.mullion.text.languages[0].grammar: the file none.json does not exist.',
  ]);
  expect(stdout).toContain('Did you mean "sample.charts.kinds"?');

  const app = await start('--plugins', scratch.path('plugins'));
  await app.choose('Window', 'Show View', 'Samples', 'Chart');
  await expect(app.part('sample.charts.view').getByRole('option')).toHaveText(['Dots', 'Bars']);
  await expect(app.part('sample.charts.view')).toContainText('.....');
  await app.run(({ page }) => page.showView('mullion.problems').then(() => {}));
  await expect(app.part('mullion.problems').getByRole('treeitem')).toContainText([
    'plugin.json',
    `${wrong}3:28`,
  ]);
});
