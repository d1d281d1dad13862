import { resolveObjectURL } from 'node:buffer';
import { ImageFile } from '../../../../plugins/markdown/image-file';

function setUp(content, kind = 'file') {
  const disk = { content, watches: new Set(), reads: 0 };
  const locate = async () => ({
    path: '/a.svg',
    info: disk.content && { kind, size: 1 },
    fragment: '',
    candidates: ['/a.svg'],
  });
  const workspace = {
    readBytes: async () => {
      disk.reads++;
      return Buffer.from(disk.content);
    },
    watchFile: (_path, listener) => {
      disk.watches.add(listener);
      return { dispose: () => disk.watches.delete(listener) };
    },
  };
  let tell;
  const change = () => new Promise((resolve) => (tell = resolve));
  const loaded = change();
  const file = new ImageFile('a.svg', { locate }, workspace, () => tell());
  const write = (next) => {
    disk.content = next;
    for (const listener of disk.watches) listener();
    return change();
  };
  return { disk, file, loaded, write };
}

test('it follows a file that comes, changes and goes, and frees each old URL', async () => {
  const { disk, file, loaded, write } = setUp(undefined);
  await loaded;
  expect(file).toMatchObject({ url: undefined, problem: 'There is no file /a.svg.' });
  await write('red');
  const red = file.url;
  expect(resolveObjectURL(red).type).toBe('image/svg+xml');
  await write('blue');
  const blue = file.url;
  expect(await resolveObjectURL(blue).text()).toBe('blue');
  await write(undefined);
  expect([file.url, resolveObjectURL(red), resolveObjectURL(blue)].filter(Boolean)).toEqual([]);
  expect(disk.watches.size).toBe(1);
});

test('its end frees the watch and the URL', async () => {
  const { disk, file, loaded } = setUp('red');
  await loaded;
  const { url } = file;
  file.dispose();
  expect([disk.watches.size, resolveObjectURL(url)]).toEqual([0, undefined]);
});

test('one that ends before its file is found starts no watch', async () => {
  const { disk, file } = setUp('red');
  file.dispose();
  await new Promise(setImmediate);
  expect([disk.watches.size, disk.reads]).toEqual([0, 0]);
});

test('a device or a pipe is not read', async () => {
  const { disk, file, loaded } = setUp('endless', 'other');
  await loaded;
  expect([disk.reads, file.problem]).toEqual([0, '/a.svg is not a file.']);
});
