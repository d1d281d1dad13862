import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../../../../main/files/disk';
import { EntryWatch } from '../../../../main/watching/entry-watch';
import { FolderWatch } from '../../../../main/watching/folder-watch';
import { watchByInotify } from '../../../../main/watching/inotify-tree';
import { watchNatively } from '../../../../main/watching/native-tree';
import { describeTrouble } from '../../../../main/watching/trouble-wording';
import { Watcher } from '../../../../main/watching/watcher';
import { scratch } from '../../scratch';

jest.setTimeout(30_000);
const isLinux = process.platform === 'linux';
const onLinux = isLinux ? test : test.skip;
const running = [];
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(running.splice(0).map((each) => each.dispose()));
});

/** Collects what is told, and waits for one thing among it. */
function listener() {
  const events = new EventEmitter();
  const all = [];
  let fresh = [];
  const tell = (text) => {
    all.push(text);
    fresh.push(text);
    return events.emit('told');
  };
  const until = async (wanted) => {
    while (!fresh.some((text) => text.match(wanted)))
      await new Promise((resolve) => events.once('told', resolve));
    fresh = [];
  };
  return { all, tell, until };
}

async function watchFolder(folder, watchTree) {
  const heard = listener();
  const name = (file) => path.relative(folder, file).replaceAll(path.sep, '/') || '.';
  const watch = new FolderWatch(folder, ['node_modules'], watchTree, {
    changed: (changes) => changes.forEach((each) => heard.tell(`${each.kind} ${name(each.path)}`)),
    trouble: (trouble) => heard.tell(describeTrouble(trouble, process.platform)),
  });
  running.push(watch);
  await heard.until(/^changed \.$/);
  return { ...heard, watch };
}

describe.each([
  ['the native watcher', watchNatively],
  ...(isLinux ? [['inotify', watchByInotify]] : []),
])('with %s', (_, watchTree) => {
  test('changes are told, but none inside a closed folder', async () => {
    const root = scratch({ 'a/b.txt': '', 'a/node_modules/c.txt': '' });
    const { all, until } = await watchFolder(root, watchTree);
    fs.writeFileSync(`${root}/a/node_modules/d.txt`, '');
    fs.writeFileSync(`${root}/a/new.txt`, '');
    await until('created a/new.txt');
    fs.appendFileSync(`${root}/a/b.txt`, 'more');
    await until('changed a/b.txt');
    fs.rmSync(`${root}/a/b.txt`);
    await until('deleted a/b.txt');
    expect(all.filter((text) => text.includes('d.txt'))).toEqual([]);
  });

  test('a folder that is deleted and made again is watched again', async () => {
    const root = `${scratch({ 'outer/page/a.txt': '' })}/outer/page`;
    const { all, until } = await watchFolder(root, watchTree);
    fs.rmSync(path.dirname(root), { recursive: true });
    await until(/^changed \.$/);
    fs.mkdirSync(`${root}/src`, { recursive: true });
    await until(/^changed \.$/);
    fs.writeFileSync(`${root}/src/b.txt`, '');
    await until('src/b.txt');
    expect(all).toContain('created src/b.txt');
  });
});

onLinux(
  'a tree is followed through a move, a swap above it, and names that are not UTF-8',
  async () => {
    const top = scratch();
    const root = `${top}/outer/\udce4lt`;
    fs.mkdirSync(onDisk(`${root}/a/b`), { recursive: true });
    const { all, until } = await watchFolder(root, watchByInotify);
    fs.renameSync(onDisk(`${root}/a`), onDisk(`${root}/z`));
    await until('created z/b');
    fs.writeFileSync(onDisk(`${root}/z/b/men\udcfc`), '');
    await until('created z/b/men\udcfc');
    fs.renameSync(`${top}/outer`, `${top}/aside`);
    fs.mkdirSync(onDisk(root), { recursive: true });
    await until(/^changed \.$/);
    fs.writeFileSync(onDisk(`${top}/aside/\udce4lt/elsewhere`), '');
    fs.writeFileSync(onDisk(`${root}/here`), '');
    await until('created here');
    expect(all).not.toContain('created elsewhere');
  },
);

onLinux(
  'at the system’s limit the rest is watched, the cure is told, and a later look heals it',
  async () => {
    const root = scratch({ 'a/deep/b.txt': '' });
    const { watch: real } = fs;
    const limited = jest.spyOn(fs, 'watch').mockImplementation((folder, ...rest) => {
      if (String(folder).endsWith('deep')) throw Object.assign(new Error(), { code: 'ENOSPC' });
      return real(folder, ...rest);
    });
    const { all, until, watch } = await watchFolder(root, watchByInotify);
    expect(all[0]).toContain('sudo sysctl fs.inotify.max_user_watches=');
    fs.writeFileSync(`${root}/a/c.txt`, '');
    await until('created a/c.txt');
    limited.mockRestore();
    await watch.recheck();
    fs.writeFileSync(`${root}/a/deep/d.txt`, '');
    await until('created a/deep/d.txt');
  },
);

test('a watcher that fails, at the start or later, is made anew', async () => {
  const listeners = [];
  const watchTree = async (_root, _closed, each) => {
    if (listeners.push(each) === 1) throw new Error('not yet');
    return { close: async () => {} };
  };
  const { until } = await watchFolder(scratch(), watchTree);
  await until(/^changed \.$/);
  listeners[1].lost();
  await until(/^changed \.$/);
  expect(listeners).toHaveLength(3);
});

test.each(['polling', 'nearest', ...(isLinux ? ['ancestors'] : [])])(
  'by %s, a file is followed while its folder goes and comes',
  async (strategy) => {
    const file = `${scratch({ 'a/b.txt': 'first' })}/a/b.txt`;
    const { all, tell, until } = listener();
    const look = () => tell(fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : 'gone');
    const watch = new EntryWatch(file, look, strategy);
    running.push(watch);
    await watch.recheck();
    fs.rmSync(path.dirname(file), { recursive: true });
    await until('gone');
    fs.mkdirSync(path.dirname(file));
    fs.writeFileSync(file, 'second');
    await until('second');
    fs.appendFileSync(file, ' and third');
    await until('third');
    expect(all.at(-1)).toBe('second and third');
  },
);

test('on Windows, the watches in a folder let go of it while it moves', async () => {
  const sent = [];
  const process = Object.assign(new EventEmitter(), {
    kill() {},
    postMessage(message) {
      sent.push(message.path ?? `stop ${message.unwatch}`);
      if (message.unwatch)
        queueMicrotask(() => process.emit('message', { watch: message.unwatch, stopped: true }));
    },
  });
  const watcher = new Watcher(() => process, {}, 'win32');
  watcher.watch('C:\\work', { inside: [] }, () => {});
  watcher.watch('C:\\work\\tools\\plugin', { inside: [] }, () => {});
  await watcher.releasing('C:\\work\\tools', async () => sent.push('move'));
  expect(sent.slice(2)).toEqual(['stop 2', 'move', 'C:\\work\\tools\\plugin']);
});
