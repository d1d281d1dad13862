import { expect, test } from './support/test';

const FAULTY = `
  import { Composite, IPartService } from 'mullion';
  export class View {
    static inject = [Composite, IPartService];
    constructor({ element }, parts) {
      element.textContent = 'faulty';
      element.onclick = () => { throw new Error('in a DOM listener'); };
      parts.addPartListener({ partDeactivated() { throw new Error('in a part listener'); } });
    }
    setFocus() { throw new Error('in setFocus'); }
    saveState() { throw new Error('in saveState'); }
    dispose() { throw new Error('in dispose'); }
  }
  export class Command { async run() { throw new Error('in a command'); } }
  export class Unborn { constructor() { if (!globalThis.kept?.mended) throw new Error('in a constructor'); } }
  export class Greet { run() { document.body.dataset.greeted = ''; } }
  export class Hang { run() { for (;;); } }`;
const MANIFEST = {
  views: [
    { id: 'acme.view', name: 'Faulty', class: 'View' },
    { id: 'acme.unborn', name: 'Unborn', class: 'Unborn' },
  ],
  commands: [
    { id: 'acme.throw', label: 'Throw', class: 'Command', menu: 'Tools' },
    { id: 'acme.greet', label: 'Greet', class: 'Greet', menu: 'Tools' },
    { id: 'acme.hang', label: 'Hang', class: 'Hang', menu: 'Tools' },
  ],
};

test('whatever a plugin throws is logged against it, with its source line, and harms nothing', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/^\S+ ERROR acme\.faulty /);
  const app = await start(
    scratch.folder('w', { 'a.txt': 'alpha' }),
    scratch.path('w/a.txt'),
    scratch.plugin('acme.faulty', MANIFEST, FAULTY),
  );
  await app.choose('Window', 'Show View', 'Other', 'Faulty');
  await app.part('acme.view').click();
  await app.retype('still works');
  await expect.poll(() => app.log()).toContain('in saveState');
  await app.tab('Faulty').click({ button: 'middle' });
  await app.choose('Tools', 'Throw');
  await expect(app.window.getByRole('alert')).toContainText('in a command');
  await app.window.getByRole('button', { name: 'Dismiss' }).click();

  await app.choose('Window', 'Show View', 'Other', 'Unborn');
  await expect(app.window.getByRole('tabpanel', { name: 'Unborn' })).toContainText(
    'in a constructor',
  );
  await app.run(({ kept }) => (kept.mended = true));
  await app.window.getByRole('button', { name: 'Retry' }).click();
  await expect(app.part('acme.unborn')).toBeVisible();

  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('still works');
  for (const place of [
    'a DOM listener',
    'a part listener',
    'setFocus',
    'saveState',
    'dispose',
    'a command',
    'a constructor',
  ]) {
    expect(app.log()).toMatch(new RegExp(`ERROR acme\\.faulty .*in ${place}`));
  }
  expect(app.log()).toContain(`${scratch.path('acme.faulty/index.ts')}:14:`);
});

test('a plugin that hangs the window leads to an offer to restart without it', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.folder('w', { 'a.txt': 'alpha' }),
    scratch.path('w/a.txt'),
    scratch.plugin('acme.faulty', MANIFEST, FAULTY),
  );
  await expect.poll(() => app.stored('workbench.json')).toContain('a.txt');
  await app.choose('Tools', 'Greet');
  await expect(app.window.locator('body')).toHaveAttribute('data-greeted');
  // The dialog is the system's, since the window cannot draw one. This answers as its user would.
  await app.inMain(({ dialog }) => {
    dialog.showMessageBox = async (_window, { buttons }) => ({
      response: buttons.indexOf('Restart Without acme.faulty'),
    });
  });
  // The plugin is loaded, so it hangs before the recovery copy of this is due.
  await app.retype('unsaved');
  await app.choose('Tools', 'Hang');
  await expect.poll(() => app.log(), { timeout: 40_000 }).toContain('starts again');
  await expect
    .poll(() => app.afterRestart(`document.querySelector('.cm-content')?.textContent`))
    .toBe('unsaved');
  expect(await app.menu('Tools')).toBeUndefined();
  expect(app.stored('preferences.json')).toContain('"plugins.acme.faulty": false');
});
