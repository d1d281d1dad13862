import { expect, test } from './support/test';

const CODE = `
  import { Composite, IContextMenus, ISelectionHandler, IPreferenceStore } from 'mullion';
  globalThis.kept ??= { log: [] };
  export class Ring { run() { globalThis.kept.log.push('ring'); } }
  export class Pick { run() { globalThis.kept.log.push('pick'); } }
  export class View {
    static inject = [Composite, IContextMenus, ISelectionHandler, IPreferenceStore];
    constructor({ element }, menus, selection, preferences) {
      const show = () => (element.textContent = 'volume ' + preferences.getNumber('acme.volume'));
      show();
      preferences.onDidChange(show);
      element.onclick = () => selection.setSelection([1]);
      menus.register(element, () => {});
    }
  }`;
const MANIFEST = {
  name: 'Bell',
  views: [{ id: 'acme.view', name: 'Bell', class: 'View' }],
  actionSets: [{ id: 'acme.set', label: 'Bells' }],
  commands: [
    {
      id: 'acme.ring',
      label: 'Ring',
      class: 'Ring',
      menu: 'Tools/Bell',
      key: 'Mod+Alt+R',
      actionSet: 'acme.set',
      toolBar: true,
    },
    {
      id: 'acme.pick',
      label: 'Pick',
      class: 'Pick',
      menu: 'Tools',
      contextMenus: ['acme.view'],
      enabledWhen: { selection: 'one' },
    },
  ],
  perspectives: [
    { id: 'acme.bells', name: 'Bells', actionSets: ['acme.set'], layout: { views: ['acme.view'] } },
  ],
  preferences: [
    {
      id: 'acme.volume',
      label: 'Volume',
      description: 'How loud it rings.',
      default: 3,
      minimum: 0,
      maximum: 10,
    },
  ],
};

const ran = (app) => app.run(({ kept }) => kept.log);
const preferences = (app) => app.part('mullion.preferences');

test('an action set brings its menu items, tool bar buttons and keys, and follows the perspective', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.plugin('acme.bell', MANIFEST, CODE));
  const tools = async () => (await app.menu('Tools'))?.items;
  const button = app.window
    .getByRole('toolbar', { name: 'Tool bar' })
    .getByRole('button', { name: 'Ring' });
  await expect.poll(tools).toEqual(['Pick']);
  await app.window.keyboard.press('ControlOrMeta+Alt+r');
  expect(await ran(app)).toEqual([]);

  await app.choose('Window', 'Open Perspective', 'Bells');
  await app.choose('Tools', 'Bell', 'Ring');
  await button.click();
  await app.window.keyboard.press('ControlOrMeta+Alt+r');
  await expect.poll(() => ran(app)).toEqual(['ring', 'ring', 'ring']);

  await app.run(({ page }) => page.hideActionSet('acme.set'));
  await expect(button).toBeHidden();
  await app.choose('Window', 'Action Sets', 'Bells');
  await expect(button).toBeVisible();
  await app.choose('Window', 'Open Perspective', 'Editing');
  await expect.poll(tools).toEqual(['Pick']);
  await app.run(({ page }) => page.showActionSet('acme.set'));
  await expect.poll(tools).toEqual(['Bell', 'Pick']);
});

test('a command is enabled by its condition, in the menu bar and in a context menu', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.plugin('acme.bell', MANIFEST, CODE),
    '--perspective',
    'acme.bells',
  );
  const item = app.window.getByRole('menuitem', { name: 'Pick' });
  await app.part('acme.view').click({ button: 'right' });
  await expect(item).toBeDisabled();
  await expect.poll(async () => (await app.menu('Tools', 'Pick')).enabled).toBe(false);
  await app.window.keyboard.press('Escape');

  await app.part('acme.view').click();
  await app.choose('Tools', 'Pick');
  await app.part('acme.view').click({ button: 'right' });
  await item.click();
  await expect.poll(() => ran(app)).toEqual(['pick', 'pick']);
});

test('a key is rebound in the preferences, and a clash is reported', async ({ start, scratch }) => {
  const args = [...scratch.plugin('acme.bell', MANIFEST, CODE), '--perspective', 'acme.bells'];
  let app = await start(args);
  await app.choose('File', 'Preferences');
  await preferences(app).getByRole('searchbox').fill('bell ring');
  const field = preferences(app).getByRole('textbox', { name: 'Ring' });
  await field.press('F7');
  await expect.poll(async () => (await app.menu('Tools', 'Bell', 'Ring')).key).toBe('F7');
  await field.press('F6');
  await expect(preferences(app)).toContainText('F6 is also the key of Next Part.');
  await app.quit();

  app = await start(args);
  await expect(app.window.getByRole('alert')).toContainText(
    'F6 is the key of Ring (acme.ring) and Next Part',
  );
  await app.part('acme.view').click();
  await app.window.keyboard.press('ControlOrMeta+Alt+r');
  await app.window.keyboard.press('F6');
  await expect.poll(() => ran(app)).toEqual(['ring']);
});

test('the Preferences editor is built from the manifests, and keeps the file’s comments', async ({
  start,
  scratch,
}) => {
  scratch.folder('user-data', {
    'preferences.json':
      '\ufeff{\r\n  // Mine.\r\n  "values": { "acme.volume": 5, "gone.plugin": 1, },\r\n}',
  });
  const app = await start(
    scratch.plugin('acme.bell', MANIFEST, CODE),
    '--perspective',
    'acme.bells',
  );
  await expect(app.part('acme.view')).toHaveText('volume 5');
  await app.choose('File', 'Preferences');
  await preferences(app).getByRole('combobox', { name: 'Theme' }).selectOption('High contrast');
  await expect(app.window.locator('body')).toHaveCSS('background-color', 'rgb(0, 0, 0)');

  await preferences(app).getByRole('searchbox').fill('loud');
  await expect(preferences(app).locator('.preferences-row:visible')).toHaveCount(1);
  const field = preferences(app).getByRole('spinbutton', { name: 'Volume' });
  await field.fill('11');
  await field.press('Enter');
  await expect(preferences(app)).toContainText('Must be at most 10');
  await field.fill('7');
  await field.press('Enter');
  await expect(app.part('acme.view')).toHaveText('volume 7');
  await expect
    .poll(() => app.stored('preferences.json'))
    .toMatch(/^\ufeff\{\r\n {2}\/\/ Mine\.[^]*"acme.volume": 7,[^]*"gone.plugin": 1/);
  await preferences(app).getByRole('button', { name: 'Reset Volume' }).click();
  await expect(app.part('acme.view')).toHaveText('volume 3');

  const registries = await app.run(async ({ m, workbench }) => [
    workbench.getPreferenceManager().getCategories().at(-1).label,
    workbench.getPreferenceStore().isDefault('acme.volume'),
    (await workbench.getSharedImages().getImageDescriptor('errorOverlay').getImageData(100)).width,
    workbench.getDecoratorManager().getEnabled('mullion.problems.overlay'),
    workbench
      .getMarkerHelpRegistry()
      .hasResolutions({ type: 'mullion.plugin', severity: m.IStatus.ERROR }),
    workbench.getWorkingSetManager().getWorkingSets(),
  ]);
  expect(registries).toEqual(['Bell', true, 8, true, true, []]);
});

test('a preference file that does not parse is never overwritten', async ({ start, scratch }) => {
  const text = '{ "values": { "mullion.theme" "dark" } }';
  scratch.folder('user-data', { 'preferences.json': text });
  const app = await start();
  await expect(app.window.getByRole('alert')).toContainText(
    'preferences.json:1:31 a colon is expected.',
  );
  const refusal = await app.run(({ workbench }) =>
    workbench
      .getPreferenceStore()
      .setValue('mullion.theme', 'dark')
      .catch((error) => error.message),
  );
  expect(refusal).toContain('holds only until you quit');
  await app.quit();
  expect(app.stored('preferences.json')).toBe(text);
});
