import iconv from 'iconv-lite';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, sample, test } from './support/test';

const save = (app) => app.window.keyboard.press('ControlOrMeta+s');
const isLinux = process.platform === 'linux';

async function append(app, text) {
  await app.text().click();
  await app.window.keyboard.press('ControlOrMeta+End');
  await app.window.keyboard.insertText(text);
}

test('text in a code page shows rightly, and a character that it lacks offers UTF-8', async ({
  start,
  scratch,
}) => {
  const texts = {
    'windows-1252': '“Grüße” – 5 €',
    shift_jis: 'こんにちは、世界',
    gbk: '你好，世界。这是中文。',
  };
  const app = await start(scratch.folder('w'));
  for (const [encoding, text] of Object.entries(texts)) {
    const file = scratch.path('w', `${encoding}.txt`);
    fs.writeFileSync(file, iconv.encode(`${text}\r\n`, encoding));
    await app.open(file);
    await expect(app.text()).toHaveText(text);
    await append(app, 'x');
    await save(app);
    await expect.poll(() => fs.readFileSync(file)).toEqual(iconv.encode(`${text}\r\nx`, encoding));
  }
  const before = fs.readFileSync(scratch.path('w/gbk.txt'));
  await append(app, '한');
  await save(app);
  await expect(app.window.getByRole('alertdialog')).toContainText('its encoding, GBK, has no "한"');
  await app.answer('Cancel');
  expect(fs.readFileSync(scratch.path('w/gbk.txt'))).toEqual(before);
  await save(app);
  await app.answer('Save as UTF-8');
  await expect.poll(() => scratch.read('w/gbk.txt')).toBe(`${texts.gbk}\r\nx한`);
});

test('a byte that is no character survives cut and paste', async ({ start, scratch }) => {
  const bytes = Buffer.concat([Buffer.from('ü é '), Buffer.of(0xff), Buffer.from(' end')]);
  const app = await start(scratch.folder('w', { 'a.txt': bytes }), scratch.path('w/a.txt'));
  await expect(app.text()).toBeFocused();
  for (const key of ['a', 'x', 'v', 'v', 's'])
    await app.window.keyboard.press(`ControlOrMeta+${key}`);
  await expect
    .poll(() => fs.readFileSync(scratch.path('w/a.txt')))
    .toEqual(Buffer.concat([bytes, bytes]));
});

test('a clean editor follows its file, and a dirty one asks', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': 'one\ntwo' });
  const app = await start(folder, `${folder}/a.txt:2:2`);
  await expect(app.text()).toBeFocused();
  scratch.folder('w', { 'a.txt': 'zero\none\ntwo' });
  await expect(app.text()).toContainText('zero');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  await app.window.keyboard.type('!');
  await expect(app.text()).toContainText('t!wo');

  scratch.folder('w', { 'a.txt': 'theirs' });
  await save(app);
  await app.answer('Reload');
  await expect(app.text()).toHaveText('theirs');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');

  fs.rmSync(folder, { recursive: true });
  await expect(app.tab('a.txt')).toHaveAttribute('data-deleted');
  await expect(app.text()).toHaveText('theirs');
  await save(app);
  await expect.poll(() => scratch.read('w/a.txt')).toBe('theirs');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-deleted');
  scratch.folder('w', { 'a.txt': 'again' });
  await expect(app.text()).toHaveText('again');
});

test('a file that appears after it was opened is not overwritten silently', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w'), scratch.path('w/new.txt'));
  await expect(app.window.getByText('There is no such file on disk.')).toBeVisible();
  await app.retype('mine');
  scratch.folder('w', { 'new.txt': 'theirs' });
  await save(app);
  await expect(app.window.getByRole('alertdialog')).toContainText('new.txt has changed on disk');
  expect(scratch.read('w/new.txt')).toBe('theirs');
  await app.answer('Overwrite');
  await expect.poll(() => scratch.read('w/new.txt')).toBe('mine');
});

test('a plugin that uses readText and writeText has the same guards', async ({
  start,
  scratch,
}) => {
  const code = `
    import { IEditorInput, IWorkspace } from 'mullion';
    export class Editor {
      static inject = [IEditorInput, IWorkspace];
      constructor({ path }, workspace) {
        this.read = workspace.readText(path);
        this.add = async (more) => workspace.writeText(path, (await this.read) + more);
        globalThis.kept.editor = this;
      }
    }`;
  const folder = scratch.folder('w', { 'a.own': Buffer.from('caf\xe9 ', 'latin1') });
  const app = await start(
    folder,
    scratch.plugin(
      'acme.own',
      { editors: [{ id: 'acme.own', name: 'Own', class: 'Editor', extensions: ['own'] }] },
      code,
    ),
  );
  await app.open(`${folder}/a.own`);
  await app.run(({ kept }) => kept.editor.add('1').then(() => kept.editor.add('2')));
  expect(fs.readFileSync(`${folder}/a.own`, 'latin1')).toBe('caf\xe9 2');

  scratch.folder('w', { 'a.own': 'theirs' });
  const writing = app.run(({ kept }) => kept.editor.add('한'));
  await app.answer('Overwrite');
  await app.answer('Save as UTF-8');
  await writing;
  expect(scratch.read('w/a.own')).toBe('café 한');
});

test('a read-only file offers Save As', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha' });
  fs.chmodSync(`${folder}/a.txt`, 0o444);
  const app = await start(folder, `${folder}/a.txt`);
  await app.retype('changed');
  await app.answerPicker(`${folder}/b.txt`);
  await save(app);
  await app.answer('Save As');
  await expect(app.tab('b.txt')).toBeVisible();
  expect([scratch.read('w/a.txt'), scratch.read('w/b.txt')]).toEqual(['alpha', 'changed']);
});

test('typing during a save leaves the editor dirty', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }), scratch.path('w/a.txt'));
  await app.retype('saved');
  await app.run(async ({ m, page }) => {
    const editor = page.getActiveEditor();
    const text = await editor
      .getSite()
      .getAdapter(m.IWorkspace)
      .openDocument(editor.getEditorInput());
    const saving = page.saveEditor(editor, false);
    // By now the text is on its way to the disk, and the answer needs a task of its own.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    text.applyEdits([{ from: 5, to: 5, insert: ' and more' }]);
    await saving;
  });
  expect(scratch.read('w/a.txt')).toBe('saved');
  await expect(app.text()).toHaveText('saved and more');
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
});

test('any name works, and stays text in tabs, trees, menus and dialogs', async ({
  start,
  scratch,
}) => {
  const names = [
    'a b#c%20d.txt',
    "-rf 'it'.txt",
    'файл 日本語 😀.txt',
    ...(isLinux ? ['<img src=x onerror="document.title=1"> & $(x).txt'] : []),
  ];
  const folder = scratch.folder(
    '100% #1 & <b>'.replace(isLinux ? '' : /[<>]/g, ''),
    Object.fromEntries(names.map((name) => [name, 'old'])),
  );
  const app = await start(folder);
  for (const name of names) {
    await app.window.getByRole('treeitem', { name }).click();
    await expect(app.tab(name)).toHaveAttribute('aria-selected', 'true');
    await app.retype('new');
    await app.window.keyboard.press('ControlOrMeta+w');
    await expect(app.window.getByRole('alertdialog')).toContainText(`Save the changes to ${name}?`);
    await expect(app.window.locator('img[src=x], b')).toHaveCount(0);
    await app.answer('Save');
    await expect.poll(() => fs.readFileSync(`${folder}/${name}`, 'utf8')).toBe('new');
  }
  expect((await app.menu('File', 'Open Recent')).items).toEqual([folder.replace('&', '&&')]);
});

test('the starter’s editor keeps a file’s line ends and mark', async ({ start, scratch }) => {
  const app = await start(
    scratch.folder('w', { 'a.note': '\ufeffa\r\nb\nc\r\n' }),
    scratch.path('w/a.note'),
    sample('starter'),
  );
  const field = app.window.getByRole('textbox', { name: 'a.note' });
  await expect(field).toHaveValue('a\nb\nc\n');
  await field.fill('a\nb!\nc\n');
  await save(app);
  await expect.poll(() => scratch.read('w/a.note')).toBe('\ufeffa\r\nb!\nc\r\n');
});

if (isLinux) {
  test('a FIFO, a device and a file over the limit get a notice', async ({ start, scratch }) => {
    const folder = scratch.folder('w', { huge: '' });
    execFileSync('mkfifo', [`${folder}/fifo`]);
    fs.truncateSync(`${folder}/huge`, 200 * 1024 * 1024);
    const app = await start(folder);
    const notices = {
      [`${folder}/fifo`]: 'not a regular file',
      '/dev/zero': 'not a regular file',
      [`${folder}/huge`]: 'larger than 128 MB',
    };
    for (const [path, notice] of Object.entries(notices)) {
      await app.open(path);
      await expect(app.part('mullion.text')).toContainText(`Cannot read ${path}: it is ${notice}`);
    }
  });

  test('a write that fails half way leaves the file whole and the editor dirty', async ({
    start,
    scratch,
    expectedErrors,
  }) => {
    expectedErrors.push(/the file would be too large/);
    // The limit below also holds for shared memory, in which the text travels. As UTF-16, the file is
    // twice as large as that, so there is room for a limit between the two.
    const alpha = Buffer.from('\ufeffalpha', 'utf16le');
    const folder = scratch.folder('w', { 'plain.txt': alpha, 'linked.txt': alpha });
    fs.linkSync(`${folder}/linked.txt`, scratch.path('twin'));
    const app = await start(folder);
    // The limit comes with a signal that a full disk does not send.
    await app.inMain(() => void process.on('SIGXFSZ', () => {}));
    for (const name of ['plain.txt', 'linked.txt']) {
      await app.open(`${folder}/${name}`);
      await app.run(async ({ m, page }) => {
        const editor = page.getActiveEditor();
        const text = await editor
          .getSite()
          .getAdapter(m.IWorkspace)
          .openDocument(editor.getEditorInput());
        text.applyEdits([{ from: 0, to: 0, insert: `${'x'.repeat(99)}\n`.repeat(60_000) }]);
      });
      await expect(app.tab(name)).toHaveAttribute('data-dirty');
      // The system now refuses to let a file grow past this, as on a full disk.
      const limit = (bytes) =>
        execFileSync('prlimit', [`--pid=${app.process.pid}`, `--fsize=${bytes}:`]);
      limit(10_000_000);
      await save(app);
      await expect(app.window.getByRole('alertdialog')).toContainText(
        'the file would be too large',
      );
      limit('unlimited');
      await app.answer('OK');
      expect(fs.readFileSync(`${folder}/${name}`)).toEqual(alpha);
      await expect(app.tab(name)).toHaveAttribute('data-dirty');
    }
    expect(fs.readdirSync(folder).sort()).toEqual(['linked.txt', 'plain.txt']);
  });
}
