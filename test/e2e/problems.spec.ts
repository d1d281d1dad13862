import { expect, test } from './support/test';

const [INFO, WARNING, ERROR] = [1, 2, 4];

const view = (app) => app.part('mullion.problems');
const rows = (app) => view(app).getByRole('treeitem');
const row = (app, text) => rows(app).filter({ hasText: text });
const editor = (app) => app.part('mullion.text').getByRole('textbox');
const quickFix = (app) => app.window.getByRole('button', { name: 'Quick Fix' });
const item = (app, name) => app.window.getByRole('menuitem', { name });

async function showProblems(app) {
  await app.run(async ({ page }) => void (await page.showView('mullion.problems')));
  // The message about faulty plugins lies over the view.
  for (const button of await app.window.getByRole('button', { name: 'Dismiss' }).all())
    await button.click();
}

/** Sets markers as a plugin does: through the injected service. */
const mark = (app, file, markers, type = 'test.lint') =>
  app.run(
    ({ page, m }, [...args]) =>
      page
        .findView('mullion.explorer')
        .getSite()
        .getAdapter(m.IMarkers)
        .setMarkers(...args),
    [type, file, markers],
  );

/** Images are shared, so this is the one on screen. */
const urlOf = (app, name) =>
  app.run(async ({ page, workbench, m }, image) => {
    const resources = page.findView('mullion.explorer').getSite().getAdapter(m.ResourceManager);
    return (await resources.createImage(workbench.getSharedImages().getImageDescriptor(image))).url;
  }, name);

const selected = (app) => app.run(({ page }) => page.getSelection().map((each) => each.message));

async function fix(app, text, correction) {
  await row(app, text).click({ button: 'right' });
  await item(app, `Change to "${correction}"`).click();
}

/** Starts with a plugin whose manifest is this text, and has these keys after the usual ones. */
async function startWithManifest(start, scratch, keys, files = {}) {
  const text = `{\r\n  // Mine\r\n  "id": "acme.a", "name": "A", "version": "1.0.0",\r\n  ${keys}\r\n}\r\n`;
  const app = await start('--plugins', scratch.folder('a', { 'plugin.json': text, ...files }));
  await showProblems(app);
  return { app, text };
}

test('markers are listed by file, worst first, and the list follows them', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': '', 'src/b.txt': '' }));
  await app.choose('Window', 'Show View', 'General', 'Problems');
  await expect(view(app)).toContainText('No problems. Errors and warnings');

  await mark(app, scratch.path('w/a.txt'), [
    { severity: INFO, message: 'whole file' },
    { severity: WARNING, message: '<b>bold</b>\nmore', line: 3 },
  ]);
  const twice = { severity: ERROR, message: 'twice', line: 10, column: 2 };
  await mark(app, scratch.path('w/src/b.txt'), [
    { severity: WARNING, message: 'early', line: 1, column: 1 },
    twice,
    twice,
  ]);
  const ofA = ['a.txt', '<b>bold</b> more3', 'whole file'];
  await expect(rows(app)).toHaveText(['b.txtsrc', 'twice10:2', 'twice10:2', 'early1:1', ...ofA]);
  await expect(app.window.getByText('2 errors, 2 warnings, 1 note')).toBeVisible();

  await row(app, 'b.txt').click();
  await mark(app, scratch.path('w/src/b.txt'), [twice]);
  await expect(app.window.getByText('1 error, 1 warning, 1 note')).toBeVisible();
  await expect(rows(app)).toHaveText(['b.txtsrc', ...ofA]);

  await mark(app, scratch.path('w/a.txt'), []);
  await mark(app, scratch.path('w/src/b.txt'), []);
  await expect(view(app)).toContainText('No problems.');
});

test('a marker is selected and opened by keyboard and by mouse', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'one\ntwo\nthree\n' }));
  const { keyboard } = app.window;
  const first = { severity: ERROR, message: 'first', line: 2, column: 3 };
  const second = { severity: ERROR, message: 'second', line: 3, column: 1 };
  await showProblems(app);
  await mark(app, scratch.path('w/a.txt'), [first, second]);
  await expect(rows(app)).toHaveCount(3);
  await keyboard.press('End');
  await keyboard.press('Shift+ArrowUp');
  expect(await selected(app)).toEqual(['first', 'second']);
  await mark(app, scratch.path('w/a.txt'), [first]);
  await expect.poll(() => selected(app)).toEqual(['first']);
  await expect(quickFix(app)).toBeDisabled();

  await keyboard.press('Enter');
  await expect(editor(app)).toBeFocused();
  await expect(app.position()).toHaveText('Line 2, column 3');
  await mark(app, scratch.path('w/a.txt'), [first, second]);
  await row(app, 'second').dblclick();
  await expect(app.position()).toHaveText('Line 3, column 1');
});

test('the Explorer marks files and the folders above them', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'src/a.txt': '', 'src/b.txt': '', 'src2/c': '' }));
  const entry = (name) => app.part('mullion.explorer').getByRole('treeitem', { name, exact: true });
  const overlay = (name) => entry(name).locator('.m-overlay');
  await entry('src').click();
  await mark(app, scratch.path('w/src/a.txt'), [{ severity: WARNING, message: 'w' }]);
  await mark(app, scratch.path('w/src2/c'), [{ severity: INFO, message: 'i' }]);
  await expect(entry('src')).toHaveAttribute('title', /\n1 warning$/);
  await expect(entry('b.txt')).toHaveAttribute('title', /b\.txt$/);
  await expect(overlay('b.txt')).toBeHidden();

  await mark(app, scratch.path('w/src/b.txt'), [{ severity: ERROR, message: 'e' }]);
  await expect(entry('src')).toHaveAttribute('title', /\n1 error, 1 warning$/);
  await expect(entry('a.txt')).toHaveAttribute('title', /\n1 warning$/);
  await expect(entry('src2')).toHaveAttribute('title', /src2$/);
  const expectOverlay = async (name, image) => {
    await expect(overlay(name)).toBeVisible();
    await expect(overlay(name)).toHaveCSS('background-image', `url("${await urlOf(app, image)}")`);
  };
  await expectOverlay('src', 'errorOverlay');
  await expectOverlay('b.txt', 'errorOverlay');
  await expectOverlay('a.txt', 'warningOverlay');

  await mark(app, scratch.path('w/src/b.txt'), []);
  await expect(entry('src')).toHaveAttribute('title', /\n1 warning$/);
  await app.run(({ workbench }) =>
    workbench.getDecoratorManager().setEnabled('mullion.problems.overlay', false),
  );
  await expect(entry('src')).toHaveAttribute('title', /src$/);
});

test('another plugin’s help and fixes are reached by keyboard', async ({ start, scratch }) => {
  const plugin = scratch.plugin(
    'acme.lint',
    { markerHelp: [{ markerType: 'test.lint', help: 'Write <i>less</i>.', class: 'Fixes' }] },
    `import { injectable, IWorkspace } from 'mullion';
     @injectable() export class Fixes {
       constructor(private workspace: IWorkspace) {}
       async getResolutions({ path }) {
         return [{ id: 'cut', label: 'Cut It', run: () => this.workspace.writeText(path, 'short') }];
       }
     }`,
  );
  const app = await start(plugin, scratch.folder('w', { 'a.txt': 'long' }));
  const { keyboard } = app.window;
  await showProblems(app);
  await mark(app, scratch.path('w/a.txt'), [{ severity: WARNING, message: 'too long', line: 1 }]);
  await expect(rows(app)).toHaveCount(2);
  await keyboard.press('End');
  await expect(view(app).getByRole('note')).toHaveText('Write <i>less</i>.');

  await expect(async () => {
    await keyboard.press('Shift+Tab');
    await expect(quickFix(app)).toBeFocused({ timeout: 100 });
  }).toPass({ intervals: [0], timeout: 5000 });
  await keyboard.press('Enter');
  await expect(item(app, 'Cut It')).toBeFocused();
  await keyboard.press('Enter');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('short');
  await expect(view(app).getByRole('tree')).toBeFocused();
  await keyboard.press('ArrowUp');
  await expect(view(app).getByRole('note')).toBeHidden();
});

test('misspelt keys on one line are corrected and saved, and no other byte changes', async ({
  start,
  scratch,
}) => {
  const keys = '"descripton" /* ü */ : "descripton", "requires": { "mullion.txt": "*" }, "zzz": 1';
  const { app, text } = await startWithManifest(start, scratch, keys);
  await fix(app, 'descripton', 'description');
  await expect(row(app, 'descripton')).toHaveCount(0);
  await fix(app, 'mullion.txt', 'mullion.text');
  await expect(row(app, 'mullion.txt')).toHaveCount(0);
  expect(scratch.read('a/plugin.json')).toBe(
    text.replace('descripton', 'description').replace('mullion.txt', 'mullion.text'),
  );

  await row(app, 'zzz').click({ button: 'right' });
  await expect(item(app, 'There is no quick fix')).toBeDisabled();
  await expect(view(app).getByRole('note')).toContainText('the plugin loads again');
});

for (const [wrong, correction, main, className] of [
  ['ClokView', 'ClockView', 'index.ts', 'ClokView'],
  ['./indx.ts', 'index.ts', './indx.ts', 'ClockView'],
]) {
  test(`the misspelt value ${wrong} is corrected`, async ({ start, scratch }) => {
    const keys = `"main": "${main}", "views": [{ "id": "acme.v", "name": "V", "class": "${className}" }]`;
    const { app, text } = await startWithManifest(start, scratch, keys, {
      'index.ts': 'export class ClockView {}',
    });
    await app.run(({ page }) =>
      page
        .showView('acme.v')
        .catch(() => undefined)
        .then(() => {}),
    );
    await showProblems(app);
    await fix(app, 'Did you mean', correction);
    await expect(rows(app)).toHaveCount(0);
    expect(scratch.read('a/plugin.json')).toBe(text.replace(wrong, correction));
  });
}

test('a fix shows in the open editor, and does not save the user’s own changes', async ({
  start,
  scratch,
}) => {
  const { app, text } = await startWithManifest(start, scratch, '"descripton": ""');
  await row(app, 'descripton').dblclick();
  await expect(editor(app)).toBeFocused();
  await app.window.keyboard.press('ControlOrMeta+End');
  await app.window.keyboard.type('// unsaved');
  await quickFix(app).click();
  await item(app, 'Change to "description"').click();
  await expect(editor(app)).toContainText('"description": ""');
  await expect(rows(app)).toHaveCount(0);
  await expect(app.tab('plugin.json')).toHaveAttribute('data-dirty');
  expect(scratch.read('a/plugin.json')).toBe(text);
});

test('a fix refuses text that has changed, and a key that is there already', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/quick fix was not applied/);
  const { app, text } = await startWithManifest(start, scratch, '"descripton": "", "nme": "B"');
  await fix(app, 'nme', 'name');
  await expect(app.window.getByRole('alert')).toContainText('already has "name" beside nme');
  expect(scratch.read('a/plugin.json')).toBe(text);
  await app.window.getByRole('button', { name: 'Dismiss' }).click();

  const changed = text.replace('descripton', 'other_name');
  await app.run(
    async ({ m, page }, [path, insert]) => {
      const site = (await page.openEditor(path)).getSite();
      const document = await site
        .getAdapter(m.IWorkspace)
        .openDocument(new m.FileEditorInput(path));
      document.applyEdits([{ from: 0, to: document.getText().length, insert }]);
    },
    [scratch.path('a/plugin.json'), changed],
  );
  await fix(app, 'descripton', 'description');
  await expect(app.window.getByRole('alert')).toContainText(
    'has changed, and no longer has descripton at line 4, column 17',
  );
  await expect(editor(app)).toContainText('other_name');
  await expect(rows(app)).toHaveCount(3);
});
