import { expect, test } from './support/test';
import { expectAccessibleViewer, startViewer } from './support/viewers';

const treeWith = (more = '') => `
  Object.assign(kept, { loads: [], opened: [], changes: 0 });
  const children = { '': ['sales', 'staff'], sales: ['invoices', 'orders', 'refunds'], staff: ['people', 'roles'] };
  kept.tree = new TreeViewer(parent, { label: 'Tables', checkboxes: true, ${more}
    getChildren: async (item = '') => { kept.loads.push(item); return children[item]; },
    hasChildren: (item) => item in children, getKey: (item) => item,
    getLabel: (text) => ({ text, cells: ['12 MB'] }), onOpen: (item) => kept.opened.push(item) });
  kept.listening = kept.tree.onDidChangeChecked(() => kept.changes++);`;

const TABLE = `
  const names = ['Cleo', 'Abel', 'Bea', 'Dora', 'Emil'];
  const more = Array.from({ length: 40 }, (_, index) => ({ label: 'C' + index, width: 90, getText: () => 'x' + index }));
  kept.table = new TableViewer(parent, { label: 'People', checkboxes: true,
    getItems: () => names.map((name) => ({ name })), getKey: ({ name }) => name,
    columns: [{ label: 'Name', width: 120, getText: ({ name }) => name }, ...more] });`;

for (const theme of ['light', 'dark']) {
  test(`a tree’s boxes follow the mouse and the keys, in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    const app = await startViewer(start, scratch, treeWith(), theme);
    const { keyboard } = app.window;
    const item = (name) => app.window.getByRole('treeitem', { name, exact: true });
    const checked = () => app.run(({ kept }) => kept.tree.getChecked());

    await item('sales').locator('.m-check-box').click();
    await expect(item('sales')).toHaveAttribute('aria-checked', 'true');
    expect(await app.run(({ kept }) => kept.loads)).toEqual(['']);
    await keyboard.press('ArrowRight');
    await expect(item('orders')).toHaveAttribute('aria-checked', 'true');
    await keyboard.press('ArrowDown');
    await keyboard.press('Space');
    await expect(item('sales')).toHaveAttribute('aria-checked', 'mixed');
    expect(await checked()).toEqual(['orders', 'refunds']);
    await expectAccessibleViewer(app);

    await app.run(({ kept }) => kept.tree.setFilter((name) => name === 'orders'));
    await app.run(({ kept }) => kept.tree.refresh());
    await expect(item('invoices')).toBeHidden();
    await expect(item('sales')).toHaveAttribute('aria-checked', 'mixed');
    await app.run(({ kept }) => kept.tree.setFilter(undefined));

    await keyboard.press('Shift+End');
    await keyboard.press('Space');
    expect(await checked()).toEqual(['sales', 'staff']);
    await keyboard.press('Space');
    expect(await checked()).toEqual([]);
    await app.run(({ kept }) => kept.listening.dispose());
    await item('orders').locator('.m-check-box').click();
    await item('refunds')
      .locator('.m-check-box')
      .click({ modifiers: ['Shift'] });
    expect(await checked()).toEqual(['orders', 'refunds']);
    await keyboard.press('Enter');
    expect(await app.run(({ kept }) => [kept.changes, kept.opened])).toEqual([4, ['refunds']]);
  });

  test(`a table’s boxes stay with their rows, in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    const app = await startViewer(start, scratch, TABLE, theme);
    const { keyboard } = app.window;
    const box = (name) => app.window.getByRole('checkbox', { name, exact: true });
    const keys = () => app.run(({ kept }) => kept.table.getCheckedKeys().only);

    await box('Cleo').click();
    await keyboard.press('ArrowDown');
    await keyboard.press('Shift+ArrowDown');
    await keyboard.press('Space');
    await expect(box('All rows')).toHaveAttribute('aria-checked', 'mixed');
    await app.window.getByRole('columnheader', { name: 'Name' }).click();
    await app.run(({ kept }) => kept.table.refresh());
    await expect(app.window.getByRole('checkbox').nth(1)).toHaveAccessibleName('Abel');
    await expect(box('Abel')).toBeChecked();
    await expect(box('Dora')).not.toBeChecked();
    await expectAccessibleViewer(app);

    await keyboard.press('ControlOrMeta+ArrowRight');
    await expect(app.window.getByRole('columnheader', { name: 'C39' })).toBeInViewport({
      ratio: 0.95,
    });
    await expect(box('Emil')).toBeInViewport({ ratio: 1 });
    await expectAccessibleViewer(app);
    await keyboard.press('ControlOrMeta+a');
    await keyboard.press('Space');
    await expect(box('All rows')).toBeChecked();
    await app.run(({ kept }) => kept.table.setFilter(({ name }) => name < 'D'));
    await expect(box('Emil')).toBeHidden();
    await box('All rows').click();
    expect(await keys()).toEqual(['Dora', 'Emil']);
  });
}

test('in a tree with columns, the box itself carries the state', async ({ start, scratch }) => {
  const columns = "columns: [{ label: 'Name' }, { label: 'Size', width: 80 }],";
  const app = await startViewer(start, scratch, treeWith(columns));
  const box = (name) => app.window.getByRole('checkbox', { name });
  await app.run(({ kept }) => kept.tree.setExpandedKeys(['staff']));
  await box('roles').click();
  await expect(box('staff')).toHaveAttribute('aria-checked', 'mixed');
  await expectAccessibleViewer(app);
});
