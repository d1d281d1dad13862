import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, test } from './support/test';

const view = (app) => app.part('mullion.properties');
const clipboard = (app) => app.inMain(({ clipboard }) => clipboard.readText());
const shown = async (app) =>
  Object.fromEntries(
    await view(app)
      .locator('[role=row]:has([role=gridcell])')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent))),
  );

const PERSPECTIVE = {
  id: 'test.beside',
  name: 'Beside',
  layout: {
    row: [{ views: ['mullion.explorer'] }, { editorArea: true }, { views: ['mullion.properties'] }],
  },
};

async function startProperties(start, scratch, files) {
  const plugin = scratch.plugin('test.beside', { perspectives: [PERSPECTIVE] });
  const app = await start(scratch.folder('w', files), plugin, '--perspective', PERSPECTIVE.id);
  await expect(view(app)).toContainText('Select a file');
  return app;
}

test('it describes files and text, and copies without taking the selection', async ({
  start,
  scratch,
}) => {
  const files = { 'a.txt': 'one\ntwo', 'b.txt': 'x'.repeat(1500), 'sub/c.txt': '' };
  const app = await startProperties(start, scratch, files);
  const { window } = app;
  const select = (name) =>
    window.getByRole('treeitem', { name, exact: true }).click({ modifiers: ['ControlOrMeta'] });
  await select('a.txt');
  await expect
    .poll(() => shown(app))
    .toEqual({
      Name: 'a.txt',
      Path: scratch.path('w/a.txt'),
      Kind: 'File',
      Size: '7 bytes',
      Modified: expect.stringContaining(String(new Date().getFullYear())),
    });
  fs.appendFileSync(scratch.path('w/a.txt'), '!');
  await expect.poll(() => shown(app)).toMatchObject({ Size: '8 bytes' });

  await view(app).getByRole('row', { name: 'Path' }).click();
  await window.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => clipboard(app)).toBe(scratch.path('w/a.txt'));
  await view(app).getByRole('row', { name: /^Name/ }).click({ button: 'right' });
  await window.getByRole('menuitem', { name: 'Copy Value' }).click();
  await expect.poll(() => clipboard(app)).toBe('a.txt');
  expect(await app.run(({ page }) => page.getSelection()[0].path)).toBe(scratch.path('w/a.txt'));
  const { violations } = await new AxeBuilder({ page: window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);

  await select('b.txt');
  await expect
    .poll(() => shown(app))
    .toMatchObject({ Selected: '2 items', Kind: 'File', Size: expect.stringContaining('kB') });
  await select('sub');
  await expect.poll(() => shown(app)).toMatchObject({ Kind: 'Folder; File' });
  expect(await shown(app)).not.toHaveProperty('Size');

  await window.getByRole('treeitem', { name: 'a.txt' }).click();
  await window.getByRole('textbox', { name: 'a.txt' }).press('ArrowDown');
  await window.keyboard.press('Shift+End');
  await expect
    .poll(() => shown(app))
    .toEqual({ Line: '2', Column: '5', Offset: '4', Length: '4', Text: 'two!' });
});

test('it describes whatever a part selects', async ({ start, scratch }) => {
  const app = await startProperties(start, scratch, { 'a.txt': '' });
  await app.run(async ({ m, page, kept }) => {
    kept.part = await page.showView('mullion.explorer');
    kept.Zone = class {};
    const properties = async () => [{ name: 'Offset', value: 2 }];
    kept.part
      .getAdapter(m.IAdapterManager)
      .registerAdapter(kept.Zone, m.IPropertySource, () => ({ getProperties: properties }));
  });
  for (const [item, wanted] of [
    [`'<b>words</b>'`, { Value: '<b>words</b>' }],
    ['null', { Value: 'null' }],
    ['new kept.Zone()', { Offset: '2' }],
    [`{ getProperties() { throw new Error('No luck.'); } }`, { Error: 'No luck.' }],
    [
      `((item) => Object.assign(item, { loop: [item] }))({ size: 3, tags: ['a', 'b'], run() {} })`,
      { size: '3', tags: '[a, b]', loop: '[{…}]' },
    ],
    [
      `{ path: '/a', type: 't', message: 'Odd', severity: m.IStatus.WARNING, line: 4 }`,
      { Message: 'Odd', Severity: 'Warning', Path: '/a', Line: '4', Type: 't' },
    ],
  ]) {
    await app.run(
      `({ m, kept }) => kept.part.getAdapter(m.ISelectionHandler).setSelection([${item}])`,
    );
    await expect.poll(() => shown(app), item).toEqual(wanted);
  }
});
