import fs from 'node:fs';
import { digestOf } from '../../../../main/files/digest';
import { UserData } from '../../../../main/store/user-data';
import { scratch } from '../../scratch';

const format = { encoding: 'utf-8', byteOrderMark: false };

async function nextStart(userData) {
  const notices = [];
  const data = new UserData(userData, (notice) => notices.push(notice));
  const { recovered } = await data.load({ folders: [], files: [] });
  return { data, recovered, notices };
}

const contentOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => [
        name.replaceAll('\\', '/'),
        fs.statSync(`${folder}/${name}`).isFile() && fs.readFileSync(`${folder}/${name}`, 'utf8'),
      ]),
  );

const BEFORE = { a: 'one', b: 'two', gone: 'three' };
const AFTER = { a: 'ONE', b: 'TWO', new: false, 'new/c': 'FOUR' };

/** An edit that changes two files, removes one and makes one. */
async function ready() {
  const userData = scratch();
  const folder = scratch(BEFORE);
  const writes = ['a', 'b', 'gone', 'new/c'].map((name) => ({
    path: `${folder}/${name}`,
    text: AFTER[name] && [AFTER[name]],
    format,
    stamp: name in BEFORE ? digestOf(BEFORE[name]) : '',
    folders: name in BEFORE ? [] : [`${folder}/new`],
  }));
  const { data } = await nextStart(userData);
  return { userData, folder, data, begin: () => data.edits.begin('1', 'Replace', writes) };
}

const snapshot = { input: { kind: 'file', path: '/open.txt' }, format, stamp: '', text: 'OPEN' };

test('an edit that is finished stays, with the recovery copies of its open texts', async () => {
  const { userData, folder, data, begin } = await ready();
  await begin();
  await data.edits.finish('1', [{ id: 'open', snapshot }]);
  expect(await nextStart(userData)).toMatchObject({ recovered: [{ snapshot }], notices: [] });
  expect(contentOf(folder)).toEqual(AFTER);
});

test('an edit that a crash has cut short is taken back at the next start, which says so once', async () => {
  const { userData, folder, begin } = await ready();
  await begin();
  fs.writeFileSync(`${folder}/b`, BEFORE.b);
  expect((await nextStart(userData)).notices).toEqual([
    '“Replace” was cut short by a crash, and has been taken back. Its files are as they were before.',
  ]);
  expect([contentOf(folder), (await nextStart(userData)).notices]).toEqual([BEFORE, []]);
});

test('one that was cut short among its recovery copies is finished', async () => {
  const { userData, folder, data, begin } = await ready();
  await begin();
  await new Promise((crashed) => {
    jest.spyOn(data.recovery, 'makeFolder').mockImplementation(() => new Promise(() => crashed()));
    void data.edits.finish('1', [{ id: 'open', snapshot }]);
  });
  expect(await nextStart(userData)).toMatchObject({
    recovered: [{ snapshot }],
    notices: ['“Replace” was cut short by a crash, and has been finished.'],
  });
  expect(contentOf(folder)).toEqual(AFTER);
});

test('a file that someone has changed since is left, and named', async () => {
  const { userData, folder, begin } = await ready();
  await begin();
  fs.writeFileSync(`${folder}/b`, 'theirs');
  expect((await nextStart(userData)).notices[0]).toContain(`left as they are: ${folder}/b.`);
  expect(contentOf(folder)).toEqual({ ...BEFORE, b: 'theirs' });
});

test('a file that the crash has torn is put back too', async () => {
  const { userData, folder, data, begin } = await ready();
  await begin();
  const change = { file: `${folder}/b`, bytes: Buffer.from('TWO'), old: Buffer.from('two') };
  await new Promise((crashed) =>
    data.journal.journalFor().overwriting(change, () => new Promise(() => crashed())),
  );
  fs.writeFileSync(change.file, 'Two');
  expect((await nextStart(userData)).notices).toEqual([expect.stringContaining('as they were')]);
  expect([contentOf(folder), fs.readdirSync(`${userData}/writes`)]).toEqual([BEFORE, []]);
});

test('an edit in a folder that is out of reach waits for it', async () => {
  const { userData, folder, begin } = await ready();
  await begin();
  fs.renameSync(folder, `${folder}-away`);
  expect((await nextStart(userData)).notices).toEqual([]);
  fs.renameSync(`${folder}-away`, folder);
  await nextStart(userData);
  expect(contentOf(folder)).toEqual(BEFORE);
});

test.each([
  ['is read-only', (file) => fs.chmodSync(file, 0o444), 'two'],
  ['has changed on disk', (file) => fs.writeFileSync(file, 'theirs'), 'theirs'],
])('an edit with a file that %s changes nothing', async (cause, spoil, left) => {
  const { userData, folder, begin } = await ready();
  spoil(`${folder}/b`);
  await expect(begin()).rejects.toThrow(
    `Cannot save ${folder}/b: it ${cause}. No file was changed.`,
  );
  expect([contentOf(folder), (await nextStart(userData)).notices]).toEqual([
    { ...BEFORE, b: left },
    [],
  ]);
});

test('a note that is damaged or newer is set aside', async () => {
  const userData = scratch({ 'edits/1.edit': '{"version":2}\n' });
  expect((await nextStart(userData)).notices).toEqual([expect.stringContaining('1.set-aside')]);
  expect(fs.readdirSync(`${userData}/edits`)).toEqual(['1.set-aside']);
});

test('version 1 of both kinds of note is read', async () => {
  const folder = scratch({ 'a.txt': 'dog\n' });
  const stored = `${__dirname}/../../../fixtures/stored/edits-version-1`;
  const notes = fs
    .readdirSync(stored)
    .map((name) => [
      `edits/${name}`,
      fs
        .readFileSync(`${stored}/${name}`, 'utf8')
        .replaceAll('/FOLDER', folder.replaceAll('\\', '/')),
    ]);
  const { recovered } = await nextStart(scratch(Object.fromEntries(notes)));
  expect([contentOf(folder), recovered[0].snapshot.text]).toEqual([
    { 'a.txt': 'cat\n' },
    'open dog\n',
  ]);
});

test('the moves of an edit that was cut short are taken back before its texts, as version 2 has noted them', async () => {
  const folder = scratch({ 'moved/a': 'ONE', copy: 'two', waiting: 'three' });
  const note = fs.readFileSync(
    `${__dirname}/../../../fixtures/stored/edits-version-2/moving.edit`,
    'utf8',
  );
  const userData = scratch({
    'edits/1.edit': note.replaceAll('/FOLDER', JSON.stringify(folder).slice(1, -1)),
  });
  expect((await nextStart(userData)).notices).toEqual([
    '“Rename” was cut short by a crash, and has been taken back. Its files are as they were before.',
  ]);
  expect(contentOf(folder)).toEqual({
    src: false,
    'src/a': 'one',
    deleted: 'two',
    waiting: 'three',
  });
});

test('a move is in the note before it is made, also in an edit without texts', async () => {
  const { userData, folder, data } = await ready();
  await data.edits.begin('1', 'Move', []);
  await data.edits.noteMove('1', { from: `${folder}/a`, to: `${folder}/c` });
  fs.renameSync(`${folder}/a`, `${folder}/c`);
  await nextStart(userData);
  expect(contentOf(folder)).toEqual(BEFORE);
});
