import fs from 'node:fs';
import { expect, test } from './support/test';

const base = (word) => `
  import { Composite, IDirtyHandler, injectable, IPartService, ISavedState } from 'mullion';
  import './style.css';
  const kept = (globalThis.kept ??= { log: [] });
  kept.log.push('base loaded');
  export abstract class IWord { abstract word: string; }
  export class Word { word = '${word}'; dispose() { kept.log.push('${word} disposed'); } }
  export class Say { run() { kept.log.push('said ${word}'); } }
  @injectable()
  export class Editor {
    field = document.createElement('input');
    constructor({ element }: Composite, dirty: IDirtyHandler, saved: ISavedState, parts: IPartService, { word }: IWord) {
      element.append(word, this.field);
      this.field.ariaLabel = 'own';
      this.field.value = saved.getState()?.getString('text') ?? '';
      this.field.oninput = () => dirty.setDirty(true);
      parts.addPartListener({ partDeactivated: () => kept.log.push('heard by ${word}') });
      (kept.made ??= []).push(new WeakRef(this), new WeakRef(element));
    }
    saveState(memento) { memento.putString('text', this.field.value); }
    doSave() {}
  }`;
const manifest = (label = 'Say') => ({
  id: 'acme.base',
  name: 'Base',
  version: '1.0.0',
  main: 'index.ts',
  types: [{ interface: 'IWord', implementation: 'Word', singleton: true }],
  editors: [{ id: 'acme.editor', name: 'Own', class: 'Editor', extensions: ['own'] }],
  commands: [{ id: 'acme.say', label, class: 'Say', menu: 'Tools' }],
});
const USER = `
  import { Composite, FileEditorInput, FolderInput, IWorkbenchPage } from 'mullion';
  import { IWord } from 'plugin:acme.base';
  export class View {
    static inject = [Composite, IWord, IWorkbenchPage];
    constructor(parent, { word }, page) {
      parent.element.append('uses ' + word);
      const input = new FileEditorInput(page.getInput().getAdapter(FolderInput).path + '/a.txt');
      page.getPartFactory().createEditor('mullion.text', parent, undefined, input);
    }
  }`;
const view = (id, name) => ({ views: [{ id, name, class: 'View' }] });
const own = (app) => app.window.getByRole('textbox', { name: 'own' });

async function startWithBase(start, scratch, ...more) {
  const folder = scratch.folder('w', { 'a.own': '', 'a.txt': 'alpha' });
  const plugin = scratch.plugin('acme.base', manifest(), base('first'), {
    'style.css': '[aria-label=own] { width: 101px }',
  });
  const app = await start(folder, `${folder}/a.own`, plugin, ...more);
  await own(app).fill('unsaved');
  return app;
}

test('a change reloads the plugin and those that require it, with their state, and no other', async ({
  start,
  scratch,
}) => {
  const other = scratch.plugin(
    'acme.other',
    view('acme.other', 'Other'),
    `globalThis.kept.log.push('other loaded'); export class View { dispose() { globalThis.kept.log.push('other disposed'); } }`,
  );
  const user = scratch.plugin(
    'acme.user',
    { requires: { 'acme.base': '*' }, ...view('acme.user', 'User') },
    USER,
  );
  const app = await startWithBase(start, scratch, other, user);
  await app.run(({ page }) =>
    page
      .showView('acme.other')
      .then(() => page.showView('acme.user'))
      .then(() => {}),
  );
  await app.retype('nested and unsaved');
  await app.choose('Tools', 'Say');
  await own(app).click();
  const before = await app.stacks();
  await app.run(({ kept }) => (kept.log.length = 0));

  scratch.folder('acme.base', { 'index.ts': base('second') });
  await expect(app.part('acme.editor')).toHaveText('second');
  await expect(app.part('acme.user')).toContainText('uses second');
  await expect(own(app)).toHaveValue('unsaved');
  await expect(own(app)).toBeFocused();
  await expect(app.tab('a.own')).toHaveAttribute('data-dirty');
  await expect(app.text()).toHaveText('nested and unsaved');
  await app.choose('Tools', 'Say');
  await expect
    .poll(() => app.run(({ kept }) => kept.log.filter((entry) => !entry.startsWith('heard'))))
    .toEqual(['base loaded', 'first disposed', 'said second']);
  expect(await app.stacks()).toEqual(before);

  scratch.folder('acme.base', { 'style.css': '[aria-label=own] { height: 44px }' });
  await expect(own(app)).toHaveCSS('height', '44px');
  await expect(own(app)).not.toHaveCSS('width', '101px');
  scratch.folder('acme.base', { 'plugin.json': manifest('Speak') });
  await expect.poll(async () => (await app.menu('Tools')).items).toEqual(['Speak']);
});

test('code or a manifest that is broken leaves the old running, and Problems says where', async ({
  start,
  scratch,
}) => {
  const app = await startWithBase(start, scratch);
  await app.choose('Window', 'Show View', 'General', 'Problems');
  scratch.folder('acme.base', { 'index.ts': `\n\nconst = 1;${base('broken')}` });
  await expect(app.part('mullion.problems')).toContainText(/index\.ts[^]*Expected identifier[^]*3/);
  scratch.folder('acme.base', { 'plugin.json': '{ "id": ' });
  await expect(app.part('mullion.problems')).toContainText('a value is expected');
  await expect(app.part('acme.editor')).toHaveText('first');

  scratch.folder('acme.base', { 'plugin.json': manifest(), 'index.ts': base('mended') });
  await expect(app.part('acme.editor')).toHaveText('mended');
  await expect(own(app)).toHaveValue('unsaved');
  await expect(app.part('mullion.problems').getByRole('treeitem')).toHaveCount(0);
  await expect(app.window.locator('.m-notifications > *')).toHaveCount(0);
});

test('twenty reloads leave no old part, listener, style or menu item', async ({
  start,
  scratch,
}) => {
  const app = await startWithBase(start, scratch);
  for (let count = 1; count <= 20; count++) {
    scratch.folder('acme.base', { 'index.ts': base(`v${count}`) });
    await expect(app.part('acme.editor')).toHaveText(`v${count}`);
  }
  await own(app).click();
  await app.run(({ kept }) => (kept.log.length = 0));
  await app.tab('Explorer').click();
  expect(await app.run(({ kept }) => kept.log)).toEqual(['heard by v20']);
  await expect(app.window.locator('link[rel=stylesheet][href*="/acme.base/"]')).toHaveCount(1);
  expect((await app.menu('Tools')).items).toEqual(['Say']);
  const session = await app.window.context().newCDPSession(app.window);
  await expect
    .poll(async () => {
      await session.send('HeapProfiler.collectGarbage');
      return app.run(({ kept }) => kept.made.filter((each) => each.deref()).length);
    })
    .toBe(2);
});

const late = (word) => ({
  'plugin.json': {
    id: 'acme.late',
    name: 'Late',
    version: '1.0.0',
    main: 'index.js',
    ...view('acme.late', 'Late'),
  },
  'index.js': `import { Composite } from 'mullion'; export class View { static inject = [Composite]; constructor(parent) { parent.element.append('${word}'); } }`,
});

test('a new plugin reaches the menus, and a removed one leaves a placeholder', async ({
  start,
  scratch,
}) => {
  const app = await start();
  const files = late('here');
  const folder = scratch.folder('user-data/plugins/late', files);
  await app.choose('Window', 'Show View', 'Other', 'Late');
  await expect(app.part('acme.late')).toHaveText('here');
  // In one step, as to the trash: a folder that is seen half deleted is a broken plugin, and logged as one.
  fs.renameSync(folder, scratch.path('removed'));
  await expect(app.window.getByRole('tabpanel', { name: 'Late' })).toContainText(
    'acme.late is not installed',
  );
  expect(await app.menu('Window', 'Show View', 'Other')).toBeUndefined();

  // As a link to a folder elsewhere, which is how authors often install what they work on.
  fs.symlinkSync(scratch.folder('elsewhere', files), folder, 'junction');
  await expect(app.part('acme.late')).toHaveText('here');
  scratch.folder('elsewhere', { 'index.js': files['index.js'].replace('here', 'there') });
  await expect(app.part('acme.late')).toHaveText('there');
});

test('reloading goes on after a plugin’s folder gives way to a link at one stroke', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('user-data/plugins/late', late('first'));
  const app = await start();
  await app.choose('Window', 'Show View', 'Other', 'Late');
  await expect(app.part('acme.late')).toHaveText('first');
  scratch.folder('user-data/plugins/late', { 'index.js': late('watched')['index.js'] });
  await expect(app.part('acme.late')).toHaveText('watched');

  // The first event comes by itself. Those that follow it closely are joined into one change.
  const elsewhere = scratch.folder('elsewhere', late('linked'));
  scratch.folder('user-data/plugins/late', { 'notes.txt': '' });
  fs.renameSync(folder, scratch.path('removed'));
  fs.symlinkSync(elsewhere, folder, 'junction');
  await expect(app.part('acme.late')).toHaveText('linked');
  scratch.folder('elsewhere', { 'index.js': late('saved')['index.js'] });
  await expect(app.part('acme.late')).toHaveText('saved');
});

test('reloading goes on after the whole plugin folder is replaced', async ({ start, scratch }) => {
  const app = await startWithBase(start, scratch);
  scratch.folder('acme.base', { 'index.ts': base('watched') });
  await expect(app.part('acme.editor')).toHaveText('watched');
  fs.cpSync(scratch.path('acme.base'), scratch.path('copy'), { recursive: true });
  fs.rmSync(scratch.path('acme.base'), { recursive: true });
  await expect(app.window.getByRole('tabpanel', { name: 'a.own' })).toContainText(
    'is not installed',
  );
  fs.renameSync(scratch.path('copy'), scratch.path('acme.base'));
  await expect(own(app)).toHaveValue('unsaved');
  scratch.folder('acme.base', { 'index.ts': base('again') });
  await expect(app.part('acme.editor')).toHaveText('again');
});

test('File > New > Plugin makes one that runs, and Install warns first', async ({
  start,
  scratch,
}) => {
  const app = await start();
  await app.choose('File', 'New Plugin');
  await app.window.getByRole('dialog').getByRole('textbox').fill('tea timer');
  await app.window.keyboard.press('Enter');
  await expect(app.tab('index.ts')).toBeVisible();
  await app.choose('Window', 'Show View', 'Tea Timer', 'Tea Timer');
  await expect(app.part('my.tea-timer.view')).toHaveText('Clicked 0 times');

  await app.answerPicker(
    scratch.plugin('acme.gift', view('acme.gift', 'Gift'), 'export class View {}')[1],
  );
  await app.choose('Help', 'Install Plugin from Folder');
  await expect(app.window.getByRole('alertdialog')).toContainText('A plugin runs with your rights');
  expect(app.stored('plugins/acme.gift/plugin.json')).toBeUndefined();
  await app.answer('Install');
  await app.choose('Window', 'Show View', 'Other', 'Gift');
  await expect(app.part('acme.gift')).toBeVisible();
});
