import fs from 'node:fs';
import { PROJECT, expect, test } from './support/test';

const PRICE = 'export function price(count: number) {\n  return count * 2;\n}\n';
const CART = "import { price } from './price';\n\nexport const total = price(3);\n";

/** A project, and beside it a folder to which two of its links lead. */
function project(scratch, files = {}) {
  const outside = scratch.folder('outside', { 'key.ts': "export const key = 'hunter2';\n" });
  const folder = scratch.folder('w', {
    'tsconfig.json': {},
    'src/price.ts': PRICE,
    'src/cart.ts': CART,
    ...files,
  });
  fs.symlinkSync(`${outside}/key.ts`, `${folder}/link.txt`);
  fs.symlinkSync(outside, `${folder}/away`);
  return folder;
}

const placesOf = (list) => list.map(({ file, line, column }) => `${file}:${line}:${column}`);

test('editors, documents, problems and search, as the user sees them', async ({
  start,
  scratch,
}) => {
  const folder = project(scratch, {
    'a.txt': 'one\r\ntwo\r\nthree\r\n',
    'b.txt': '\tthe apple and the other apple\n',
    '.gitignore': 'built\n',
    'built/c.txt': 'apple',
  });
  fs.symlinkSync(`${folder}/a.txt`, `${folder}/alias.txt`);
  fs.symlinkSync(scratch.path('outside/new.txt'), `${folder}/dangling.txt`);
  const app = await start(folder);
  const edit = (...edits) => app.call('mullion.documents.edit', { edits });

  await test.step('a file opens at a range, which is then the selection', async () => {
    const range = { line: 2, column: 2, endLine: 3, endColumn: 3 };
    await app.call('mullion.editors.open', { file: 'a.txt', ...range });
    await expect(app.text()).toContainText('three');
    expect(await app.call('mullion.editors.list')).toEqual({
      folders: [folder],
      editors: [{ file: 'a.txt', active: true, unsaved: false }],
      truncated: false,
      selection: { file: 'a.txt', ...range, text: 'wo\nth', truncated: false },
    });
    await expect(app.call('mullion.editors.open', { file: 'no.txt' })).rejects.toThrow(
      'does not exist',
    );
  });

  await test.step('opening a file leaves the focus in a view', async () => {
    await app.showView('mullion.search');
    await app.call('mullion.editors.open', { file: 'src/price.ts', line: 2, endLine: 2 });
    await expect(app.text()).toContainText('count * 2');
    await expect(app.part('mullion.search').locator(':focus')).toHaveCount(1);
    const { editors, selection } = await app.call('mullion.editors.list', { limit: 1 });
    expect(editors).toEqual([{ file: 'src/price.ts', active: true, unsaved: false }]);
    expect(selection.text).toBe('  return count * 2;');
    await app.tab('a.txt').click();
  });

  await test.step('an edit is all or nothing', async () => {
    await expect(
      edit(
        { file: 'a.txt', oldText: 'two', newText: '2' },
        { file: 'b.txt', oldText: 'apple', newText: 'pear' },
      ),
    ).rejects.toThrow(/b.txt: The oldText of edits.1 occurs 2 times.* No file was changed/);
    await expect(edit({ file: 'no.txt', oldText: 'a', newText: '' })).rejects.toThrow(
      'does not exist',
    );
    await expect(edit({ file: '', newText: '' })).rejects.toMatchObject({ code: 'BAD_ARGUMENTS' });
    await expect(app.text()).toContainText('two');
  });

  await test.step('an open file stays unsaved, and the others are written', async () => {
    expect(
      await edit(
        { file: 'alias.txt', oldText: 'two\nthree', newText: 'an apple' },
        { file: 'b.txt', oldText: ' other', newText: '' },
        { file: 'new/c.txt', newText: 'made' },
      ),
    ).toEqual({ unsaved: ['a.txt'], written: ['b.txt', 'new/c.txt'] });
    await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
    expect(['a.txt', 'b.txt', 'new/c.txt'].map((name) => scratch.read('w', name))).toEqual([
      'one\r\ntwo\r\nthree\r\n',
      '\tthe apple and the apple\n',
      'made',
    ]);
    expect(await app.call('mullion.documents.read', { file: 'a.txt', line: 2 })).toEqual({
      ...{ file: 'a.txt', unsaved: true, text: 'an apple\n' },
      ...{ line: 2, endLine: 2, lineCount: 2, truncated: false },
    });
  });

  await test.step('search sees the unsaved text', async () => {
    const find = (args) => app.call('mullion.search.find', args);
    expect(await find({ pattern: 'APPLE' })).toEqual({
      matches: [
        { file: 'a.txt', line: 2, column: 4, endLine: 2, endColumn: 9, text: 'an apple' },
        {
          file: 'b.txt',
          line: 1,
          column: 6,
          endLine: 1,
          endColumn: 11,
          text: '\tthe apple and the apple',
        },
      ],
      truncated: false,
      skippedFiles: 0,
    });
    const across = await find({ pattern: '\\{\\n +return', regex: true, include: '*.ts' });
    expect(across.matches).toMatchObject([{ file: 'src/price.ts', line: 1, endLine: 2 }]);
    expect(await find({ pattern: 'price', limit: 2 })).toMatchObject({ truncated: true });
    await expect(find({ pattern: '(', regex: true })).rejects.toMatchObject({
      code: 'BAD_ARGUMENTS',
      message: expect.stringContaining('"pattern"'),
    });
  });

  await test.step('one Undo takes back all three files', async () => {
    await app.text().press('ControlOrMeta+z');
    await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
    await expect(app.text()).toContainText('three');
    expect(scratch.read('w/b.txt')).toBe('\tthe apple and the other apple\n');
    await expect.poll(() => scratch.read('w/new/c.txt')).toBeUndefined();
  });

  await test.step('problems are filtered, and only those of the folder are listed', async () => {
    await app.run(({ m, get }, root) => {
      const set = (file, severity, line) =>
        get(m.IMarkers).setMarkers('test', `${root}/${file}`, [{ severity, line, message: file }]);
      set('w/a.txt', m.IStatus.WARNING, 1);
      set('w/b.txt', m.IStatus.INFO, undefined);
      set('w/src/cart.ts', m.IStatus.ERROR, 3);
      set('w/link.txt', m.IStatus.ERROR, 1);
      set('outside/key.ts', m.IStatus.ERROR, 1);
    }, scratch.root);
    const files = async (args) =>
      (await app.call('mullion.problems.list', args)).problems.map(({ file }) => file);
    expect(await files({})).toEqual(['src/cart.ts', 'a.txt', 'b.txt']);
    expect(await files({ severity: 'warning' })).toEqual(['src/cart.ts', 'a.txt']);
    expect(await files({ file: 'src' })).toEqual(['src/cart.ts']);
    expect(await app.call('mullion.problems.list', { limit: 1 })).toEqual({
      problems: [{ file: 'src/cart.ts', line: 3, severity: 'error', message: 'w/src/cart.ts' }],
      total: 3,
      truncated: true,
    });
  });

  await test.step('nothing outside the folder is reached', async () => {
    const refusal = {
      code: 'BAD_ARGUMENTS',
      message: expect.stringContaining('inside an open folder'),
    };
    for (const file of [
      scratch.path('outside/key.ts'),
      '../outside/key.ts',
      'link.txt',
      'away/key.ts',
      'away/new.txt',
      'dangling.txt',
    ]) {
      for (const id of ['documents.read', 'editors.open', 'problems.list', 'languages.check'])
        await expect(app.call(`mullion.${id}`, { file })).rejects.toMatchObject(refusal);
      for (const id of ['definition', 'references'])
        await expect(
          app.call(`mullion.languages.${id}`, { file, line: 1, column: 1 }),
        ).rejects.toMatchObject(refusal);
      await expect(edit({ file, newText: 'x' })).rejects.toMatchObject(refusal);
    }
    expect(fs.readdirSync(scratch.path('outside'))).toEqual(['key.ts']);

    await app.open(`${folder}/link.txt`);
    await expect(app.text()).toContainText('hunter2');
    await app.retype('hunter2, unsaved');
    await app.text().press('ControlOrMeta+a');
    const { editors, selection } = await app.call('mullion.editors.list');
    expect([editors.map(({ file }) => file), selection]).toEqual([['a.txt', 'src/price.ts'], null]);
    for (const include of [
      '',
      'away',
      'away/**',
      'link.txt',
      '../outside/*',
      scratch.path('outside'),
    ]) {
      const { matches } = await app.call('mullion.search.find', { pattern: 'hunter2', include });
      expect(matches).toEqual([]);
    }
  });
});

test('a language server answers for files that no editor shows', async ({ start, scratch }) => {
  const folder = project(scratch, {
    'src/keyed.ts': "import { key } from '../away/key';\nconsole.log(key);\n",
    'notes.txt': '',
    'a.acme': 'text',
  });
  const server = {
    ...{ id: 'acme', name: 'Acme', languages: ['acme'], command: process.execPath },
    args: [`${PROJECT}/test/fixtures/faulty-server.mjs`, 'hang', scratch.path('notes')],
  };
  const plugin = scratch.plugin('acme.language', {
    extensions: {
      'mullion.text.languages': [{ id: 'acme', name: 'Acme', extensions: ['acme'] }],
      'mullion.languages.servers': [server],
    },
  });
  const app = await start(folder, ...plugin);
  const ask = (name, args) => app.call(`mullion.languages.${name}`, args);
  const edit = (file, oldText, newText) =>
    app.call('mullion.documents.edit', { edits: [{ file, oldText, newText }] });
  const problemsOf = async (file) => (await ask('check', { file })).problems;

  await test.step('definitions and references', async () => {
    const [definition, references] = await Promise.all([
      ask('definition', { file: 'src/cart.ts', line: 3, symbol: 'price' }),
      ask('references', { file: 'src/cart.ts', line: 3, column: 23 }),
    ]);
    const text = 'export function price(count: number) {';
    expect(definition).toEqual({
      locations: [{ file: 'src/price.ts', line: 1, column: 17, endLine: 1, endColumn: 22, text }],
      ...{ total: 1, truncated: false, complete: true },
    });
    expect(placesOf(references.locations)).toEqual([
      'src/cart.ts:1:10',
      'src/cart.ts:3:22',
      'src/price.ts:1:17',
    ]);
    expect(
      await ask('references', { file: 'src/price.ts', line: 1, symbol: 'price', limit: 1 }),
    ).toMatchObject({
      locations: [{ file: 'src/cart.ts' }],
      total: 3,
      truncated: true,
    });
  });

  await test.step('a place outside the folder has no text', async () => {
    const { locations } = await ask('definition', { file: 'src/keyed.ts', line: 2, symbol: 'key' });
    expect(locations).toEqual([
      {
        file: expect.stringMatching(/^\/.*key\.ts$/),
        line: 1,
        column: 14,
        endLine: 1,
        endColumn: 17,
      },
    ]);
  });

  await test.step('a check sees the edit of another file at once, written or unsaved', async () => {
    expect(await problemsOf('src/cart.ts')).toEqual([]);
    expect((await edit('src/price.ts', 'count: number', 'count: bigint')).written).toHaveLength(1);
    expect(await ask('check', { file: 'src/cart.ts' })).toMatchObject({
      problems: [{ file: 'src/cart.ts', line: 3, column: 28, severity: 'error', code: 2345 }],
      complete: true,
    });
    expect((await app.call('mullion.editors.list')).editors).toEqual([]);

    await app.open(`${folder}/src/price.ts`);
    await expect(app.text().locator('.text-underline')).toHaveCount(1);
    expect((await edit('src/price.ts', 'count: bigint', 'count: number')).unsaved).toHaveLength(1);
    expect(await problemsOf('src/cart.ts')).toEqual([]);
    expect(await problemsOf('src/price.ts')).toEqual([]);
    await expect(app.text().locator('.text-underline')).toHaveCount(0);
  });

  await test.step('without a server or without trust, the error says so', async () => {
    await expect(problemsOf('notes.txt')).rejects.toMatchObject({ code: 'NO_SERVER' });
    await expect(problemsOf('a.acme')).rejects.toMatchObject({ code: 'UNTRUSTED' });
    expect(scratch.read('notes')).toBeUndefined();
    await app.window.getByRole('button', { name: /^Trust/ }).click();
    await expect
      .poll(() => app.run(({ m, get }, path) => get(m.IFolderTrust).isTrusted(path), folder))
      .toBe(true);
    expect(await problemsOf('a.acme')).toMatchObject([{ message: 'beyond the end' }]);
  });
});

test('two files are compared, and the right one is edited', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'old.txt': 'one\r\ntwo\r\n', 'new.txt': 'one\n2\n' });
  let app = await start(folder);
  const compare = (left, right) => app.call('mullion.compare.files', { left, right });
  const editor = () => app.part('mullion.compare');

  await compare('/dev/null', 'new.txt');
  await expect(editor().getByRole('heading')).toHaveText([/^\/dev\/null/, /^new.txt.*editable/]);
  await compare('old.txt', 'gone.txt');
  await expect(editor().getByRole('heading').last()).toHaveText(/no such file.*read-only/);
  await expect(compare('old.txt', '.')).rejects.toThrow('is a folder');
  await expect(compare('gone.txt', '/dev/null')).rejects.toThrow('nothing to compare');

  await compare('old.txt', 'new.txt');
  await expect(editor()).toContainText('1 difference');
  await expect(editor().getByRole('textbox', { name: 'new.txt' })).toBeFocused();
  await expect(app.tab('new.txt (compared)')).toBeVisible();
  app = await app.restart();
  await editor().getByRole('button', { name: 'Take this change from the left' }).click();
  await expect(app.tab('old.txt ↔ new.txt')).toHaveAttribute('data-dirty');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/new.txt')).toBe('one\ntwo\n');
});
