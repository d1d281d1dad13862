import fs from 'node:fs';
import { FolderPreferenceFiles } from '../../../../main/store/folder-preference-files';
import { PreferenceFile } from '../../../../main/store/preference-file';
import { scratch } from '../../scratch';

const STORED = `${__dirname}/../../../fixtures/stored`;
const OWN = '.mullion/preferences.json';
const noNotice = (notice) => expect(notice).toBeUndefined();
const untrusted = () => new FolderPreferenceFiles(() => false);

test('version 1 opens, with and without lists and languages, for the user and for a folder', async () => {
  expect(await new PreferenceFile(`${STORED}/version-1`).load(noNotice)).toEqual({
    values: { 'mullion.theme': 'dark' },
    languages: {},
  });
  expect(await new PreferenceFile(`${STORED}/preferences-version-1`).load(noNotice)).toEqual({
    values: { 'acme.old.servers': [{ host: 'a.example', port: 80 }] },
    languages: { python: { 'mullion.text.indentSize': 4 } },
  });
  expect((await untrusted().read(`${STORED}/preferences-version-1/folder`)).content).toEqual({
    values: { 'mullion.text.wrap': true },
    languages: { go: { 'mullion.text.indentStyle': 'tab' } },
  });
});

test('only the values that an edit has changed are reported', async () => {
  const folder = scratch({ 'preferences.json': { values: { a: [{ b: 1 }], c: 1 } } });
  const file = new PreferenceFile(folder);
  await file.load(noNotice);
  await file.set('d', { e: [] }, 'go');
  expect(await file.readChanges(noNotice)).toEqual([]);
  fs.writeFileSync(file.file, JSON.stringify({ values: { a: [{ b: 1 }], c: 2 } }));
  expect(await file.readChanges(noNotice)).toEqual([
    ['d', undefined, 'go'],
    ['c', 2, undefined],
  ]);
});

test('a "languages" key of the wrong shape costs no other value, and is never overwritten', async () => {
  const folder = scratch({ 'preferences.json': '{ "values": { "a": 1 },\n"languages": ["en"] }' });
  const file = new PreferenceFile(folder);
  const notices = [];
  expect((await file.load((notice) => notices.push(notice))).values).toEqual({ a: 1 });
  expect(notices).toEqual([expect.stringMatching(/:2:14 languages: must be an object/)]);
  await expect(file.set('a', 2, 'go')).rejects.toThrow('languages: must be an object');
  await file.set('a', 3);
  expect(fs.readFileSync(file.file, 'utf8')).toBe('{ "values": { "a": 3 },\n"languages": ["en"] }');
});

test('a value that would make the file too large to read is refused', async () => {
  const folder = scratch();
  await expect(new PreferenceFile(folder).set('a', 'x'.repeat(2 ** 20))).rejects.toThrow('1 MB');
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('a folder gets its file only when a value is set', async () => {
  const folder = scratch();
  const files = untrusted();
  await files.read(folder);
  await files.set(folder, 'a', undefined);
  expect(fs.readdirSync(folder)).toEqual([]);
  await files.set(folder, 'a', ['b']);
  expect(JSON.parse(fs.readFileSync(`${folder}/${OWN}`, 'utf8'))).toEqual({
    version: 1,
    values: { a: ['b'] },
  });
});

test.each([
  ['{\n"values": { "a" 1 } }', /preferences\.json:2:17 a colon is expected/],
  ['{ "version": 2 }', /:1:14 version: this version reads only format 1/],
  ['[]', /must hold an object/],
])('the folder’s file %j is reported and left alone', async (text, cause) => {
  const folder = scratch({ [OWN]: text });
  expect(await untrusted().read(folder)).toEqual({ problem: expect.stringMatching(cause) });
  await expect(untrusted().set(folder, 'a', 1)).rejects.toThrow(cause);
  expect(fs.readFileSync(`${folder}/${OWN}`, 'utf8')).toBe(text);
});

test('a link out of a folder is written through only if the folder is trusted', async () => {
  const [folder, outside] = [scratch(), scratch()];
  fs.symlinkSync(outside, `${folder}/.mullion`, 'junction');
  await expect(untrusted().set(folder, 'a', 1)).rejects.toThrow('outside the folder');
  expect(fs.readdirSync(outside)).toEqual([]);
  await new FolderPreferenceFiles(() => true).set(folder, 'a', 1);
  expect(fs.readdirSync(outside)).toEqual(['preferences.json']);
});
