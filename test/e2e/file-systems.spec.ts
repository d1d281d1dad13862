// One suite for the disk, an archive and the sample file system.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { row } from './support/explorer';
import { expect, sample, test } from './support/test';

const FILES = {
  'notes.txt': Buffer.from('\ufeffone\r\nneedle\r\n'),
  'src/100% ü #1.txt': Buffer.from('a needle here'),
  'src/deep/latin.txt': Buffer.from('gr\xf6\xdfer', 'latin1'),
  'src/deep/bytes.bin': Buffer.from([0, 255, 128, 10]),
};

function onDisk(scratch) {
  const folder = scratch.folder('original');
  for (const [name, bytes] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(`${folder}/${name}`), { recursive: true });
    fs.writeFileSync(`${folder}/${name}`, bytes);
  }
  return folder;
}

/** Each gives the path of a folder that holds FILES. */
const SYSTEMS = {
  'the disk': { writes: true, fill: async (_app, scratch) => onDisk(scratch) },
  'an archive': {
    writes: false,
    async fill(app, scratch) {
      const zip = new ZipFile();
      for (const [name, bytes] of Object.entries(FILES)) zip.addBuffer(bytes, name);
      zip.end();
      await pipeline(zip.outputStream, fs.createWriteStream(scratch.path('files.zip')));
      const rootOf = ({ m, get }, file) => get(m.IWorkspace).getArchiveRoot(file);
      return app.run(rootOf, scratch.path('files.zip'));
    },
  },
  'the sample file system': {
    writes: true,
    async fill(app, scratch) {
      const top = 'scratch://notes/Scratch/project';
      await app.run(
        ({ m, get }, paths) => get(m.IWorkspace).copy(...paths),
        [onDisk(scratch), top],
      );
      return top;
    },
  },
};

for (const [name, { writes, fill }] of Object.entries(SYSTEMS)) {
  async function ready({ start, scratch }) {
    const app = await start(sample('scratch-files'));
    const top = await fill(app, scratch);
    const at = (path) => `${top.replace(/\/$/, '')}/${path}`;
    /** Calls IWorkspace, and gives the result or the error's code. */
    const call = (method, ...args) =>
      app.run(
        ({ m, get }, [method, args]) => {
          const workspace = get(m.IWorkspace);
          return workspace[method](...args).then(
            (result) => (result instanceof Uint8Array ? [...result] : (result ?? null)),
            ({ code }) => code,
          );
        },
        [method, args],
      );
    return { app, top, at, call };
  }

  test(`IWorkspace keeps its promises on ${name}`, async ({ start, scratch }) => {
    const { app, top, at, call } = await ready({ start, scratch });
    const listed = await call('list', at('src'));
    expect(listed.map(({ name, kind }) => `${kind} ${name}`).sort()).toEqual([
      'file 100% ü #1.txt',
      'folder deep',
    ]);
    expect(await call('stat', at('src/../notes.txt'))).toMatchObject({ kind: 'file', size: 16 });
    expect(await call('readBytes', at('src/deep/bytes.bin'))).toEqual([0, 255, 128, 10]);
    expect(await call('readText', at('src/deep/latin.txt'))).toBe('größer');
    expect([
      await call('stat', at('none')),
      await call('readText', at('none')),
      await call('list', at('none')),
      await call('list', at('notes.txt')),
      await call('readBytes', at('src')),
      await call('readText', at('src/deep/bytes.bin')),
    ]).toEqual([null, 'ENOENT', 'ENOENT', 'ENOTDIR', 'EISDIR', 'BINARY']);
    const walked = await app.run(async ({ m, get }, top) => {
      const paths = [];
      for await (const path of get(m.IWorkspace).walk(top)) paths.push(m.Paths.relative(top, path));
      return paths.sort();
    }, top);
    expect(walked).toEqual(Object.keys(FILES).sort());

    await call('copy', top, scratch.path('out/copy'));
    for (const [file, bytes] of Object.entries(FILES))
      expect(fs.readFileSync(scratch.path('out/copy', file))).toEqual(bytes);
    expect(await call('copy', at('notes.txt'), scratch.path('out/copy/src'))).toBe('EEXIST');

    expect(Object.values(await call('getAbilities', at('src')))).toEqual(Array(4).fill(writes));
    const changes = [
      await call('writeText', at('src/deep/latin.txt'), 'süß'),
      await call('createFile', at('new/empty.txt')),
      await call('createFolder', at('a/b')),
      await call('copy', scratch.path('out/copy/src'), at('back')),
      await call('move', at('notes.txt'), at('moved/notes.txt')),
      await call('move', at('src/100% ü #1.txt'), scratch.path('out/taken.txt')),
      await call('delete', at('src/deep/bytes.bin')),
    ];
    expect(changes).toEqual(Array(7).fill(writes ? null : 'EROFS'));
    expect(scratch.read('out/taken.txt')).toBe(writes ? 'a needle here' : undefined);
    if (!writes) return;
    expect(await call('readBytes', at('src/deep/latin.txt'))).toEqual([0x73, 0xfc, 0xdf]);
    expect(await call('readBytes', at('back/deep/bytes.bin'))).toEqual([0, 255, 128, 10]);
    expect([
      await call('createFile', at('moved/notes.txt')),
      await call('createFolder', at('a/b')),
      await call('move', at('new'), at('moved')),
      await call('move', at('a'), at('a/b/c')),
      await call('delete', at('notes.txt')),
      await call('stat', at('src/100% ü #1.txt')),
    ]).toEqual(['EEXIST', 'EEXIST', 'EEXIST', 'EINVAL', 'ENOENT', null]);
  });

  test(`the views and editors serve a folder on ${name}`, async ({ start, scratch }) => {
    const { app, top, at, call } = await ready({ start, scratch });
    const { keyboard } = app.window;
    await app.run(({ page }, top) => page.addFolder(top), top);
    await expect(row(app, 'notes.txt')).toBeVisible();

    await app.choose('Edit', 'Find in Files');
    const search = app.part('mullion.search');
    await search.getByRole('textbox', { name: 'Search for' }).fill('needle');
    await expect(search.getByRole('treeitem', { level: 2 })).toHaveText([
      '2: needle',
      '1: a needle here',
    ]);
    await search.getByRole('textbox', { name: 'Include files' }).fill('src/*.txt');
    await expect(search.getByRole('treeitem', { level: 2 })).toHaveText(['1: a needle here']);

    await app.call('mullion.compare.files', {
      left: at('src/deep/latin.txt'),
      right: at('notes.txt'),
    });
    await expect(app.part('mullion.compare')).toContainText('größer');
    await expect(app.part('mullion.compare').getByText('editable')).toHaveCount(writes ? 1 : 0);
    await app.runCommand('mullion.closeAllEditors');

    await keyboard.press('ControlOrMeta+p');
    await app.window.getByRole('combobox').fill('notes');
    await expect(app.window.getByRole('option')).toHaveText([/^notes\.txt/]);
    await keyboard.press('Enter');
    await expect(app.text()).toBeFocused();
    await app.run(({ m, get }, path) => {
      const marker = { severity: m.IStatus.ERROR, message: 'Too sharp.', line: 2, column: 1 };
      get(m.IMarkers).setMarkers('test', path, [marker]);
    }, at('notes.txt'));
    await expect(app.text().locator('.text-underline')).toHaveText('needle');

    await keyboard.type('x');
    await keyboard.press('ControlOrMeta+s');
    const text = writes ? 'xone' : 'one';
    await expect.poll(() => call('readText', at('notes.txt'))).toBe(`${text}\r\nneedle\r\n`);
    await expect(app.window.getByText('This file is read-only.')).toHaveCount(writes ? 0 : 1);

    await app.quit();
    const again = await start(sample('scratch-files'));
    await expect(again.text()).toHaveText(`${text}needle`);
    expect(await again.run(({ page }) => page.getFolders())).toEqual([top]);
  });
}
