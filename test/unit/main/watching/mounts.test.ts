import fs from 'node:fs';
import { servedMountsIn, touchesMount } from '../../../../main/watching/mounts';
import { WindowWatches } from '../../../../main/watching/window-watches';
import { scratch } from '../../scratch';

const onPosix = process.platform === 'win32' ? test.skip : test;

test('the mounts that a server or a program serves are found in the system’s table', () => {
  const table = [
    '/dev/sda1 / ext4 rw,relatime 0 0',
    'tmpfs /tmp tmpfs rw 0 0',
    'nas:/export /mnt/nas nfs4 rw 0 0',
    '//host/share /mnt/team\\040files cifs rw 0 0',
    'me@host: /home/me/remote fuse.sshfs rw 0 0',
    '/dev/nfs-like /data btrfs rw 0 0',
    '',
  ].join('\n');
  expect(servedMountsIn(table)).toEqual(['/mnt/nas', '/mnt/team files', '/home/me/remote']);
});

onPosix('a path touches a mount that it is on, holds, or leads to by a link', async () => {
  const root = fs.realpathSync(scratch({ 'home/nas/a.txt': '', 'home/nasty/a.txt': '' }));
  fs.symlinkSync(`${root}/home/nas`, `${root}/link`);
  const touches = (name) => touchesMount(`${root}/${name}`, [`${root}/home/nas`]);
  for (const name of ['home/nas', 'home/nas/a.txt', 'home', 'link', 'link/not/there/yet'])
    expect([name, await touches(name)]).toEqual([name, true]);
  for (const name of ['home/nasty', 'home/nasty/a.txt', 'missing'])
    expect([name, await touches(name)]).toEqual([name, false]);
});

test('a watch that ends while its watcher is being chosen never begins', async () => {
  const watch = jest.fn(() => ({ dispose: jest.fn() }));
  const watches = new WindowWatches(async () => ({ watch }), jest.fn());
  const starts = [watches.start(1, '/ended', 'entry'), watches.start(2, '/kept', 'entry')];
  watches.stop(1);
  await Promise.all(starts);
  expect(watch.mock.calls.map(([path]) => path)).toEqual(['/kept']);
  watches.stopAll();
  expect(watch.mock.results[0].value.dispose).toHaveBeenCalled();
});
