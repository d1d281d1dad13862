import { expect, test } from './support/test';

test('a key map is chosen from the menu, and its keys work at once', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.md': '# One\ntwo\nthree\n' });
  const app = await start(folder, `${folder}/a.md`);
  const { keyboard } = app.window;
  const keyOf = async (...labels) => (await app.menu(...labels)).key;
  await expect(app.text()).toBeFocused();
  await app.run(({ m, get }, path) => {
    get(m.IMarkers).setMarkers('test', path, [
      { severity: m.IStatus.ERROR, message: 'Too many.', line: 3, column: 2 },
    ]);
  }, `${folder}/a.md`);

  await app.choose('View', 'Key Map', 'VS Code');
  await expect.poll(() => keyOf('Navigate', 'Next Problem')).toBe('F8');
  await keyboard.press('ControlOrMeta+Shift+o');
  await expect(app.window.getByRole('option')).toHaveText([/^One/]);
  await keyboard.press('Escape');
  await keyboard.press('F8');
  await expect(app.position()).toHaveText(/3\D+2/);
  await expect(app.window.getByText('Too many.')).toBeVisible();
  await keyboard.press('ControlOrMeta+Shift+m');
  await expect(app.window.getByRole('tree', { name: 'Problems' })).toBeFocused();

  await app.choose('View', 'Key Map', 'Eclipse');
  await expect.poll(() => keyOf('Navigate', 'Next Problem')).toMatch(/\+\.$/);
  await keyboard.press('F12');
  await expect(app.text()).toBeFocused();
  await keyboard.press('ControlOrMeta+d');
  await expect(app.text()).toHaveText('# Onetwo');

  const clashes = await app.run(async ({ m, get }) => {
    const found = [];
    for (const map of ['mullion.vscode', 'mullion.eclipse', 'mullion.standard']) {
      await get(m.IPreferenceStore).setValue('mullion.keyMap', map);
      found.push(
        ...get(m.IKeyBindings)
          .getBindings()
          .filter(({ clashes }) => clashes.length > 0),
      );
    }
    return found;
  });
  expect(clashes).toEqual([]);
  await expect.poll(() => keyOf('File', 'Open Folder')).toMatch(/Shift\+O$/);

  await app.choose('View', 'Key Map', 'VS Code');
  await expect.poll(() => keyOf('Navigate', 'Next Problem')).toBe('F8');
  await keyboard.press('ControlOrMeta+k');
  await keyboard.press('ControlOrMeta+s');
  await expect(app.window.getByRole('textbox', { name: 'Add Comment' })).toHaveValue(/K .*\+C$/);
});
