import fc from 'fast-check';
import fs from 'node:fs';
import { expect, test } from './support/test';

const OWN_EDITOR = `
  import { Composite, IDirtyHandler, ISavedState } from 'mullion';
  export class Editor {
    static inject = [Composite, IDirtyHandler, ISavedState];
    constructor({ element }, dirty, saved) {
      this.field = element.appendChild(document.createElement('input'));
      this.field.ariaLabel = 'own';
      this.field.value = saved.getState()?.getString('text') ?? '';
      this.field.oninput = () => dirty.setDirty(true);
    }
    saveState(memento) { memento.putString('text', this.field.value); }
    doSave() {}
  }`;
const ownPlugin = (scratch) =>
  scratch.plugin(
    'acme.own',
    { editors: [{ id: 'acme.own', name: 'Own', class: 'Editor', extensions: ['own'] }] },
    OWN_EDITOR,
  );
const own = (app) => app.window.getByRole('textbox', { name: 'own' });

function copies(app) {
  const folder = `${app.userData}/recovery`;
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith('.jsonl'))
    .map((name) => app.stored(`recovery/${name}`));
}

/** A text, a nested text, a plugin's own editor and an untitled text, each dirty and on disk. */
async function startDirty(start, scratch) {
  const folder = scratch.folder('w', { 'a.txt': 'one\r\ntwo', 'b.md': '# B', 'c.own': '' });
  const app = await start(folder, ownPlugin(scratch));
  await app.open(`${folder}/a.txt`);
  await expect(app.text()).toBeFocused();
  await app.window.keyboard.insertText('plain ');
  await app.open(`${folder}/b.md`);
  await expect(app.text()).toHaveText('# B');
  await app.retype('nested');
  await app.open(`${folder}/c.own`);
  await own(app).fill('its own');
  await app.choose('File', 'New File');
  await app.retype('untitled');
  await expect
    .poll(() => copies(app).join())
    .toMatch(/^(?=[^]*plain )(?=[^]*nested)(?=[^]*"text":"untitled")/);
  await expect.poll(() => app.stored('workbench.json')).toMatch(/its own[^]*Untitled-1[^]*unsaved/);
  return app;
}

test('after a kill every dirty part comes back dirty, even on a start with another folder', async ({
  start,
  scratch,
}) => {
  await (await startDirty(start, scratch)).kill();
  scratch.folder('w', { 'b.md': '# Changed meanwhile' });
  const app = await start(scratch.folder('other'), ownPlugin(scratch));
  await expect(app.window.locator('[role=tab][data-dirty]')).toHaveText([
    'a.txt',
    'b.md',
    'c.own',
    'Untitled-1',
  ]);
  await expect(app.text()).toHaveText('untitled');
  await app.tab('c.own').click();
  await expect(own(app)).toHaveValue('its own');

  await app.tab('a.txt').click();
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('plain one\r\ntwo');
  await app.tab('b.md').click();
  await expect(app.text()).toHaveText('nested');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect(app.window.getByRole('alertdialog')).toContainText('b.md has changed on disk');
  await app.answer('Overwrite');
  await expect.poll(() => copies(app)).toHaveLength(1);
});

test('changes that the user drops at quitting do not come back', async ({ start, scratch }) => {
  const first = await startDirty(start, scratch);
  await first.choose('File', 'Quit');
  await expect(first.window.getByRole('alertdialog')).toContainText(
    'a.txt\nb.md\nc.own\nUntitled-1',
  );
  await first.ending(() => first.answer("Don't Save"));
  expect(copies(first)).toEqual([]);
  const app = await start(ownPlugin(scratch));
  await app.tab('c.own').click();
  await expect(own(app)).toHaveValue('');
  await expect(app.window.locator('[role=tab][data-dirty]')).toHaveCount(0);
});

test('unsaved changes outlast a missing plugin and a lost state file', async ({
  start,
  scratch,
}) => {
  await (await startDirty(start, scratch)).kill();
  let app = await start();
  await app.tab('c.own').click({ button: 'middle' });
  await expect(app.window.getByRole('alertdialog')).toContainText(
    'only the plugin acme.own can show',
  );
  await app.answer('Cancel');
  await app.choose('Window', 'Close Page');
  await expect(app.window.getByRole('alertdialog')).toContainText(
    'only the plugin acme.own can show',
  );
  await app.answer('Cancel');
  await app.kill();
  expect(app.stored('workbench.json')).toContain('its own');

  for (const name of ['workbench.json', 'workbench.last-good.json'])
    fs.rmSync(`${app.userData}/${name}`);
  scratch.folder('user-data', { 'recovery/broken.jsonl': '{"version":1,' });
  app = await start();
  await expect(app.window.getByRole('alert')).toContainText(
    'A recovery copy of unsaved text is damaged',
  );
  await expect
    .poll(async () => (await app.window.locator('[role=tab][data-dirty]').allInnerTexts()).sort())
    .toEqual(['Untitled-1', 'a.txt', 'b.md']);
  expect(app.stored('recovery/broken.set-aside.jsonl')).toBe('{"version":1,');
});

test('the copy is written while typing goes on without a pause', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': '' }), scratch.path('w/a.txt'));
  await expect(app.text()).toBeFocused();
  await app.run(async ({ m, page }) => {
    const editor = page.getActiveEditor();
    const text = await editor
      .getSite()
      .getAdapter(m.IWorkspace)
      .openDocument(editor.getEditorInput());
    setInterval(() => text.applyEdits([{ from: 0, to: 0, insert: 'x' }]), 20);
  });
  await expect.poll(() => copies(app)[0]?.split('\n').length).toBeGreaterThan(50);
});

test('after a crash of the renderer the window comes back by itself, dirty', async ({
  start,
  scratch,
}) => {
  const app = await startDirty(start, scratch);
  await app.inMain(({ BrowserWindow }) =>
    process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
  );
  await expect.poll(() => app.log()).toContain('starts again');
  await expect
    .poll(() =>
      app.afterRestart(
        `[...document.querySelectorAll('[role=tab][data-dirty]')].map((tab) => tab.ariaLabel).join()`,
      ),
    )
    .toBe('a.txt,b.md,c.own,Untitled-1');
});

test('killed at 20 random moments of editing and saving, each file is whole and the state opens', async ({
  start,
  scratch,
}) => {
  test.setTimeout(600_000);
  const LINES = 40_000;
  const whole = (number) => `version ${number}\n`.repeat(LINES);
  const folder = scratch.folder('w', { 'a.txt': whole(0), 'b.txt': whole(0) });
  const moments = fc.sample(
    fc.noBias(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 0, max: 60 }))),
    { seed: 7, numRuns: 20 },
  );
  for (const [round, moment] of moments.entries()) {
    const app = await start(folder, `${folder}/a.txt`, `${folder}/b.txt`);
    await expect(app.text()).toContainText('version');
    expect(
      fs
        .readdirSync(app.userData, { recursive: true })
        .filter((name) => name.includes('set-aside')),
    ).toEqual([]);
    const due = app.window.waitForEvent('console', (message) => message.text() === 'now');
    await app.run(
      async ({ m, page }, { paths, first, lines, moment: [step, delay] }) => {
        const workspace = page.getActiveEditor().getSite().getAdapter(m.IWorkspace);
        const texts = await Promise.all(
          paths.map((path) => workspace.openDocument(new m.FileEditorInput(path))),
        );
        const work = async () => {
          for (let count = 1; ; count++) {
            const text = texts[count % 2];
            text.applyEdits([
              {
                from: 0,
                to: text.getText().length,
                insert: `version ${first + count}\n`.repeat(lines),
              },
            ]);
            if (count === step) setTimeout(() => console.log('now'), delay);
            await text.save();
          }
        };
        void work();
        // A recovered text may be in conflict with its file.
        setInterval(
          () =>
            [...document.querySelectorAll('dialog button')]
              .find((each) => each.textContent === 'Overwrite')
              ?.click(),
          20,
        );
      },
      { paths: [`${folder}/a.txt`, `${folder}/b.txt`], first: round * 1000, lines: LINES, moment },
    );
    await due;
    await app.kill();
    for (const name of ['a.txt', 'b.txt']) {
      const text = scratch.read('w', name);
      expect(text === whole(/\d+/.exec(text)?.[0]), `${name} in round ${round}`).toBe(true);
    }
  }
  expect(scratch.read('w/a.txt') === whole(0)).toBe(false);
});

test('a Replace All that is killed half way is taken back at the next start, which says so', async ({
  start,
  scratch,
}) => {
  const names = Array.from({ length: 1500 }, (_, index) => `${index}.txt`);
  const folder = scratch.folder('w', Object.fromEntries(names.map((name) => [name, 'cat'])));
  const texts = () => [...new Set(names.map((name) => scratch.read(`w/${name}`)))].sort();
  const app = await start(folder);
  await app.choose('Edit', 'Replace in Files');
  const view = app.part('mullion.search');
  await view.getByRole('textbox', { name: 'Search for' }).fill('cat');
  await view.getByRole('textbox', { name: 'Replace' }).fill('dog');
  await expect(view.locator('ins').first()).toHaveText('dog');
  await expect(view).toContainText('1,500 files');
  const written = new Promise((resolve) => {
    const watcher = fs.watch(
      folder,
      (_, name) => name?.endsWith('.txt') && resolve(watcher.close()),
    );
  });
  await view.getByRole('button', { name: 'Replace All' }).click();
  await written;
  await app.kill();
  expect(texts()).toEqual(['cat', 'dog']);

  const next = await start(folder);
  await expect(next.window.getByRole('region', { name: 'Notifications' })).toContainText(
    '“Replace” was cut short by a crash, and has been taken back.',
  );
  expect([texts(), fs.readdirSync(folder).length]).toEqual([['cat'], 1500]);
});
