// The ways to a view, a command or a preference.
import fs from 'node:fs';
import { expectAccessible } from './support/explorer';
import { prefer } from './support/habits';
import { expect, test } from './support/test';

test('keys and the bar of views hide and show views, which stay as they were', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.json': '{ "a": }' });
  const app = await start(folder, `${folder}/a.json`);
  const { keyboard } = app.window;
  const icon = (name) =>
    app.window.getByRole('toolbar', { name: 'Views' }).getByRole('switch', { name });
  const explorer = app.part('mullion.explorer');
  await expect(icon('Problems')).toHaveText('1');
  await expect(icon('Problems')).toHaveAttribute('title', 'Problems: 1 error');
  await expect(app.text()).toBeFocused();
  const before = await explorer.boundingBox();
  await keyboard.press('ControlOrMeta+b');
  await expect(explorer).toHaveCount(0);
  await expect(icon('Explorer')).not.toBeChecked();
  await keyboard.press('ControlOrMeta+b');
  await expect.poll(() => explorer.boundingBox()).toEqual(before);
  await expect(app.text()).toBeFocused();

  await icon('Problems').click();
  await expect(app.window.getByRole('tree', { name: 'Problems' })).toBeFocused();
  await keyboard.press('ControlOrMeta+j');
  await expect(app.part('mullion.problems')).toHaveCount(0);
  await expect(app.text()).toBeFocused();
  await keyboard.press('ControlOrMeta+j');
  await expect(app.window.getByRole('tree', { name: 'Problems' })).toBeFocused();
  await icon('Problems').click();
  await expect(app.part('mullion.problems')).toHaveCount(0);
  await prefer(app, 'mullion.viewBar', false);
  await expect(icon('Explorer')).toBeHidden();
});

test('a plugin’s key wins over the workbench’s newer ones, and is no clash', async ({
  start,
  scratch,
}) => {
  const commands = ['Mod+B', 'Mod+D'].map((key, index) => ({
    id: `acme.keys.${index}`,
    label: key,
    class: 'Count',
    key,
  }));
  const plugin = scratch.plugin(
    'acme.keys',
    { commands },
    'export class Count { run() { document.title = `ran ${(globalThis.runs = (globalThis.runs ?? 0) + 1)}`; } }',
  );
  const app = await start(
    scratch.folder('w', { 'a.txt': 'alpha' }),
    scratch.path('w/a.txt'),
    plugin,
  );
  await expect(app.text()).toBeFocused();
  await app.window.keyboard.press('ControlOrMeta+b');
  await app.window.keyboard.press('ControlOrMeta+d');
  await expect.poll(() => app.window.evaluate(() => globalThis.runs)).toBe(2);
  await expect(app.part('mullion.explorer')).toBeVisible();
  await expect(app.window.getByRole('alert')).toHaveCount(0);
});

test('the palette knows everyday words, and an edit of preferences.json holds at once', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'b\na' }), scratch.path('w/a.txt'));
  const { keyboard } = app.window;
  const run = async (words, label) => {
    await keyboard.press('ControlOrMeta+Shift+p');
    await keyboard.type(words);
    await expect(app.window.getByRole('dialog').getByRole('option').first()).toContainText(label);
    await keyboard.press('Enter');
  };
  await app.text().press('ControlOrMeta+a');
  await run('sort lines', 'Sort Lines');
  await expect(app.text().locator('.cm-line')).toHaveText(['a', 'b']);
  await run('color theme dark', 'Theme: Dark');
  await expect(app.window.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect((await app.menu('Navigate')).items).not.toContain('Next Sash');
  await run('next sash', 'Next Sash');
  await expect(app.window.getByRole('separator').first()).toBeFocused();
  await run('settings', 'Preferences');
  const preferences = app.part('mullion.preferences');
  await preferences.getByRole('searchbox').fill('font family');
  await expect(preferences.getByRole('textbox', { name: 'Font family' })).toBeVisible();
  await expect(preferences.getByText('Wrap long lines')).toBeHidden();

  await run('settings json', 'Open preferences.json');
  await expect(app.window.getByRole('textbox', { name: 'preferences.json' })).toContainText('dark');
  const values = {
    'mullion.theme': 'light',
    'mullion.text.fontFamily': 'Odd Font 3',
    'mullion.text.fontSize': 900,
  };
  await app.retype(`// Mine.\n${JSON.stringify({ version: 1, values })}`);
  await keyboard.press('ControlOrMeta+s');
  await expect(app.window.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(app.text()).toHaveCSS('font-family', /^"Odd Font 3", /);
  await expect(app.window.getByRole('alert')).toContainText(
    'mullion.text.fontSize must be at most 72',
  );
  await app.choose('View', 'Theme', 'Dark');
  await expect
    .poll(() => app.stored('preferences.json'))
    .toMatch(/^\/\/ Mine\.[^]*"dark"[^]*Odd Font 3/);
});

test('on Linux the window draws the application menu, for the mouse and the keyboard', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'Elsewhere the system draws it.');
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }), scratch.path('w/a.txt'));
  const { keyboard } = app.window;
  const bar = app.window.getByRole('menubar');
  const item = (name) => app.window.getByRole('menu').getByText(name, { exact: true });
  await expect(bar.getByRole('menuitem')).toHaveText((await app.menu()).items);
  await expect(
    app.window.locator('header').getByRole('toolbar', { name: 'Perspectives' }),
  ).toHaveCount(0);
  await keyboard.press('Alt');
  await bar.getByText('File').click();
  await expect(item('New File')).toBeFocused();
  await bar.getByText('View').hover();
  await item('Theme').hover();
  await expect(item('Dark')).toBeVisible();
  await expectAccessible(app);
  await item('Dark').click();
  await expect(app.window.locator('header')).toHaveCSS('background-color', 'rgb(38, 40, 45)');
  expect(await app.native(app.window, (native) => native.isMenuBarVisible())).toBe(false);

  await expect(app.text()).toBeFocused();
  await keyboard.press('F10');
  await expect(item('New File')).toBeFocused();
  await keyboard.press('ArrowRight');
  await expect(item('Undo')).toBeFocused();
  for (const key of ['s', 'Enter']) await keyboard.press(key);
  await expect(app.position()).toContainText('5 selected');
  await expect(app.text()).toBeFocused();
});

test('the welcome page leads to the manual, and to a first plugin in one click', async ({
  start,
}) => {
  const app = await start();
  await app.window.getByRole('button', { name: 'Documentation' }).click();
  await app.part('mullion.help').getByRole('treeitem', { name: 'Using Mullion' }).click();
  await expect(app.window.getByRole('heading', { name: 'Using Mullion' })).toBeVisible();
  await app.window.getByRole('button', { name: 'Make a First Plugin' }).click();
  await expect(app.window.getByRole('textbox', { name: 'index.ts' })).toBeFocused();
  const { views } = JSON.parse(
    fs
      .readFileSync(`${app.userData}/plugins/my-plugin/plugin.json`, 'utf8')
      .replace(/,(\s*[}\]])/g, '$1'),
  );
  await expect(app.part(views[0].id)).not.toBeEmpty();
});

test('the bar offers a view that is only for its own perspective nowhere else', async ({
  start,
  scratch,
}) => {
  const manifest = {
    views: [
      { id: 'usual', name: 'Usual', class: 'View' },
      { id: 'special', name: 'Special', class: 'View', onlyWherePlaced: true },
    ],
    perspectives: [
      { id: 'own', name: 'Own', layout: { views: ['usual'], placeholders: ['special'] } },
    ],
  };
  const app = await start(scratch.plugin('two', manifest, 'export class View {}'));
  const button = (name) =>
    app.window.getByRole('toolbar', { name: 'Views' }).getByRole('switch', { name });
  await expect(button('Usual')).toBeVisible();
  await expect(button('Special')).toHaveCount(0);
  await app.run(({ workbench, page }) =>
    page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId('own')),
  );
  await expect(button('Special')).toBeVisible();
});

test('the bar starts with a few views, shows those that are open, and lets the user choose', async ({
  app,
}) => {
  const bar = app.window.getByRole('toolbar', { name: 'Views' });
  const names = () =>
    bar.getByRole('switch').evaluateAll((all) => all.map((each) => each.ariaLabel));
  const usual = ['Explorer', 'Search', 'Changes', 'Debug', 'Terminal', 'Problems'];
  await expect.poll(names).toEqual(usual);
  await bar.getByRole('button', { name: 'More Views' }).click();
  await app.window.getByRole('option', { name: 'Outline' }).click();
  await expect.poll(names).toContain('Outline');
  await app.run(async ({ page }) => page.hideView(await page.showView('mullion.outline')));
  await expect.poll(names).toEqual(usual);

  for (const name of ['Error Log', 'Search']) {
    await bar.getByRole('switch', { name: 'Explorer' }).click({ button: 'right' });
    await app.window.getByRole('menuitemcheckbox', { name, exact: true }).click();
  }
  await expect.poll(names).toEqual([...usual.filter((name) => name !== 'Search'), 'Error Log']);
  await bar.getByRole('button', { name: 'More Views' }).click();
  await app.window.getByRole('option', { name: 'Choose the Views of This Bar' }).click();
  await app.window.getByRole('menuitem', { name: 'Reset This Bar' }).click();
  await expect.poll(names).toEqual(usual);
});
