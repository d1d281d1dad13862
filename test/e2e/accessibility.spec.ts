import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

async function expectNoViolation(app, where) {
  // Electron cannot open the blank page in which axe would otherwise finish.
  const { violations } = await new AxeBuilder({ page: app.window }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) =>
        nodes.map(({ target, any }) => `${id}: ${target} ${any[0]?.message ?? ''}`),
      ),
      where,
    )
    .toEqual([]);
}

const CODE = '// A note.\nexport class A { run(count = 1) { return `${count}`; } }\n';

for (const theme of ['light', 'dark', 'high-contrast']) {
  test(`both perspectives pass axe in the ${theme} theme`, async ({ start, scratch }) => {
    scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.theme': theme } } });
    const folder = scratch.folder('w', { 'a.ts': CODE, 'b.json': '{ "a": }', 'src/c.md': '# C' });
    const app = await start(folder, `${folder}/b.json`, `${folder}/a.ts`);
    await app.window.getByRole('treeitem', { name: 'a.ts' }).click();
    await expect(app.text()).toContainText('export');
    await expectNoViolation(app, 'Editing');
    await app.choose('Window', 'Open Perspective', 'Plugin Development');
    await expect(app.part('mullion.outline')).toContainText('run');
    await expectNoViolation(app, 'Plugin Development');
    await app.choose('File', 'Preferences');
    await expect(app.part('mullion.preferences')).toContainText('Theme');
    await expectNoViolation(app, 'Preferences');
  });
}

test('every dialog passes axe, and Escape gives the focus back', async ({ start, scratch }) => {
  const app = await start();
  await expectNoViolation(app, 'Welcome');
  await app.choose('File', 'New File');
  await app.retype('unsaved');
  const dialog = app.window.getByRole('dialog').or(app.window.getByRole('alertdialog'));
  await app.answerPicker(scratch.plugin('acme.gift', {})[1]);
  const ways = [
    [['File', 'Close']],
    [['File', 'New Plugin']],
    [['File', 'Import']],
    [['File', 'Import'], 'Preferences'],
    [['File', 'Export'], 'Perspectives'],
    [['Navigate', 'Go to Line']],
    [['View', 'Command Palette']],
    [['Navigate', 'Go to Symbol']],
    [['Window', 'Save Perspective As']],
    [['Help', 'Install Plugin from Folder']],
    [['Help', 'About Mullion']],
  ];
  for (const [menu, button] of ways) {
    await app.choose(...menu);
    await expect(dialog).toBeVisible();
    if (button) await dialog.getByRole('button', { name: button, exact: true }).click();
    await expectNoViolation(app, [...menu, button].join(' > '));
    await app.window.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
    await expect(app.text()).toBeFocused();
  }
});

test('the keyboard reaches notifications, the bars and the page in turn', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.folder('w', { 'a.txt': '' }),
    scratch.path('w/a.txt'),
    '--safe-mode',
  );
  await expect(app.text()).toBeFocused();
  const stops = [
    app.window.getByRole('button', { name: 'Dismiss' }),
    app.window.getByRole('switch', { name: 'Explorer' }),
    app.window.getByRole('button', { name: 'Editing' }),
  ];
  // The bar of views gets its buttons just after the first paint.
  for (const stop of stops) await expect(stop).toBeVisible();
  for (const stop of stops) {
    await app.window.keyboard.press('ControlOrMeta+Shift+F6');
    await expect(stop).toBeFocused();
    await expect(stop).toHaveCSS('outline-style', 'solid');
  }
  await app.window.keyboard.press('ControlOrMeta+Shift+F6');
  await expect(app.text()).toBeFocused();
});
