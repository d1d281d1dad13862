import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, test } from './support/test';

const NOTES = `
import { Composite, ISavedState, element } from 'mullion';
export abstract class IPaper {}
export class Paper {}
export class Tear { run() {} }
export class Notes {
  static inject = [Composite, ISavedState];
  constructor(parent, saved) {
    this.field = element('input', { 'aria-label': 'Note', value: saved.getState()?.getString('note') });
    parent.element.append(this.field, 'made ' + (globalThis.made = (globalThis.made ?? 0) + 1));
  }
  saveState(memento) { memento.putString('note', this.field.value); }
}
`;
const MANIFEST = {
  name: 'Acme Notes',
  types: [{ interface: 'IPaper', implementation: 'Paper', singleton: true }],
  views: [{ id: 'acme.notes.view', name: 'Notes', class: 'Notes', category: 'Acme' }],
  commands: [{ id: 'acme.notes.tear', label: 'Tear Off', class: 'Tear', menu: 'Edit' }],
  perspectiveExtensions: [
    { perspective: 'mullion.editing', view: 'acme.notes.view', side: 'right' },
  ],
};

const view = (app) => app.part('mullion.plugins');
const rows = (app) => view(app).locator('.m-tree-row');
const row = (app, text) => rows(app).filter({ hasText: text });
const tool = (app, name) => app.window.getByRole('button', { name, exact: true });
const filter = (app, text) => view(app).getByRole('searchbox').fill(text);
const note = (app) => app.window.getByRole('textbox', { name: 'Note' });
const show = (app) => app.choose('Window', 'Show View', 'General', 'Plugins');

test('plugins, their contributions and all interfaces are listed and filtered', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/no fuel/);
  const app = await start(
    scratch.plugin('acme.notes', MANIFEST, NOTES),
    scratch.plugin(
      'acme.rocket',
      { views: [{ id: 'acme.rocket', name: 'Rocket', class: 'Rocket' }] },
      `export class Rocket {}; throw new Error('no fuel');`,
    ),
  );
  await show(app);
  await expect(row(app, 'Acme Notes')).toHaveText(/acme.notes1.0.0\d+ msLoaded$/);
  await expect(row(app, 'acme.rocket')).toHaveText(/Not loaded yet$/);
  await app.run(({ page }) => page.showView('acme.rocket').catch(() => undefined));
  await show(app);
  await app.choose('View', 'Maximise or Restore');
  await expect(row(app, 'acme.rocket')).toHaveText(/Failed: .*no fuel/);

  await row(app, 'Acme Notes').click();
  await app.window.keyboard.press('ArrowRight');
  await expect(view(app).locator('[aria-level="2"]')).toContainText(['Views1', 'Commands1']);
  const properties = await app.run(({ page }) => page.getSelection()[0].getProperties());
  expect(properties).toContainEqual({ name: 'Folder', value: scratch.path('acme.notes') });
  const { violations } = await new AxeBuilder({ page: app.window })
    .setLegacyMode()
    .include('.plugins-view')
    .analyze();
  expect(violations).toEqual([]);

  await filter(app, 'tear off');
  await expect(rows(app)).toHaveText([
    /^Acme Notes/,
    /^Commands/,
    'Tear Offacme.notes.tear',
    /^Extension Points/,
    /^Commands/,
    /^Acme Notes/,
    'Tear Offacme.notes.tear',
  ]);
  await filter(app, 'ipaper interface');
  await expect(rows(app).last()).toHaveText('IPaperacme.notesSite interface, singleton');
  await filter(app, 'INameable');
  await expect(rows(app).last()).toHaveText('INameablemullionSite interface, per site');
  await rows(app).last().click();
  await expect(tool(app, 'Disable')).toBeDisabled();
  await filter(app, 'no such thing');
  await expect(view(app)).toContainText('No plugin, contribution or interface matches');
  await filter(app, '');
  await expect(view(app).locator('[aria-expanded="true"]')).toHaveText([/^Acme Notes/]);

  await tool(app, 'View Menu').click();
  await expect(app.window.getByRole('menu').getByRole('menuitem')).toHaveText([
    'New Plugin',
    /from Folder/,
    /from File/,
    /from npm/,
    'Update Plugins',
  ]);
  await app.window.getByRole('menuitem', { name: 'New Plugin' }).click();
  await app.window.getByRole('dialog', { name: 'New Plugin' }).press('Escape');

  await row(app, 'mullion.explorer').click();
  await tool(app, 'Open Manifest').click();
  await expect(app.part('mullion.text')).toContainText('"mullion.explorer"');
});

test('a plugin is disabled, enabled and reloaded, and its tab keeps its state', async ({
  start,
  scratch,
}) => {
  const plugins = [
    ...scratch.plugin('acme.notes', MANIFEST, NOTES),
    ...scratch.plugin('acme.pen', { requires: { 'acme.notes': '*' } }),
  ];
  const expectOff = async (app) => {
    await expect(row(app, 'Acme Notes')).toHaveText(/Disabled$/);
    await expect(app.window.getByRole('tabpanel', { name: 'Notes' })).toContainText(
      'This tab keeps its place and its state.',
    );
    await expect.poll(async () => (await app.menu('Edit')).items).not.toContain('Tear Off');
    expect(await app.menu('Window', 'Show View', 'Acme')).toBeUndefined();
  };
  const first = await start(plugins);
  await note(first).fill('buy milk');
  await show(first);
  await row(first, 'Acme Notes').click({ button: 'right' });
  await first.window.getByRole('menuitem', { name: 'Disable' }).click();
  await expectOff(first);
  await expect(tool(first, 'Reload')).toBeDisabled();
  await first.quit();

  const app = await start(plugins);
  await expectOff(app);
  await row(app, 'acme.pen').click();
  await tool(app, 'Enable').click();
  await expect(app.window.getByText('acme.pen stays off for now. It requires')).toBeVisible();
  await tool(app, 'Dismiss').click();
  await row(app, 'Acme Notes').click();
  await tool(app, 'Enable').click();
  await expect(note(app)).toHaveValue('buy milk');
  await expect(row(app, 'Disabled')).toHaveCount(0);
  await expect.poll(async () => (await app.menu('Edit')).items).toContain('Tear Off');

  await expect(app.part('acme.notes.view')).toHaveText('made 1');
  await tool(app, 'Reload').click();
  await expect(app.part('acme.notes.view')).toHaveText('made 2');
  await expect(note(app)).toHaveValue('buy milk');
});

test('disabling the text editor or this very view asks first, and says the way back', async ({
  start,
  scratch,
}) => {
  const app = await start();
  const dialog = app.window.locator('dialog[open]');
  await show(app);
  for (const [id, answer] of [
    ['mullion.text', 'Cancel'],
    ['mullion.plugins', 'OK'],
  ]) {
    await filter(app, id);
    await rows(app).first().click();
    await tool(app, 'Disable').click();
    await expect(dialog).toContainText(`"plugins.${id}" from preferences.json`);
    await dialog.getByRole('button', { name: answer }).click();
  }
  await expect(view(app)).toBeHidden();
  await app.quit();

  const { 'plugins.mullion.plugins': own, ...others } = JSON.parse(
    scratch.read('user-data/preferences.json'),
  ).values;
  expect([own, others['plugins.mullion.text']]).toEqual([false, undefined]);
  fs.writeFileSync(scratch.path('user-data/preferences.json'), JSON.stringify({ values: others }));
  await expect(rows(await start()).first()).toHaveText(/^Plugins.*Loaded$/);
});
