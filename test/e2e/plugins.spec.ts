import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { executable, SANDBOX_FLAGS } from './support/app';
import { expect, PROJECT, sample, test } from './support/test';

const CLOCK = `
import { Composite, FileEditorInput, IDirtyHandler, IEditorInput, INameable, IWorkspace, injectable } from 'mullion';
import words from './words.json';
import './clock.css';

export abstract class IClock { abstract now(): string; }
export class FixedClock implements IClock { now() { return words.noon; } }

@injectable()
export class ClockView {
  constructor(parent: Composite, name: INameable, clock: IClock) {
    name.setName('Local time');
    parent.element.classList.add('clock');
    parent.element.textContent = clock.now();
  }
}

@injectable()
export class AlarmEditor {
  private field = document.createElement('textarea');
  private path: string;
  constructor(parent: Composite, input: IEditorInput, dirty: IDirtyHandler, private workspace: IWorkspace) {
    this.path = (input as FileEditorInput).path;
    parent.element.append(this.field);
    this.field.oninput = () => dirty.setDirty(true);
    workspace.readText(this.path).then((text) => (this.field.value = text));
  }
  doSave() { return this.workspace.writeText(this.path, this.field.value); }
}`;

const clockPlugin = (scratch, noon = '12:00') =>
  scratch.plugin(
    'acme.clock',
    {
      types: [
        { interface: 'IClock', implementation: 'FixedClock', initializer: 'site', singleton: true },
      ],
      views: [
        { id: 'acme.clock.view', name: 'Clock & Co', class: 'ClockView', category: 'General' },
      ],
      editors: [
        {
          id: 'acme.clock.alarms',
          name: 'Alarm Editor',
          class: 'AlarmEditor',
          extensions: ['alarm'],
          default: true,
        },
      ],
    },
    CLOCK,
    { 'words.json': { noon }, 'clock.css': '.clock { color: rgb(1, 2, 3) }' },
  );

const showClock = (app) => app.choose('Window', 'Show View', 'General', 'Clock && Co');

test('a plugin folder with no build step gives a view in the menu, and an editor that saves', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'wake.alarm': '7:00' }), clockPlugin(scratch));
  expect((await app.menu()).items).toEqual([
    'File',
    'Edit',
    'Selection',
    'View',
    'Navigate',
    'Run',
    'Git',
    'Window',
    'Help',
  ]);
  expect(fs.existsSync(scratch.path('user-data/plugin-cache'))).toBe(false);

  await showClock(app);
  await expect(app.tab('Local time')).toBeVisible();
  await expect(app.part('acme.clock.view')).toHaveText('12:00');
  await expect(app.part('acme.clock.view')).toHaveCSS('color', 'rgb(1, 2, 3)');

  await app.window.getByRole('treeitem', { name: 'wake.alarm' }).click();
  const field = app.part('acme.clock.alarms').getByRole('textbox');
  await expect(field).toHaveValue('7:00');
  await field.fill('8:30');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect(app.tab('wake.alarm')).not.toHaveAttribute('data-dirty');
  expect(scratch.read('w/wake.alarm')).toBe('8:30');
});

test('compiled code is used again until the content of an input changes', async ({
  start,
  scratch,
}) => {
  const compiledAt = () => {
    const [file] = fs
      .readdirSync(scratch.path('user-data/plugin-cache'), { recursive: true })
      .filter((name) => name.endsWith('index.js'));
    return fs.statSync(scratch.path('user-data/plugin-cache', file)).mtimeMs;
  };
  const times = [];
  for (const noon of ['12:00', '12:00', 'midday']) {
    const app = await start(clockPlugin(scratch, noon));
    await showClock(app);
    await expect(app.part('acme.clock.view')).toHaveText(noon);
    times.push(compiledAt());
    await app.quit();
  }
  expect(times[1]).toBe(times[0]);
  expect(times[2]).toBeGreaterThan(times[0]);
});

test('a type is shared between plugins, and dependencies are declared in three ways', async ({
  start,
  scratch,
}) => {
  const views = ['Decorated', 'Named', 'Plain'].map((name) => ({ id: name, name, class: name }));
  const code = `
    import { Composite, inject, injectable } from 'mullion';
    import { IClock } from 'plugin:acme.clock';
    export { Plain } from './plain.js';
    @injectable() export class Decorated { constructor(parent: Composite, clock: IClock) { parent.element.append(clock.now()); } }
    export class Named { constructor(@inject(Composite) parent: unknown, @inject(IClock) clock: { now(): string }) { parent.element.append(clock.now()); } }`;
  const plain = `
    import { Composite } from 'mullion';
    import { IClock } from 'plugin:acme.clock';
    export class Plain { static inject = [Composite, IClock]; constructor(parent, clock) { parent.element.append(clock.now()); } }`;
  const user = scratch.plugin('acme.user', { requires: { 'acme.clock': '^1.0.0' }, views }, code, {
    'plain.js': plain,
  });
  const app = await start(user, clockPlugin(scratch));
  for (const { id } of views) {
    await app.choose('Window', 'Show View', 'Other', id);
    await expect(app.part(id)).toHaveText('12:00');
  }
});

test('broken plugins are skipped, each with its file, line, field and cause', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/failed as it loaded: Bad start/);
  const view = (name, className = 'View') => ({ views: [{ id: name, name, class: className }] });
  scratch.folder('user-data/plugins/syntax', { 'plugin.json': '{\n  "id": "a"\n  "name": "A"\n}' });
  const app = await start(
    scratch.plugin('field', { views: [{ id: 'x', name: 5, class: 'X' }] }, ''),
    scratch.plugin('needy', { requires: { 'acme.clock': '^2.0.0' } }),
    scratch.plugin('typo', view('Typo', 'ClokView'), 'export class ClockView {}'),
    scratch.plugin('unfinished', view('Unfinished'), '\nexport class View { ( }'),
    scratch.plugin('throws', view('Throws'), 'throw new Error("Bad start."); export class View {}'),
    clockPlugin(scratch),
  );
  const alert = app.window.getByRole('alert');
  await expect(alert).toContainText(/syntax.plugin\.json:3:3 a comma is missing/);
  await expect(alert).toContainText(/field.plugin\.json:9:15 views\[0\]\.name: must be text/);
  await expect(alert).toContainText(
    'requires.acme.clock: needs acme.clock ^2.0.0, but version 1.0.0 is installed',
  );
  await alert.getByRole('button', { name: 'Dismiss' }).click();

  const failures = {
    Typo: /plugin\.json:10:16 views\[0\]\.class: index\.ts exports no "ClokView"\. Did you mean "ClockView"\?/,
    Unfinished: /index\.ts:2:21 /,
    Throws: /index\.ts failed as it loaded: Bad start\./,
  };
  for (const [name, message] of Object.entries(failures)) {
    await app.choose('Window', 'Show View', 'Other', name);
    await expect(app.window.getByRole('tabpanel', { name })).toContainText(message);
  }
  fs.writeFileSync(scratch.path('throws/index.ts'), 'export class View {}');

  await expect(app.part('Throws')).toBeVisible();
  await showClock(app);
  await expect(app.part('acme.clock.view')).toHaveText('12:00');
});

test('--safe-mode loads only the bundled plugins', async ({ start, scratch }) => {
  const app = await start('--safe-mode', clockPlugin(scratch));
  const { items } = await app.menu('Window', 'Show View', 'General');
  expect(items).toContain('Explorer');
  expect(items).not.toContain('Clock && Co');
});

test('the windowless flags need no display, and a new plugin works', async ({ start, scratch }) => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const run = (...args) =>
    spawnSync(
      executable(),
      [PROJECT, ...SANDBOX_FLAGS, '--user-data-dir', scratch.path('user-data'), ...args],
      { env, encoding: 'utf8' },
    );
  expect(run('--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--safe-mode'),
  });
  expect(run('--plugins')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--plugins needs a folder'),
  });
  expect(run('--check-plugin', sample('sizes')[1]).status).toBe(0);
  const typo = scratch.plugin(
    'typo',
    { views: [{ id: 'v', name: 'V', class: 'Veiw' }] },
    'export class View {}',
  );
  expect(run('--check-plugin', typo[1])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "View"?'),
  });

  const folder = scratch.path('my-notes');
  expect(run('--new-plugin', folder).status).toBe(0);
  expect(run('--new-plugin', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not empty'),
  });
  const types = spawnSync(
    process.execPath,
    [`${PROJECT}/node_modules/typescript/bin/tsc`, '-p', folder],
    { encoding: 'utf8' },
  );
  expect(types).toMatchObject({ status: 0, stdout: '' });

  const app = await start('--plugins', folder);
  await app.choose('Window', 'Show View', 'My Notes', 'My Notes');
  await app.window.getByRole('button', { name: 'Clicked 0 times' }).click();
  await app.choose('Tools', 'My Notes', 'Say Hello');
  await expect(app.window.getByRole('alertdialog')).toContainText('Hello from My Notes.');
});
