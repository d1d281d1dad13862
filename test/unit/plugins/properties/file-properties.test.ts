import { Paths } from 'mullion';
import { fileProperties } from '../../../../plugins/properties/file-properties';
import { plainProperties } from '../../../../plugins/properties/plain-properties';

const ENTRY = Paths.join(Paths.rootIn('zip', '/w/a.zip'), 'b.txt');

const byName = (properties) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));

const shown = async (path, info) =>
  byName(await fileProperties({ path, kind: 'file' }, { stat: async () => info }));

test('a path in an archive reads as if the archive were a folder', async () => {
  expect((await shown(ENTRY, { kind: 'file', size: 5, modified: 1 })).Path).toBe('/w/a.zip/b.txt');
  const marker = { path: ENTRY, message: 'Odd', type: 't', severity: 0 };
  expect(byName(plainProperties(marker)).Path).toBe('/w/a.zip/b.txt');
});

test('a time of change that the file system does not know is left out', async () => {
  const properties = await shown('acme://host/a.txt', { kind: 'file', size: 5, modified: 0 });
  expect(Object.keys(properties)).toEqual(['Name', 'Path', 'Kind', 'Size']);
});

test.each([
  ['/w/a.txt', 'It is not on disk.'],
  ['acme://host/a.txt', 'It does not exist.'],
])('the missing file %s has the state “%s”', async (path, state) => {
  expect((await shown(path, undefined)).State).toBe(state);
});
