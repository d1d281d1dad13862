import { staysInside } from '../../../renderer/files/tree-copy';
import { labelOf, namesOf } from '../../../renderer/pages/folder-names';
import { Paths } from '../../../shared/base/paths';
import { startWorkbench, until } from './support/workbench';

const bytesOf = (text) => Uint8Array.from(Buffer.from(text));

/** A file system with the files of a map, which the test's own methods may replace. */
async function withSystem(methods = {}) {
  const stored = new Map([['mem://h/a', 'old']]);
  class Memory {
    stat = async (path) => ({ isFolder: !stored.has(path), size: 1, modified: 0 });
    list = async () => [];
    readBytes = async (path) => bytesOf(stored.get(path));
    constructor() {
      Object.assign(this, methods);
    }
  }
  const { files, standIn } = await startWorkbench(
    { fileSystems: [{ scheme: 'mem', class: 'Memory' }] },
    { Memory },
  );
  Object.assign(standIn.handlers, {
    stampOfBytes: (bytes) => Buffer.from(bytes).toString(),
    encodeFile: bytesOf,
  });
  return { store: files.at('mem://h/'), stored };
}

test('a call that gets no answer is given up, with the cause', async () => {
  const list = jest.fn(() => new Promise(() => undefined));
  const { store } = await withSystem({ list });
  const listing = store.list('mem://h/').catch((error) => error);
  await until(() => expect(list).toHaveBeenCalled());
  await jest.advanceTimersByTimeAsync(10_000);
  expect(await listing).toMatchObject({
    code: 'ETIMEDOUT',
    message: 'Cannot list mem://h/: test has not answered within 10 s.',
  });
});

test.each([
  [new Error('the server said: no.'), 'the server said: no'],
  [Object.assign(new Error('EACCES: scandir'), { code: 'EACCES' }), 'permission is denied'],
])('the cause of a failure says why without the path', async (failure, why) => {
  const { store } = await withSystem({ list: () => Promise.reject(failure) });
  const error = await store.list('mem://h/').catch((error) => error);
  expect([error.message, error.cause.message]).toEqual([`Cannot list mem://h/: ${why}.`, why]);
});

test('a write that was given up cannot undo a later one, and is no change of another’s', async () => {
  const arrivals = [];
  const { store, stored } = await withSystem({
    writeBytes: (path, bytes) =>
      new Promise((resolve) =>
        arrivals.push(() => resolve(stored.set(path, Buffer.from(bytes).toString()))),
      ),
  });
  const save = (text, signal?) =>
    store.writeText('mem://h/a', text, { format: {}, expectedStamp: 'old' }, signal);
  for (const [index, text] of ['first', 'second'].entries()) {
    const waiting = new AbortController();
    const saving = save(text, waiting.signal);
    await until(() => expect(arrivals).toHaveLength(index + 1));
    waiting.abort();
    await expect(saving).rejects.toThrow();
  }
  arrivals[0]();
  const saving = save('third');
  await until(() => expect(arrivals).toHaveLength(3));
  arrivals[2]();
  await saving;
  arrivals[1]();
  await until(() => expect(arrivals).toHaveLength(4));
  arrivals[3]();
  expect(stored.get('mem://h/a')).toBe('third');
});

describe('what was read ahead', () => {
  /** The file `mem://h/d/a`, in a file system whose every change takes the file away. */
  async function withFile(readBytes = async () => bytesOf('old')) {
    let isThere = true;
    const takeAway = async () => void (isThere = false);
    const stat = async (path) => {
      if (path === 'mem://h/') return { isFolder: true };
      return isThere && path.startsWith('mem://h/d')
        ? { isFolder: path === 'mem://h/d' }
        : undefined;
    };
    const changes = { writeBytes: takeAway, move: takeAway, delete: takeAway };
    return (await withSystem({ stat, readBytes, ...changes })).store;
  }

  test.each([
    ['the file is deleted', (store) => store.remove('mem://h/d/a', true)],
    ['the file is moved', (store) => store.move('mem://h/d/a', 'mem://h/b')],
    ['its folder is moved', (store) => store.move('mem://h/d', 'mem://h/e')],
  ])('is dropped when %s', async (_, change) => {
    const store = await withFile();
    await store.readAhead('mem://h/d/a');
    await change(store);
    await expect(store.readBytes('mem://h/d/a')).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('serves the next read, unless it arrives after a change', async () => {
    const readBytes = jest.fn(async () => bytesOf('old'));
    const store = await withFile(readBytes);
    await store.readAhead('mem://h/d/a');
    await store.readBytes('mem://h/d/a');
    expect(readBytes).toHaveBeenCalledTimes(1);

    readBytes.mockImplementationOnce(async () => {
      await store.remove('mem://h/d/a', true);
      return bytesOf('old');
    });
    await store.readAhead('mem://h/d/a');
    await expect(store.readBytes('mem://h/d/a')).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

test('names that would lead elsewhere are not listed, and wrong answers are named', async () => {
  const names = ['..', '.', '', '../x', 'a/b', 'good', 'good'];
  const { store } = await withSystem({
    list: async () => names.map((name) => ({ name, isFolder: false })),
    readBytes: async () => 'text',
  });
  expect(await store.list('mem://h/')).toEqual([{ name: 'good', kind: 'file', link: false }]);
  await expect(store.readBytes('mem://h/a')).rejects.toThrow(
    'the method readBytes of test must give a Uint8Array',
  );
  expect(
    ['..\\x', 'a:b', 'fine'].map((name) => [
      staysInside('C:\\out', name),
      staysInside('/out', name),
    ]),
  ).toEqual([
    [false, true],
    [false, true],
    [true, true],
  ]);
});

test('folders of one name are told apart, and a path is labelled by its innermost folder', () => {
  const names = namesOf(
    ['/shop/api', '/blog/api', '/shop/api/lib', 'a1://h/x', 'a2://h/x'].map((path) => ({ path })),
  );
  expect([...names.values()]).toEqual([
    'api (shop)',
    'api (blog)',
    'lib',
    'x (a1://h/)',
    'x (a2://h/)',
  ]);
  const entry = Paths.join(Paths.rootIn('zip', '/blog/api/a.zip'), 'x/y');
  expect(
    ['/shop/api/lib/a', '/shop/api', '/else/a', entry].map((path) => labelOf(names, path)),
  ).toEqual(['lib/a', 'api (shop)', '/else/a', 'api (blog)/a.zip/x/y']);
  expect(labelOf(namesOf([{ path: 'C:\\a' }, { path: 'C:\\b' }]), 'C:\\b\\c\\d')).toBe('b\\c\\d');
});
