import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, frames, test } from './support/test';
import { withoutServers } from './support/languages';

const text = (app) => app.part('mullion.text').locator('.cm-content');
const lines = (app) => text(app).locator('.cm-line');
const buttons = (app) => app.window.getByRole('toolbar', { name: 'Status' }).getByRole('button');
const markers = (app) =>
  app.run(({ m, page }) =>
    page
      .getActivePart()
      .getAdapter(m.IMarkers)
      .getMarkers()
      .map((each) => `${m.Paths.basename(each.path)}:${each.line}:${each.column} ${each.message}`),
  );

/** Starts in a folder with these files, and with the first of them open. */
async function startWith(start, scratch, files, ...args) {
  const folder = scratch.folder('w', files);
  const app = await start(folder, `${folder}/${Object.keys(files)[0]}`, ...args);
  await expect(text(app)).toBeFocused();
  return app;
}

async function open(app, file) {
  await app.open(file);
  await expect(text(app)).toBeFocused();
}

async function press(app, ...keys) {
  for (const key of keys) await app.window.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
}

async function pick(app, button, ...choices) {
  await buttons(app).getByText(button, { exact: true }).click();
  for (const choice of choices)
    await app.window.getByRole('option').getByText(choice, { exact: true }).click();
}

const answer = (app, name) =>
  app.window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();

test('go to line, several cursors, folding and comments work by key', async ({
  start,
  scratch,
}) => {
  withoutServers(scratch);
  const app = await startWith(start, scratch, {
    'a.js': 'function f() {\n    one(one);\n    two(one);\n}\n',
  });
  const { window } = app;
  await expect(buttons(app)).toHaveText([
    'Line 1, column 1',
    'Spaces: 4',
    'UTF-8',
    'LF',
    'JavaScript',
  ]);
  const field = window.getByRole('dialog').getByRole('textbox');
  await press(app, 'Control+g');
  await field.fill('two');
  await expect(window.getByRole('dialog')).toContainText('Type a line');
  await field.fill('999:999');
  await press(app, 'Enter');
  await buttons(app).getByText('Line 5, column 1').click();
  await field.fill('2:6');
  await press(app, 'Enter');
  await expect(app.position()).toHaveText('Line 2, column 6');

  await press(app, 'Mod+d', 'Mod+d', 'Mod+d');
  await expect(app.position()).toContainText('3 cursors');
  await window.keyboard.type('x');
  await press(app, 'Escape', 'Mod+Home', 'ArrowDown', 'Mod+Alt+ArrowDown', 'Mod+/');
  await expect(lines(app)).toHaveText(['function f() {', '// x(x);', '// two(x);', '}', '']);
  await app.choose('Edit', 'Toggle Comment');
  await expect(text(app)).not.toContainText('//');
  await press(app, 'Escape', 'Mod+End', 'Mod+Alt+ArrowUp');
  await lines(app)
    .nth(1)
    .click({ modifiers: ['Alt'] });
  await expect(app.position()).toContainText('3 cursors');

  await press(app, 'Escape', 'Mod+Home', 'Control+Alt+[');
  await expect(lines(app)).toHaveText(['function f() {…}', '']);
  await window.locator('.text-fold[title=Unfold]:visible').click();
  await expect(lines(app)).toHaveCount(5);
  const mac = process.platform === 'darwin';
  await press(app, mac ? 'Meta+Alt+BracketLeft' : 'Control+Shift+BracketLeft');
  await expect(lines(app)).toHaveCount(2);
  await press(app, mac ? 'Meta+Alt+BracketRight' : 'Control+Shift+BracketRight');
  await expect(lines(app)).toHaveCount(5);

  await window.locator('.cm-lineNumbers').getByText('2', { exact: true }).click();
  await press(app, 'Delete');
  await expect(lines(app)).toHaveText(['function f() {', 'two(x);', '}', '']);

  const { violations } = await new AxeBuilder({ page: window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);
});

test('the commands reach the source inside the Markdown editor', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, { 'a.md': 'one\n\ntwo\n' });
  const { window } = app;
  await expect(buttons(app).last()).toHaveText('Markdown');
  await press(app, 'Mod+/');
  await expect(lines(app).first()).toHaveText('<!-- one -->');
  await press(app, 'Alt+z');
  await expect(text(app)).toHaveCSS('white-space', 'break-spaces');
  for (const [key, size] of Object.entries({ 'Mod+=': 14, 'Mod+0': 13, 'Mod+-': 12 })) {
    await press(app, key);
    await expect(text(app)).toHaveCSS('font-size', `${size}px`);
  }

  await window.getByRole('button', { name: 'Preview' }).click();
  fs.writeFileSync(scratch.path('w/a.md'), 'theirs\n\ntwo\n');
  await expect(window.getByText('The file has changed on disk.')).toBeVisible();
  await app.choose('File', 'Revert');
  await answer(app, 'Drop Changes');
  await expect(window.getByRole('document', { name: 'Preview' })).toContainText('theirs');
  await app.answerPicker(scratch.path('w/b.md'));
  await app.choose('File', 'Save As');
  await expect(app.tab('b.md')).toBeVisible();
  await press(app, 'Control+g');
  await window.getByRole('dialog').getByRole('textbox').fill('3:2');
  await press(app, 'Enter');
  await expect(text(app)).toBeFocused();
  await expect(app.position()).toHaveText('Line 3, column 2');
  await window.getByRole('button', { name: 'Preview' }).click();
  await expect(app.tab('b.md')).toBeVisible();
});

test('the status line changes the format, and keeps the choices', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, { 'a.txt': 'é\n\tb\n' });
  const bytes = () => fs.readFileSync(scratch.path('w/a.txt'));
  await expect(buttons(app)).toHaveText([
    'Line 1, column 1',
    'Tabs: 4',
    'UTF-8',
    'LF',
    'Plain Text',
  ]);
  await pick(app, 'UTF-8', 'Reopen with Encoding', 'Windows-1252');
  await expect(lines(app).first()).toHaveText('Ã©');
  await pick(app, 'Windows-1252', 'Reopen with Encoding', 'UTF-8');
  await pick(app, 'UTF-8', 'Save with Encoding', 'KOI8-R');
  await answer(app, 'Cancel');
  await pick(app, 'UTF-8', 'Save with Encoding', 'UTF-16 LE with BOM');
  await expect.poll(bytes).toEqual(Buffer.from('\ufeffé\n\tb\n', 'utf16le'));
  await pick(app, 'UTF-16 LE with BOM', 'Save with Encoding', 'UTF-8');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');

  await pick(app, 'LF', 'CRLF');
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
  await pick(app, 'Tabs: 4', 'Spaces: 3');
  await pick(app, 'Plain Text');
  await app.window.getByRole('combobox').fill('python');
  await press(app, 'Enter');
  await expect(buttons(app).last()).toHaveText('Python');
  await press(app, 'Tab', 'Mod+/');
  await expect(lines(app).first()).toHaveText('# é');
  await press(app, 'Mod+s');
  await expect.poll(bytes).toEqual(Buffer.from('   # é\r\n\tb\r\n'));
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  await app.quit();
  const again = await start();
  await expect(buttons(again)).toHaveText([/^Line 1,/, 'Spaces: 3', 'UTF-8', 'CRLF', 'Python']);
});

test('a reload keeps the place and can be undone, and the disk state shows', async ({
  start,
  scratch,
}) => {
  const content = (word) => Array.from({ length: 400 }, (_, i) => `${word} ${i + 1}`).join('\n');
  const app = await startWith(start, scratch, { 'a.txt': content('old'), 'b.txt': '' });
  const { window } = app;
  const file = scratch.path('w/a.txt');
  const cursorLine = text(app).locator('.cm-activeLine');
  const place = async () => {
    await frames(window);
    return [await app.position().textContent(), Math.round((await cursorLine.boundingBox()).y)];
  };
  await app.run(({ m, page }) =>
    page.getActiveEditor().getAdapter(m.IRevealable).revealPosition(200, 4),
  );
  await expect(cursorLine).toHaveText('old 200');
  const before = await place();
  fs.writeFileSync(file, content('much newer'));
  await expect(cursorLine).toHaveText('much newer 200');
  expect(await place()).toEqual(before);

  await open(app, scratch.path('w/b.txt'));
  fs.writeFileSync(file, content('unseen'));
  await expect(window.locator('[aria-label="a.txt"].cm-content')).toContainText('unseen');
  await app.tab('a.txt').click();
  await expect(cursorLine).toBeInViewport();
  await expect(cursorLine).toHaveText('unseen 200');
  await press(app, 'Mod+z');
  await expect(cursorLine).toHaveText('much newer 200');
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');

  fs.writeFileSync(file, 'theirs');
  await expect(window.getByText('Save offers Compare, Overwrite and Reload.')).toBeVisible();
  await app.choose('File', 'Revert');
  await answer(app, 'Drop Changes');
  await expect(text(app)).toHaveText('theirs');
  await expect(window.getByText('on disk.')).toBeHidden();
  fs.rmSync(file);
  await expect(window.getByText('The file has been deleted on disk.')).toBeVisible();
  await press(app, 'Mod+s');
  await expect(window.getByText('on disk.')).toBeHidden();
  expect(scratch.read('w/a.txt')).toBe('theirs');
});

test('two editors on a file undo a reload once, and share its markers', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, { 'a.json': '[1]' });
  const file = scratch.path('w/a.json');
  const other = await app.opening(() =>
    app.run(async ({ workbench, kept }, path) => {
      kept.page = (await workbench.openWorkbenchWindow()).getActivePage();
      await kept.page.openEditor(path);
    }, file),
  );
  const far = other.locator('.cm-content');
  await expect(far).toHaveText('[1]');
  fs.writeFileSync(file, '[2 2]');
  await expect(far).toHaveText('[2 2]');
  await text(app).press('ControlOrMeta+z');
  await far.press('ControlOrMeta+z');
  await expect(far).toHaveText('[1]');
  await far.press('ControlOrMeta+Shift+Z');
  await expect(text(app)).toHaveText('[2 2]');
  await expect(other.locator('.text-underline')).toHaveText('2');
  await app.run(({ kept }) => kept.page.closeAllEditors(false));
  await frames(app.window);
  await expect(app.window.locator('.text-underline')).toHaveText('2');
});

test('undecodable bytes show as markers, and real pairs do not', async ({ start, scratch }) => {
  // The second half of 💩 is U+DCA9, which alone would stand for a byte.
  const bytes = Buffer.concat([
    Buffer.from('\ufeff💩 caf'),
    Buffer.from([0xe9]),
    Buffer.from(' 🐀'),
  ]);
  const app = await startWith(start, scratch, { 'a.txt': bytes });
  await expect(text(app)).toHaveText('💩 caf\\xE9 🐀');
  await press(app, 'End', '!', 'Mod+s');
  await expect
    .poll(() => fs.readFileSync(scratch.path('w/a.txt')))
    .toEqual(Buffer.concat([bytes, Buffer.from('!')]));
});

test('JSON errors become markers, and every marker is underlined', async ({ start, scratch }) => {
  const lenient = '// note\n{ "a": [1,], }';
  const names = [
    'b.jsonc',
    'plugin.json',
    'preferences.json',
    'tsconfig.api.json',
    'jsconfig.json',
  ];
  const app = await startWith(start, scratch, {
    'a.json': lenient,
    ...Object.fromEntries(names.map((name) => [name, `${lenient} 1`])),
    'deep.json': '['.repeat(100_000),
  });
  const { window } = app;
  await expect
    .poll(() => markers(app))
    .toEqual([
      'a.json:1:1 JSON allows no comments.',
      'a.json:2:10 JSON allows no trailing comma.',
      'a.json:2:12 JSON allows no trailing comma.',
    ]);
  await press(app, 'Mod+a');
  await window.keyboard.insertText('{ "a": 1 "b": 2 }');
  await expect.poll(() => markers(app)).toEqual(['a.json:1:10 A comma is expected.']);
  await app.run(({ m, page }, path) => {
    const found = { severity: m.IStatus.WARNING, message: '<b>Odd</b>', line: 1, column: 3 };
    page.getActivePart().getAdapter(m.IMarkers).setMarkers('test', path, [found]);
  }, scratch.path('w/a.json'));
  const underlines = window.locator('.text-underline');
  await expect(underlines).toHaveText(['"a"', '"b"']);
  await underlines.first().hover();
  await expect(window.getByRole('tooltip')).toHaveText('<b>Odd</b>');
  await window.mouse.move(0, 0);
  await press(app, 'Shift+F8');
  await expect(window.getByRole('tooltip')).toHaveText('A comma is expected.');
  const [tip, word] = [
    await window.getByRole('tooltip').boundingBox(),
    await underlines.last().boundingBox(),
  ];
  expect(Math.hypot(tip.x - word.x, tip.y - word.y - word.height)).toBeLessThan(8);
  await press(app, ',', 'Home', 'Enter');
  await expect(underlines).toHaveText(['"a"']);
  await press(app, 'Mod+s');
  await expect(app.tab('a.json')).not.toHaveAttribute('data-dirty');

  const others = async () => (await markers(app)).filter((each) => !each.startsWith('a.json'));
  for (const name of names) {
    await open(app, scratch.path('w', name));
    await expect.poll(others).toEqual([`${name}:2:16 Nothing may follow the first value.`]);
    await press(app, 'Mod+w');
    await expect.poll(others).toEqual([]);
  }
  await open(app, scratch.path('w/deep.json'));
  await expect.poll(others).toEqual([expect.stringContaining('nested too deeply')]);
});

test('untitled texts, Save As, Save All and Revert', async ({ start, scratch }) => {
  const app = await startWith(start, scratch, { 'a.txt': 'alpha' });
  const { window } = app;
  await window.keyboard.type('1');
  await app.choose('File', 'Revert');
  await answer(app, 'Cancel');
  await expect(text(app)).toHaveText('1alpha');
  await press(app, 'Mod+n');
  await expect(window.getByRole('textbox', { name: 'Untitled-1' })).toBeFocused();
  await window.keyboard.type('nonsense');
  await app.answerPicker(scratch.path('w/new.json'));
  await app.choose('File', 'Save All');
  await expect(app.tab('new.json')).not.toHaveAttribute('data-dirty');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  expect([scratch.read('w/a.txt'), scratch.read('w/new.json')]).toEqual(['1alpha', 'nonsense']);
  await expect(window.locator('.text-underline')).toHaveText('nonsense');

  await window.keyboard.type('2');
  await app.answerPicker(scratch.path('w/copy.py'));
  await app.choose('File', 'Save As');
  await expect(window.getByRole('textbox', { name: 'copy.py' })).toHaveText('nonsense2');
  await expect(buttons(app).last()).toHaveText('Python');
  expect(await markers(app)).toEqual([]);
  expect([scratch.read('w/new.json'), scratch.read('w/copy.py')]).toEqual([
    'nonsense',
    'nonsense2',
  ]);
  await window.keyboard.type('3');
  await app.choose('File', 'Revert');
  await answer(app, 'Drop Changes');
  await expect(text(app)).toHaveText('nonsense2');
  await expect(app.tab('copy.py')).not.toHaveAttribute('data-dirty');
});

for (const [what, name, piece, megabytes, language] of [
  [
    'a file of 50 MB',
    'big.js',
    'const someName = compute(1234567, "and a text");\n',
    50,
    'JavaScript',
  ],
  ['a line of 5 MB', 'line.json', '{"key":[1,2,3]},', 5, 'JSON'],
]) {
  test(`${what} is opened, edited and saved`, async ({ start, scratch }) => {
    const content = piece.repeat(Math.ceil((megabytes * 2 ** 20) / piece.length));
    const app = await startWith(start, scratch, { [name]: content });
    await expect(buttons(app).last()).toHaveText(`${language} (large file)`);
    await app.window.keyboard.type('first');
    await press(app, 'Mod+End');
    await app.window.keyboard.type('last');
    await expect(app.tab(name)).toHaveAttribute('data-dirty');
    await press(app, 'Mod+s');
    await expect(app.tab(name)).not.toHaveAttribute('data-dirty', { timeout: 60_000 });
    expect(scratch.read('w', name) === `first${content}last`).toBe(true);
    expect(await markers(app)).toEqual([]);
  });
}

test('a long Markdown text is previewed after a pause, up to a limit', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, { 'a.md': `# Title\n\n${'word '.repeat(5000)}` });
  const preview = app.window.getByRole('document', { name: 'Preview' });
  await press(app, 'End', 's');
  await expect(preview.getByRole('heading')).toHaveText('Titles');
  fs.writeFileSync(scratch.path('w/a.md'), 'word\n'.repeat(300_000));
  await app.choose('File', 'Revert');
  await answer(app, 'Drop Changes');
  await expect(preview).toContainText('over 1,000,000 characters');
});
