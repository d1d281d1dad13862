import fs from 'node:fs';
import promises from 'node:fs/promises';
import path from 'node:path';
import { copy, move } from '../../../../main/files/file-operations';
import { scratch } from '../../scratch';

const FILES = { 'from/a/one.txt': 'one', 'from/b/two.txt': 'two' };
const failure = (code) => Object.assign(new Error(code), { code });
const textsIn = (root) =>
  Object.fromEntries(
    fs
      .readdirSync(root, { recursive: true })
      .filter((name) => fs.statSync(path.join(root, name)).isFile())
      .map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(path.join(root, name), 'utf8')]),
  );

beforeEach(() => jest.spyOn(promises, 'rename').mockRejectedValue(failure('EXDEV')));
afterEach(() => jest.restoreAllMocks());

/** The disk is full after the first byte of two.txt. */
function fillDisk(meanwhile = () => undefined) {
  const { copyFile, open } = promises;
  async function* oneByte() {
    yield 't';
    meanwhile();
    throw failure('ENOSPC');
  }
  jest
    .spyOn(promises, 'copyFile')
    .mockImplementation((from, ...rest) =>
      from.endsWith('two.txt') ? Promise.reject(failure('ENOSPC')) : copyFile(from, ...rest),
    );
  jest
    .spyOn(promises, 'open')
    .mockImplementation(async (...args) =>
      Object.assign(await open(...args), { createReadStream: oneByte }),
    );
}

describe.each([
  ['a copy', copy],
  ['a move across devices', move],
])('%s that fails halfway', (_name, operation) => {
  test.each(['from', 'from/b/two.txt'])(
    'leaves nothing of %s, and can be retried',
    async (from) => {
      const root = scratch(FILES);
      fillDisk();
      const attempt = () => operation(path.join(root, from), path.join(root, 'to'));
      await expect(attempt()).rejects.toMatchObject({ code: 'ENOSPC' });
      expect(fs.readdirSync(root)).toEqual(['from']);
      expect(textsIn(root)).toEqual(FILES);
      jest.restoreAllMocks();
      await attempt();
    },
  );

  test('removes a read-only folder that it has finished', async () => {
    const root = scratch(FILES);
    fs.chmodSync(`${root}/from/a`, 0o555);
    fillDisk();
    await expect(operation(`${root}/from`, `${root}/to`)).rejects.toThrow();
    fs.chmodSync(`${root}/from/a`, 0o755);
    expect(fs.readdirSync(root)).toEqual(['from']);
  });

  test('keeps what another program has put into the target', async () => {
    const root = scratch(FILES);
    fillDisk(() => fs.writeFileSync(`${root}/to/a/other.txt`, 'other'));
    await expect(operation(`${root}/from`, `${root}/to`)).rejects.toThrow();
    expect(textsIn(root)).toEqual({ ...FILES, 'to/a/other.txt': 'other' });
  });

  test('keeps a target that another program has made first', async () => {
    const root = scratch(FILES);
    jest.spyOn(promises, 'copyFile').mockImplementation(async () => {
      fs.writeFileSync(`${root}/to`, 'other');
      throw failure('EEXIST');
    });
    await expect(operation(`${root}/from/a/one.txt`, `${root}/to`)).rejects.toThrow();
    expect(textsIn(root)).toEqual({ ...FILES, to: 'other' });
  });
});

test('a move keeps its whole copy if the source can be removed only in part', async () => {
  const root = scratch(FILES);
  jest.spyOn(promises, 'rm').mockImplementationOnce(async () => {
    fs.unlinkSync(`${root}/from/a/one.txt`);
    throw failure('EACCES');
  });
  await expect(move(`${root}/from`, `${root}/to`)).rejects.toMatchObject({ code: 'EACCES' });
  expect(textsIn(`${root}/to`)).toEqual({ 'a/one.txt': 'one', 'b/two.txt': 'two' });
});

test('a file is copied where the system’s own copy fails', async () => {
  const root = scratch(FILES);
  jest.spyOn(promises, 'copyFile').mockRejectedValue(failure('EPERM'));
  await copy(`${root}/from`, `${root}/to`);
  expect(textsIn(`${root}/to`)).toEqual(textsIn(`${root}/from`));
});
