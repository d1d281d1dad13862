import fs from 'node:fs';
import { parseCommandLine } from '../../../../main/arguments/command-line';
import { copyTree } from '../../../../main/files/copy-tree';
import { fileUrlOf, onDisk } from '../../../../main/files/disk';
import { canonicalPath, listFolder, readText } from '../../../../main/files/reading';
import { scratch } from '../../scratch';

const onLinux = process.platform === 'linux' ? test : test.skip;

function archive() {
  const root = scratch({ 'cafe\u0301.txt': 'decomposed', 'notes:12': '' });
  fs.mkdirSync(onDisk(`${root}/\udce4lt`));
  fs.writeFileSync(onDisk(`${root}/\udce4lt/men\udcfc.txt`), 'old');
  fs.symlinkSync(onDisk('\udce4lt/men\udcfc.txt'), `${root}/link`);
  return root;
}

onLinux('names that are not UTF-8 are listed, read, resolved and copied', async () => {
  const copy = `${scratch()}/copy`;
  await copyTree(archive(), copy);
  expect(await listFolder(`${copy}/\udce4lt`)).toEqual([
    { name: 'men\udcfc.txt', kind: 'file', link: false },
  ]);
  expect(await canonicalPath(`${copy}/link`)).toBe(`${copy}/\udce4lt/men\udcfc.txt`);
  expect((await readText(`${copy}/link`)).text).toBe('old');
  expect(fileUrlOf('/a b/men\udcfc#é')).toBe('file:///a%20b/men%fc%23%c3%a9');
});

onLinux('the command line finds a name however it has come to be spelt', () => {
  const root = archive();
  const files = (...args) => parseCommandLine(args, root).request.files;
  expect(files('\ufffdlt/men\ufffd.txt:3', 'café.txt', 'notes:12:5', '\ufffdlt/new', 'né')).toEqual(
    [
      { path: `${root}/\udce4lt/men\udcfc.txt`, line: 3 },
      { path: `${root}/cafe\u0301.txt` },
      { path: `${root}/notes:12`, line: 5 },
      { path: `${root}/\udce4lt/new` },
      { path: `${root}/né` },
    ],
  );
  fs.writeFileSync(`${root}/café.txt`, 'composed');
  expect(files('café.txt')).toEqual([{ path: `${root}/café.txt` }]);
});

test('a listing hides temporary files, and clears away those that are left over', async () => {
  const old = '.mullion-0123456789ab.tmp';
  const young = '.mullion-ba9876543210.tmp';
  const root = scratch({ [old]: '', [young]: '', '.mullion-mine.tmp': '' });
  for (const name of [old, '.mullion-mine.tmp']) fs.utimesSync(`${root}/${name}`, 1, 1);
  expect((await listFolder(root)).map(({ name }) => name)).toEqual(['.mullion-mine.tmp']);
  expect(fs.readdirSync(root)).toEqual([young, '.mullion-mine.tmp']);
});
