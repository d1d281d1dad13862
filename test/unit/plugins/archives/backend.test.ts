import fs from 'node:fs';
import { list, read, stat } from '../../../../plugins/archives/backend';
import { readDirectory, readEntry } from '../../../../plugins/archives/backend/zip-reading';
import { withBytes, withFields, zipOf } from '../../../e2e/support/zips';
import { scratch } from '../../scratch';

const MEGABYTE = 1024 * 1024;

function opened(bytes) {
  const path = `${scratch({ 'a.zip': bytes })}/a.zip`;
  const at = (inner) => ({ archive: { path }, names: inner.split('/').filter(Boolean) });
  return {
    path,
    stat: (inner) => stat(at(inner)),
    text: async (inner) => Buffer.from(await read(at(inner))).toString(),
    async names(inner = '') {
      const { folders, files } = await list(at(inner));
      const split = (names) => names.split('/').filter(Boolean);
      return [...split(folders).map((name) => `${name}/`), ...split(files)].sort();
    },
  };
}

/** Adds the records of zip64, and leaves the true values in the last record as Python does. */
function withZip64Records(zip) {
  const at = zip.length - 22;
  const end = zip.subarray(at);
  const records = Buffer.alloc(76);
  records.write('PK\x06\x06', 0, 'latin1');
  records.writeUInt32LE(44, 4);
  for (const count of [24, 32]) records.writeUInt16LE(end.readUInt16LE(10), count);
  records.writeUInt32LE(end.readUInt32LE(12), 40);
  records.writeUInt32LE(end.readUInt32LE(16), 48);
  records.write('PK\x06\x07', 56, 'latin1');
  records.writeUInt32LE(at, 64);
  records.writeUInt32LE(1, 72);
  return Buffer.concat([zip.subarray(0, at), records, end]);
}

test.each([
  ['deflated', {}],
  ['stored', { compress: false }],
  ['zip64', { forceZip64Format: true }],
])('a %s archive has its files and the folders that they imply', async (_kind, options) => {
  const zip = opened(await zipOf({ 'a/b/c.txt': 'deep', 'empty/': '', nothing: '' }, options));
  expect(await zip.names()).toEqual(['a/', 'empty/', 'nothing']);
  expect(await zip.names('empty')).toEqual([]);
  expect(await zip.text('a/b/c.txt')).toBe('deep');
  expect(await zip.text('nothing')).toBe('');
  expect(await zip.stat('a/b')).toMatchObject({ isFolder: true });
  expect(await zip.stat('a/b/c.txt')).toEqual({
    isFolder: false,
    size: 4,
    modified: new Date(2020, 0, 2).getTime(),
  });
  expect(await zip.stat('nothing/x')).toBeUndefined();
  await expect(zip.text('a')).rejects.toMatchObject({ code: 'EISDIR' });
  await expect(zip.text('b')).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(zip.names('nothing')).rejects.toMatchObject({ code: 'ENOTDIR' });
});

test('an archive may be empty, or stand between other bytes', async () => {
  expect(await opened(await zipOf({})).names()).toEqual([]);
  const around = [Buffer.from('#!/bin/sh\n'), await zipOf({ a: 'one' }), Buffer.alloc(100)];
  expect(await opened(Buffer.concat(around)).text('a')).toBe('one');
});

test('the records of zip64 are not taken for bytes that stand before the archive', async () => {
  // They take 76 bytes, and one of these names makes the first entry of the directory just as long.
  for (let length = 1; length <= 30; length++) {
    const name = 'a'.repeat(length);
    const zip = opened(withZip64Records(await zipOf({ [name]: 'one', b: 'two' })));
    expect(await zip.text(name)).toBe('one');
  }
});

test('names are UTF-8 with or without the flag, or else CP437', async () => {
  const flagged = await zipOf({ 'é.txt': '' });
  const plain = withFields(flagged, { flags: 0 });
  expect(await opened(flagged).names()).toEqual(['é.txt']);
  expect(await opened(plain).names()).toEqual(['é.txt']);
  expect(await opened(withBytes(plain, '\xc3\xa9.txt', '\x81\xe1.txt')).names()).toEqual([
    'üß.txt',
  ]);
});

test('every entry has a place inside the archive, whatever its name', async () => {
  const files = { 'up/a.txt': 'up', 'a.txt': 'own', Xetc: 'root', CXwin: 'drive', dYin: 'back' };
  const changes = { 'up/a': '../a', Xetc: '/etc', CXwin: 'C:win', dYin: 'd\\in' };
  const zip = opened(
    Object.entries(changes).reduce((bytes, pair) => withBytes(bytes, ...pair), await zipOf(files)),
  );
  expect(await zip.names()).toEqual(['a (2).txt', 'a.txt', 'd/', 'etc', 'win']);
  expect(await Promise.all(['a.txt', 'a (2).txt', 'd/in'].map(zip.text))).toEqual([
    'own',
    'up',
    'back',
  ]);
});

test('of names that clash, a folder or the last file keeps the plain one', async () => {
  const zip = opened(
    await zipOf([
      ['a', 'first'],
      ['a (2)', 'own'],
      ['a', 'last'],
      ['d', 'file'],
      ['d/in', 'inner'],
    ]),
  );
  expect(await zip.names()).toEqual(['a', 'a (2)', 'a (3)', 'd (2)', 'd/']);
  const texts = await Promise.all(['a', 'a (2)', 'a (3)', 'd (2)', 'd/in'].map(zip.text));
  expect(texts).toEqual(['last', 'own', 'first', 'file', 'inner']);
});

test.each([
  [{ flags: 1 }, 'it is encrypted'],
  [{ method: 12 }, 'bzip2, is not supported'],
  [{ crc: 1 }, 'checksum (CRC) is wrong'],
  [{ size: 10 }, 'larger than the size that it states'],
  [{ size: 5000 }, 'does not have the size that it states'],
  [{ size: 20 * MEGABYTE }, 'ratio is over the limit of 200 to 1'],
  [{ size: 200 * MEGABYTE }, 'larger than 128 MB'],
])('an entry with %j gets its cause, and the others can be read', async (fields, cause) => {
  const zip = opened(withFields(await zipOf({ bad: 'x'.repeat(1000), good: 'fine' }), fields));
  await expect(zip.text('bad')).rejects.toThrow(cause);
  expect(await zip.text('good')).toBe('fine');
});

test('an archive that cannot be listed gets its cause', async () => {
  const whole = await zipOf({ a: 'one' });
  for (const [bytes, cause] of [
    [Buffer.alloc(0), 'not a zip archive'],
    [whole.subarray(0, -10), 'cut short'],
    [withBytes(whole, 'PK\x01\x02', 'PK\x01\x03'), 'the archive is damaged'],
    [withFields(whole, { flags: 0x41 }), 'the archive is encrypted'],
  ])
    await expect(opened(bytes).names()).rejects.toThrow(cause);
});

test('no change of one byte gives other content', async () => {
  const content = 'some text, '.repeat(9);
  const whole = await zipOf({ a: content });
  for (let at = 0; at < whole.length; at++) {
    const bytes = Buffer.from(whole);
    bytes[at] ^= 0xff;
    const archive = { path: 'acme://host/changed.zip', version: String(at), bytes };
    const outcome = await read({ archive, names: ['a'] }).then(
      (found) => Buffer.from(found).toString(),
      ({ code }) => code,
    );
    expect([content, 'DAMAGED', 'ENOENT', 'ENOTSUP', 'ENCRYPTED', 'TOO_LARGE']).toContain(outcome);
  }
});

test('a changed archive is noticed', async () => {
  const zip = opened(await zipOf({ a: 'one' }));
  expect(await zip.text('a')).toBe('one');
  fs.writeFileSync(zip.path, await zipOf({ a: 'two', b: '' }));
  expect(await zip.text('a')).toBe('two');
  fs.rmSync(zip.path);
  await expect(zip.names()).rejects.toMatchObject({ code: 'ENOENT' });
});

test('an archive that is not on the disk is asked for again after a change, or after many others', async () => {
  const bytes = await zipOf({ a: '' });
  const ask = (name, version, sent?) =>
    list({ archive: { path: `acme://host/${name}`, version, bytes: sent }, names: [] });
  const missed = { code: 'NEEDS_BYTES' };
  await ask('a', '1', bytes);
  expect(await ask('a', '1')).toEqual({ folders: '', files: 'a' });
  await expect(ask('a', '2')).rejects.toMatchObject(missed);
  for (let count = 0; count <= 32; count++) await ask(count, '1', bytes);
  await expect(ask(0, '1')).rejects.toMatchObject(missed);
  expect(await ask(1, '1')).toEqual({ folders: '', files: 'a' });
});

test('only the directory and the wanted entry are read, in few calls', async () => {
  const small = Array.from({ length: 500 }, (_, index) => [`file-${index}`, 'text']);
  const bytes = await zipOf([['large', Buffer.alloc(4 * MEGABYTE)], ...small], { compress: false });
  const lengths = [];
  const source = {
    size: bytes.length,
    async read(position, length) {
      const part = bytes.subarray(position, position + length);
      lengths.push(part.length);
      return part;
    },
  };
  const entries = await readDirectory(source);
  expect(Buffer.from(await readEntry(source, entries.at(-1))).toString()).toBe('text');
  expect(lengths.length).toBeLessThan(10);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(MEGABYTE / 2);
});

test('a listing comes nearly in the Explorer’s order', async () => {
  const path = opened(await zipOf({ b10: '', B9: '', c: '', a: '' })).path;
  expect((await list({ archive: { path }, names: [] })).files).toBe('a/B9/b10/c');
});
