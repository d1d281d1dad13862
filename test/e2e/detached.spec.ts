import { centre, drag, expect, pixels, tabMenu, test } from './support/layout';

test('a detached editor keeps its instance and page, and has styles, keys and dialogs', async ({
  app,
  scratch,
}) => {
  await app.window.keyboard.type('first ');
  await app.run(({ page, kept }) => void (kept.editor = page.getActiveEditor()));
  const detached = await app.opening(() => tabMenu(app, 'b.txt', 'Detach'));
  const text = detached.getByRole('textbox', { name: 'b.txt' });
  await expect(text).toBeFocused();
  await expect(detached).toHaveTitle('b.txt');
  expect(
    await app.run(
      ({ page, kept }) =>
        page.getActivePart() === kept.editor && kept.editor.getSite().getPage() === page,
    ),
  ).toBe(true);

  await detached.keyboard.type('second ');
  await detached.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/b.txt')).toMatch(/^first second line 1\n/);
  await detached.keyboard.press('ControlOrMeta+f');
  await expect(detached.getByRole('textbox', { name: 'Find' })).toBeFocused();
  await expect(detached.locator('.cm-panels')).toHaveCSS('background-color', 'rgb(245, 246, 248)');
  await app.run(({ workbench }) =>
    workbench.getPreferenceStore().setValue('mullion.theme', 'dark'),
  );
  await expect(detached.locator('.cm-panels')).toHaveCSS('background-color', 'rgb(38, 40, 45)');

  await text.pressSequentially('x');
  await detached.keyboard.press('ControlOrMeta+w');
  await detached.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await Promise.all([
    detached.waitForEvent('close'),
    app.native(detached, (window) => window.close()),
  ]);
  await expect(app.tab('b.txt')).toHaveAttribute('data-dirty');
  await expect(app.window.getByRole('textbox', { name: 'b.txt' })).toBeFocused();
  await app.window.keyboard.type('y');
  expect(await app.run(({ page, kept }) => page.getActiveEditor() === kept.editor)).toBe(true);
  await expect(app.window.getByRole('textbox', { name: 'b.txt' })).toContainText('xy');
});

test('a view that is dragged out gets a window, and docks back where it was', async ({ app }) => {
  const { window } = app;
  const before = await pixels(window);
  await window.getByRole('textbox', { name: 'field d' }).fill('kept');
  const detached = await app.opening(async () =>
    drag(window, await centre(app.tab('d'), 0.3), { x: 1300, y: 200 }),
  );
  await expect(detached.getByRole('textbox')).toHaveValue('kept');
  expect(Object.keys(await pixels(window))).not.toContain('d');
  await app.run(
    ({ kept }) => kept.parts.d.parent.onResize((size) => (kept.size = size)) && undefined,
  );
  await app.resize(500, 400, detached);
  await expect.poll(() => app.run(({ kept }) => kept.size)).toEqual({ x: 500, y: 368 });

  const telling = app.run(({ m, kept }) =>
    kept.parts.d.container.get(m.IMessageDialogs).confirm('Here?'),
  );
  await detached.getByRole('button', { name: 'OK' }).click();
  expect(await telling).toBe(true);
  await app.tab('d', detached).click({ button: 'right' });
  // The window is gone before the click can be confirmed.
  await Promise.all([
    detached.waitForEvent('close'),
    detached
      .getByRole('menuitem', { name: 'Dock' })
      .click()
      .catch(() => {}),
  ]);
  await expect.poll(() => pixels(window)).toEqual(before);
  await expect(window.getByRole('textbox', { name: 'field d' })).toHaveValue('kept');
});

test('a detached view goes away with its perspective, and comes back with it', async ({ app }) => {
  const first = await app.opening(() => tabMenu(app, 'c', 'Detach'));
  await first.getByRole('textbox').fill('kept');
  await Promise.all([
    first.waitForEvent('close'),
    app.choose('Window', 'Open Perspective', 'Editing'),
  ]);
  const second = await app.opening(() => app.choose('Window', 'Open Perspective', 'Three'));
  await expect(second.getByRole('textbox')).toHaveValue('kept');
  await Promise.all([
    second.waitForEvent('close'),
    app.run(({ page }) => page.hideView(page.findView('test.probe', 'c'))),
  ]);
  expect(await app.run(({ kept }) => kept.log)).toEqual(['c disposed']);
});
