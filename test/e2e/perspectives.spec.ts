import { expect, fixturePlugin, pixels, tabMenu, test } from './support/layout';

const THREE = [['a', 'b', 'Frame'], ['a.txt', 'b.txt'], ['c'], ['d']];
/** A view that has never been made has its manifest's name. */
const LEFT = ['a', 'Probe', 'Frame'];
const switcher = (app, name) =>
  app.window
    .getByRole('toolbar', { name: 'Perspectives' })
    .getByRole('button', { name, exact: true });

test('each perspective keeps its arrangement, and all share the editors and views', async ({
  app,
}) => {
  await app.retype('unsaved');
  await app.window.getByRole('textbox', { name: 'field d' }).fill('typed');
  await tabMenu(app, 'c', 'Close');
  const before = await pixels(app.window);

  await switcher(app, 'Editing').click();
  await app.run(({ page }) => page.showView('test.probe', 'd').then(() => {}));
  await expect(app.tab('Explorer')).toBeVisible();
  await expect(app.tab('a')).toBeHidden();
  await expect(app.text()).toHaveText('unsaved');
  await expect(app.window.getByRole('textbox', { name: 'field d' })).toHaveValue('typed');
  await tabMenu(app, 'd', 'Close');

  await app.run(({ workbench, page }) =>
    page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithLabel('Three')),
  );
  expect(await pixels(app.window)).toEqual(before);
  await expect(app.window.getByRole('textbox', { name: 'field d' })).toHaveValue('typed');

  await app.choose('Window', 'Reset Perspective');
  await expect.poll(() => app.stacks()).toEqual(THREE);
  await app.choose('Window', 'Close Perspective');
  await expect(switcher(app, 'Three')).toBeHidden();
  await expect(app.text()).toHaveText('unsaved');
  expect(await app.run(({ kept }) => kept.log)).toEqual(
    expect.arrayContaining(['a disposed', 'd disposed']),
  );
});

test('a placeholder takes its view, and the editor area can be hidden', async ({ app }) => {
  await app.choose('Window', 'Show View', 'Test', 'Classic');
  await expect.poll(() => app.stacks()).toEqual(THREE.with(3, ['d', 'Classic']));
  await app.runCommand('mullion.toggleEditorArea');
  await expect(app.tab('a.txt')).toBeHidden();
  expect(
    await app.run(({ page }) => [
      page.isEditorAreaVisible(),
      page.setEditorAreaVisible(true),
      page.isEditorAreaVisible(),
    ]),
  ).toEqual([false, undefined, true]);
  await expect(app.tab('a.txt')).toBeVisible();
});

test('a perspective is saved, used on another folder, and deleted', async ({
  app,
  start,
  scratch,
}) => {
  await tabMenu(app, 'c', 'Close');
  await app.choose('Window', 'Save Perspective');
  await tabMenu(app, 'd', 'Close');
  await app.choose('Window', 'Save Perspective As');
  await app.window.getByRole('textbox', { name: 'Name' }).fill('R&D <1>');
  await app.window.keyboard.press('Enter');
  await expect(switcher(app, 'R&D <1>')).toHaveAttribute('aria-pressed', 'true');
  await app.quit();

  const next = await start(scratch.folder('other'), fixturePlugin('parts'));
  await next.choose('Window', 'Open Perspective', 'R&&D <1>');
  await expect.poll(() => next.stacks()).toEqual([LEFT]);
  await next.choose('Window', 'Open Perspective', 'Three');
  await expect.poll(() => next.stacks()).toEqual([LEFT, ['d']]);

  await next.choose('Window', 'Delete Perspective', 'Three');
  await expect(next.window.getByRole('button', { name: 'Cancel' })).toBeFocused();
  await next.window.keyboard.press('Enter');
  for (const name of ['R&&D <1>', 'Three']) {
    await next.choose('Window', 'Delete Perspective', name);
    await next.answer('Delete');
  }
  await expect
    .poll(async () => (await next.menu('Window', 'Delete Perspective')).items)
    .toEqual(['None']);
  await expect(switcher(next, 'R&D <1>')).toBeHidden();
  await next.choose('Window', 'Reset Perspective');
  await expect.poll(() => next.stacks()).toEqual([LEFT, ['c'], ['d']]);

  const copied = await next.run(async ({ workbench, page }) => {
    const registry = workbench.getPerspectiveRegistry();
    await page.savePerspectiveAs(
      registry.clonePerspective('my.copy', 'Copy', page.getPerspective()),
    );
    await registry.setDefaultPerspective('my.copy');
    return [
      page.getPerspective().getId(),
      (await workbench.openWorkbenchWindow()).getActivePage().getLabel(),
    ];
  });
  expect(copied).toEqual(['my.copy', 'Copy']);
});

test('a view that another plugin adds is placed once, even over a saved layout', async ({
  app,
  start,
  scratch,
}) => {
  await app.choose('Window', 'Save Perspective');
  await app.quit();
  const manifest = {
    views: [{ id: 'acme.guest', name: 'Guest', class: 'View' }],
    perspectiveExtensions: [
      { perspective: 'test.three', view: 'acme.guest', relative: 'test.probe:d' },
    ],
    perspectives: [{ id: 'acme.alone', name: 'Alone', layout: { views: ['acme.guest'] } }],
  };
  const plugins = [
    ...fixturePlugin('parts'),
    ...scratch.plugin('acme.guest', manifest, 'export class View {}'),
  ];
  let next = await start(plugins);
  await expect.poll(() => next.stacks()).toEqual(THREE.with(3, ['d', 'Guest']));
  await tabMenu(next, 'Guest', 'Close');
  await next.quit();

  next = await start(plugins);
  await expect.poll(() => next.stacks()).toEqual(THREE);
  await next.choose('Window', 'Open Perspective', 'Alone');
  await expect.poll(() => next.stacks()).toEqual([['Guest']]);
});
