import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/parts';

test('INameable sets the tab, its icon and tool tip, and the description line', async ({ app }) => {
  const icon = () =>
    app.window
      .locator('[role=tab][aria-selected=true] > .m-icon')
      .last()
      .evaluate((each) => each.style.backgroundImage);
  await expect.poll(icon).toMatch(/blob:|data:/);
  const before = await icon();
  const title = await app.run(({ m, kept, page }) => {
    const name = kept.container.get(m.INameable);
    name.setName('<b>New</b>');
    name.setTooltip('A tip');
    name.setContentDescription('3 things');
    name.setImage(m.ImageDescriptor.createFromFile(kept.container.get(m.Bundle), 'dot.png'));
    return [page.getActivePart().getTitle(), page.getActivePart().getTitleToolTip()];
  });
  expect(title).toEqual(['<b>New</b>', 'A tip']);
  await expect(app.tab('<b>New</b>')).toHaveAttribute('title', 'A tip');
  await expect.poll(icon).not.toBe(before);
  const line = await app.window.getByText('3 things').boundingBox();
  await expect
    .poll(async () => (await app.part('test.probe').boundingBox()).y)
    .toBe(line.y + line.height);
});

test('IActionBars fills the tool bar, the menu and the status line, and retargets Edit', async ({
  app,
}) => {
  const { window } = app;
  await app.run(({ m, kept }) => {
    const bars = kept.container.get(m.IActionBars);
    const action = (label) => ({ id: label, label, run: () => kept.log.push(label) });
    kept.tool = bars.getToolBarManager().add(action('Tool'));
    bars.getMenuManager().add(action('Item'));
    bars.getStatusLineManager().setMessage('All is well');
    for (const id of ['copy', 'find']) bars.setGlobalActionHandler(id, () => kept.log.push(id));
    kept.parts.probe.field.remove();
  });
  await window.getByRole('button', { name: 'Tool' }).click();
  await window.getByRole('button', { name: 'View Menu' }).last().click();
  await window.getByRole('menuitem', { name: 'Item' }).click();
  await expect(window.getByRole('status')).toHaveText('All is well');
  await window.keyboard.press('ControlOrMeta+f');
  await app.choose('Edit', 'Copy');
  await expect
    .poll(() => app.run(({ kept }) => kept.log))
    .toEqual(['Tool', 'Item', 'find', 'copy']);

  await app.run(({ kept }) => kept.tool.dispose());
  await expect(window.getByRole('button', { name: 'Tool' })).toHaveCount(0);
  await app.tab('Explorer').click();
  await expect(window.getByRole('status')).toHaveText('');
  await expect.poll(async () => (await app.menu('Edit', 'Find')).enabled).toBe(false);
});

test('selections and part events reach a part until it ends', async ({ app }) => {
  const seen = await app.run(async ({ m, kept, page }) => {
    const events = [];
    const listen = (selections, parts) => {
      selections.addSelectionListener((part, selection) =>
        events.push(`${part.getTitle()} selects ${selection}`),
      );
      parts.addPartListener({
        partActivated: (part) => events.push(`${part.getTitle()} activated`),
      });
    };
    const contexts = [new m.ContainerContext(), new m.ContainerContext(kept.container)];
    const sites = contexts.map((context) =>
      kept.make([m.ISelectionService, m.IPartService], listen, context),
    );
    const select = (value) => kept.container.get(m.ISelectionHandler).setSelection([value]);
    select('one');
    await page.showView('mullion.explorer');
    select('two');
    const whileInactive = page.getSelection();
    sites[0].getControl().dispose();
    await page.showView('test.probe');
    sites[1].getControl().dispose();
    select('three');
    await page.showView('mullion.explorer');
    return { events, whileInactive, last: page.getSelection() };
  });
  const events = [
    'Probe selects one',
    'Probe selects one',
    'Explorer activated',
    'Explorer activated',
    'Probe activated',
    'Probe selects two',
  ];
  expect(seen).toEqual({ events, whileInactive: ['one'], last: ['three'] });
});

test('IErrorContext logs under the part’s plugin, in a file of limited size', async ({
  app,
  expectedErrors,
}) => {
  expectedErrors.push(/test\.parts It broke/);
  await app.run(({ m, kept }) => {
    const errors = kept.container.get(m.IErrorContext);
    console.info = () => {};
    for (let count = 0; count < 300; count++)
      errors.log(errors.createStatus(m.IStatus.INFO, 'x'.repeat(10_000)));
    errors.log(new Error('It broke.'));
    errors.log(errors.createStatus(m.IStatus.WARNING, 'Careful.', new Error('The cause.')));
  });
  await expect
    .poll(() => app.log().slice(-3000))
    .toMatch(
      /ERROR test\.parts It broke\.[^]*WARNING test\.parts Careful\.\n {2}Error: The cause\./,
    );
  const logs = path.join(app.userData, 'logs');
  expect(
    fs.readdirSync(logs).map((name) => fs.statSync(path.join(logs, name)).size <= 1024 * 1024),
  ).toEqual([true, true]);
});

test('IMessageDialogs asks and tells', async ({ app }) => {
  const confirm = () =>
    app.run(({ m, kept }) => kept.container.get(m.IMessageDialogs).confirm('Really?'));
  const dialog = app.window.getByRole('alertdialog');
  expect(
    (await Promise.all([confirm(), dialog.getByRole('button', { name: 'OK' }).click()]))[0],
  ).toBe(true);
  expect((await Promise.all([confirm(), dialog.press('Escape')]))[0]).toBe(false);
  // A button is not known by its label, which here is that of both.
  const stop = app.run(({ m, kept }) =>
    kept.container.get(m.IMessageDialogs).confirm('Stop the export?', { label: 'Cancel' }),
  );
  await dialog.getByRole('button', { name: 'Cancel' }).last().click();
  expect(await stop).toBe(false);
  await expect(app.window.getByRole('textbox', { name: 'field probe' })).toBeFocused();
});

test('a part learns its bundle, descriptor, secondary id, input and saved state', async ({
  app,
}) => {
  const seen = await app.run(async ({ m, kept, page }) => {
    const state = new m.Memento();
    state.putString('text', 'from before');
    const input = new m.FileEditorInput(`${kept.folder}/a.txt`);
    const editor = await kept.container
      .get(m.IPartFactory)
      .createEditor('test.probeEditor', kept.parent, undefined, input, state);
    const view = await page.showView('test.probe', 'second');
    const [bundle, descriptor] = [view.getAdapter(m.Bundle), view.getAdapter(m.IPartDescriptor)];
    return {
      bundle: [bundle.id, bundle.version, (await fetch(bundle.getEntry('square.svg'))).ok],
      descriptor: [
        descriptor.getId(),
        descriptor.getLabel(),
        descriptor.getImage().equals(m.ImageDescriptor.createFromFile(bundle, 'square.svg')),
      ],
      secondary: view.getAdapter(m.ISecondaryId).getSecondaryId(),
      editor: [
        editor.getAdapter(m.IEditorInput) === input,
        await input.exists(),
        kept.parts['a.txt'].field.value,
      ],
    };
  });
  expect(seen).toEqual({
    bundle: ['test.parts', '1.2.3', true],
    descriptor: ['test.probe', 'Probe', true],
    secondary: 'second',
    editor: [true, true, 'from before'],
  });
});

test('a part that changes during a slow save stays dirty', async ({ app }) => {
  const seen = await app.run(async ({ m, kept, page }) => {
    const editor = await page.openEditor(`${kept.folder}/x.probe`);
    const dirty = editor.getAdapter(m.IDirtyHandler);
    const saveWith = async (meanwhile) => {
      kept.parts['x.probe'].doSave = async () => meanwhile();
      await page.saveEditor(editor, false);
      return editor.isDirty();
    };
    dirty.setDirty(true);
    return [await saveWith(() => dirty.setDirty(true)), await saveWith(() => {})];
  });
  expect(seen).toEqual([true, false]);
});
