import { expect, test } from './support/test';

const CODE = `
import { Composite, TableViewer } from 'mullion';
export class View {
  static inject = [Composite];
  constructor(parent) {
    const columns = [{ label: 'Name', getText: String }];
    globalThis.kept.fill = () => void new TableViewer(parent, { label: 'Rows', columns, getItems: () => ['a'], getKey: String });
  }
}`;
const MANIFEST = { views: [{ id: 'rows', name: 'Rows', class: 'View' }] };

test('a viewer that arrives late gets the focus that its part has held for it', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.plugin('rows', MANIFEST, CODE));
  const view = await app.showView('rows');
  await expect(view).toBeFocused();
  await app.run(({ kept }) => kept.fill());
  await expect(view.getByRole('treegrid')).toBeFocused();
});

test('a view can be shown and filled while the focus stays in the editor', async ({
  start,
  scratch,
}) => {
  scratch.folder('project', { 'a.txt': '' });
  const app = await start(scratch.plugin('rows', MANIFEST, CODE), scratch.path('project/a.txt'));
  const text = app.part('mullion.text').getByRole('textbox');
  await expect(text).toBeFocused();
  await app.run(async ({ page, kept }) => {
    await page.showView('rows', undefined, { activate: false });
    kept.fill();
  });
  await expect(app.part('rows').getByRole('gridcell')).toBeVisible();
  await expect(text).toBeFocused();
  expect(await app.run(({ page }) => page.getActivePart().getTitle())).toBe('a.txt');
});
