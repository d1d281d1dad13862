import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { canCarryAttributes, safeWrite } from '../../../../main/files/safe-write';
import { scratch } from '../../scratch';

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const journal = { replacing: (_, go) => go(), overwriting: (_, go) => go() };
const write = (file, text) => safeWrite(file, Buffer.from(text), journal);
const onLinux = process.platform === 'linux' ? test : test.skip;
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

const attributesOf = (file) => {
  const descriptor = fs.openSync(file, 'r');
  const script =
    'getfacl -c /dev/stdin; getfattr -d -m - -e hex /dev/stdin; stat -L -c %a /dev/stdin';
  try {
    return execFileSync('sh', ['-c', script], { stdio: [descriptor, 'pipe', 'ignore'] }).toString();
  } finally {
    fs.closeSync(descriptor);
  }
};

onLinux('the access control list and extended attributes stay, and none is gained', async () => {
  const folder = scratch({ shared: 'old', plain: 'old' });
  const script = `chmod 600 shared; setfacl -m u:nobody:rw shared
    setfattr -n user.tag -v 0x00ff shared; setfattr -n user.empty shared
    cp -a shared "$(printf 'men\\374')"; setfacl -d -m u:daemon:rwx .`;
  execFileSync('sh', ['-ec', script], { cwd: folder });
  for (const name of ['shared', 'plain', 'men\udcfc']) {
    const file = Buffer.from(`${folder}/${name.replace('\udcfc', '\xfc')}`, 'latin1');
    const before = attributesOf(file);
    const { ino } = fs.statSync(file);
    expect(before.includes('user:nobody:rw-') && before.includes('user.tag')).toBe(
      name !== 'plain',
    );
    await write(`${folder}/${name}`, 'new');
    expect([read(file), attributesOf(file)]).toEqual(['new', before]);
    // It is still replaced in one step, where its name allows that.
    expect(fs.statSync(file).ino !== ino).toBe(name !== 'men\udcfc');
  }
  expect(fs.readdirSync(folder)).toHaveLength(3);
});

test('a user’s file is written in place where its attributes cannot be read', () => {
  const can = (platform) => canCarryAttributes(platform, '/a');
  expect(['linux', 'darwin', 'win32'].map(can)).toEqual([true, false, false]);
});

describe('on a mount that lacks some operations', () => {
  const refusal = (code) => Object.assign(new Error(code), { code });
  const handleMethods = async () => {
    const handle = await fs.promises.open(__filename);
    await handle.close();
    return Object.getPrototypeOf(handle);
  };
  const saves = async () => {
    const folder = scratch({ file: 'old and longer' });
    fs.chmodSync(`${folder}/file`, 0o755);
    await write(`${folder}/file`, 'new');
    await write(`${folder}/made`, 'made');
    expect([read(`${folder}/file`), read(`${folder}/made`)]).toEqual(['new', 'made']);
    expect(fs.readdirSync(folder)).toEqual(['file', 'made']);
    if (process.platform !== 'win32')
      expect(fs.statSync(`${folder}/file`).mode & 0o777).toBe(0o755);
  };
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ['chmod', 'ENOTSUP'],
    ['chmod', 'ENOENT'],
    ['chmod', 'EPERM'],
    ['sync', 'EINVAL'],
  ])('a save works though %s gives %s', async (method, code) => {
    jest.spyOn(await handleMethods(), method).mockRejectedValue(refusal(code));
    await saves();
  });

  test('a save works without renaming, and without reading and writing at once', async () => {
    const { open } = fs.promises;
    jest.spyOn(fs.promises, 'rename').mockRejectedValue(refusal('ENOTSUP'));
    jest
      .spyOn(fs.promises, 'open')
      .mockImplementation((file, flags, mode) =>
        flags === 'r+' ? Promise.reject(refusal('ENOTSUP')) : open(file, flags, mode),
      );
    await saves();
  });
});
