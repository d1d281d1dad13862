import fs from 'node:fs';
import { safeWrite } from '../../../../main/files/safe-write';
import { scratch } from '../../scratch';

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const write = (file, text) => safeWrite(file, Buffer.from(text));
const read = (file) => fs.readFileSync(file, 'utf8');

test('a symbolic link stays a link, even one whose target is not there yet', async () => {
  const folder = scratch({ target: 'old' });
  fs.symlinkSync('target', `${folder}/link`);
  fs.symlinkSync('later', `${folder}/dangling`);
  await write(`${folder}/link`, 'new');
  await write(`${folder}/dangling`, 'made');
  expect([
    fs.readlinkSync(`${folder}/link`),
    read(`${folder}/target`),
    read(`${folder}/later`),
  ]).toEqual(['target', 'new', 'made']);
});

test('hard links stay joined, whether the text grows or shrinks', async () => {
  const folder = scratch({ one: 'old' });
  fs.linkSync(`${folder}/one`, `${folder}/two`);
  for (const text of ['much longer', 's', '']) {
    await write(`${folder}/one`, text);
    expect(read(`${folder}/two`)).toBe(text);
  }
});

test('mode and owner stay, and no other file is left', async () => {
  const folder = scratch({ script: 'old' });
  if (isRoot) fs.chownSync(`${folder}/script`, NOBODY, NOBODY);
  fs.chmodSync(`${folder}/script`, 0o751);
  const { mode, uid, gid } = fs.statSync(`${folder}/script`);
  await write(`${folder}/script`, 'new');
  expect(fs.statSync(`${folder}/script`)).toMatchObject({ mode, uid, gid, size: 3 });
  expect(fs.readdirSync(folder)).toEqual(['script']);
});

test('a writable file in a read-only folder is saved, and a read-only file is not', async () => {
  const folder = scratch({ writable: 'old', locked: 'old' });
  fs.chmodSync(`${folder}/writable`, 0o666);
  fs.chmodSync(`${folder}/locked`, 0o444);
  await expect(write(`${folder}/locked`, 'new')).rejects.toMatchObject({ code: 'EACCES' });
  fs.chmodSync(folder, 0o555);
  // No folder is read-only to root.
  if (isRoot) process.seteuid(NOBODY);
  try {
    await write(`${folder}/writable`, 'new');
  } finally {
    if (isRoot) process.seteuid(0);
    fs.chmodSync(folder, 0o755);
  }
  expect([read(`${folder}/writable`), read(`${folder}/locked`)]).toEqual(['new', 'old']);
});
