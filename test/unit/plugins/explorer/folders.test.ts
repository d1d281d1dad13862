import { Paths } from 'mullion';
import { FirstListings } from '../../../../plugins/explorer/first-listings';
import { staysInside, validateName } from '../../../../plugins/explorer/names';
import { TopFolder } from '../../../../plugins/explorer/top-folder';

const inZip = (file, ...names) => Paths.join(Paths.rootIn('zip', file), ...names);
const workspace = { getArchiveRoot: (file) => (file.endsWith('.zip') ? inZip(file) : undefined) };

test('the rows to a path lead through archives, and through no other container', () => {
  const top = new TopFolder('/w', workspace);
  const inner = inZip('/w/lib/a.zip', 'b.zip');
  expect(top.pathsDownTo(inZip(inner, 'd/e'))).toEqual([
    '/w/lib',
    '/w/lib/a.zip',
    inner,
    inZip(inner, 'd'),
    inZip(inner, 'd/e'),
  ]);
  expect(top.pathsDownTo(inZip('/other/a.zip', 'e'))).toBeUndefined();
  expect(top.pathsDownTo(`${Paths.rootIn('old', '/w/lib')}e`)).toBeUndefined();
});

test('the rules of Windows hold only for its own folders', () => {
  expect(validateName('a:b', 'acme://host/')).toBeUndefined();
  expect(staysInside('..\\x', '/w')).toBe(true);
  expect(staysInside('..\\x', 'C:\\w')).toBe(false);
  expect(staysInside('a.txt:stream', 'C:\\w')).toBe(false);
});

test('the start lists folders until the screen is full, and the others when they are asked for again', async () => {
  const first = new FirstListings(['a', 'b', 'c', 'collapsed'], 500);
  const listed = [];
  const list = (folder) =>
    first.list(folder, async () => {
      listed.push(folder);
      return Array(15).fill(folder);
    });
  await Promise.all(['a', 'b', 'c'].map(list));
  expect(listed).toEqual(['a', 'b']);
  expect(first.isSkipped('c')).toBe(true);
  expect(await list('c')).toHaveLength(15);
  expect(first.isSkipped('c')).toBe(false);
  first.release('collapsed');
  expect(await list('collapsed')).toHaveLength(15);
});
