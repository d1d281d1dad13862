import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { UnpackQuota, unpack } from '../../../../main/sharing/archive';
import { scratch } from '../../scratch';

function archiveOf(...entries) {
  const blocks = entries.flatMap(({ text = '', ...entry }) => {
    const header = new Header({ type: 'File', mode: 0o644, size: text.length, ...entry });
    header.encode();
    return [header.block, Buffer.from(text.padEnd(Math.ceil(text.length / 512) * 512, '\0'))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

test('files come out without the top folder, and a link inside becomes a copy', async () => {
  const folder = scratch();
  const archive = archiveOf(
    { path: 'package/link', type: 'SymbolicLink', linkpath: 'a/b.txt' },
    { path: 'package/a/b.txt', text: 'text' },
  );
  await unpack(archive, folder, 'a.tgz', new UnpackQuota());
  expect(fs.lstatSync(`${folder}/link`).isFile()).toBe(true);
  expect(['link', 'a/b.txt'].map((name) => fs.readFileSync(`${folder}/${name}`, 'utf8'))).toEqual([
    'text',
    'text',
  ]);
});

test.each([
  [{ path: 'package/../../out' }, 'leads outside'],
  [{ path: 'package\\..\\..\\out' }, 'leads outside'],
  [{ path: '/package/out' }, 'leads outside'],
  [{ path: 'package/C:/out' }, 'leads outside'],
  [{ path: 'package/a', type: 'SymbolicLink', linkpath: '../secret' }, 'leads outside'],
  [{ path: 'package/a', type: 'SymbolicLink', linkpath: '/secret' }, 'leads outside'],
  [{ path: 'package/a', type: 'Link', linkpath: 'package/../secret' }, 'leads outside'],
  [{ path: 'package/a', type: 'FIFO' }, 'not an ordinary file'],
  [{ path: 'package/a', size: 501 * 2 ** 20 }, 'more than 500 MB'],
  [{ path: 'package/a', size: 9000, text: 'cut short' }, 'damaged'],
])('%j is refused', async (entry, cause) => {
  const folder = scratch({ secret: '' });
  await expect(
    unpack(archiveOf(entry), `${folder}/target`, 'a.tgz', new UnpackQuota()),
  ).rejects.toThrow(new RegExp(`^a.tgz is refused: .*${cause}`));
  expect(fs.readdirSync(folder)).toEqual(['secret', 'target']);
});

test('the files of one install are counted together', () => {
  const allowance = new UnpackQuota();
  for (let count = 0; count < 50_000; count++) allowance.spend(0);
  expect(() => allowance.spend(0)).toThrow('more than 50,000 files');
});
