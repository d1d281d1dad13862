import { FolderTrust } from '../../stand-ins';
import { Paths } from 'mullion';
import { readBlame } from '../../../../../plugins/git/model/blame';
import { RevisionFiles } from '../../../../../plugins/git/revisions/revision-files';
import { revisionPathOf } from '../../../../../plugins/git/revisions/revision-path';
import { realRepository, workspace } from '../actions/real-repository';

const ODD = ['--help', ':(top)x', 'a b/[c].txt', 'é.txt', '*', 'tab\t"q"\\\nline'].slice(
  0,
  process.platform === 'win32' ? 1 : undefined,
);

function setUp(contents) {
  const { repo, repository } = realRepository(contents);
  const [trust, calls] = [new FolderTrust([repo.root]), []];
  const reader = () => (args, options) => {
    calls.push(args);
    return repository.git(args, options);
  };
  const head = repo.git('rev-parse', 'HEAD');
  const files = new RevisionFiles({ reader }, workspace, trust);
  const at = (path, commit = head) => revisionPathOf({ folder: repo.root, commit, path });
  const read = async (path) => Paths.fromBytes(await files.readBytes(at(path)));
  return { repo, repository, files, trust, calls, at, read };
}

test('a commit’s files and folders are listed and read as they were', async () => {
  const { repo, files, at, read } = setUp({ 'a.txt': 'old\n', 'src/b.txt': '', 'src/c/d': '' });
  repo.commit('Later', { 'a.txt': 'newer\n', 'new.txt': '' });
  expect(await read('a.txt')).toBe('old\n');
  expect(await files.stat(at('a.txt'))).toEqual({ isFolder: false, size: 4, modified: 0 });
  for (const folder of ['', 'src']) expect((await files.stat(at(folder))).isFolder).toBe(true);
  expect((await files.list(at(''))).map(({ name }) => name)).toEqual(['a.txt', 'src']);
  expect(await files.list(at('src'))).toEqual([
    { name: 'b.txt', isFolder: false },
    { name: 'c', isFolder: true },
  ]);
  expect(await files.stat(at('new.txt'))).toBeUndefined();
  await expect(read('new.txt')).rejects.toMatchObject({ code: 'ENOENT' });
});

test('a name is never an option or a pattern, and blame gives it back whole', async () => {
  const { repository, read } = setUp(Object.fromEntries(ODD.map((name) => [name, name])));
  const { signal } = new AbortController();
  for (const name of ODD) {
    expect(await read(name)).toBe(name);
    const contents = Paths.toBytes(`added\n${name}`);
    const { origin } = await readBlame(repository.git, name, 2, contents, signal);
    expect(origin).toEqual({ path: name, line: 1 });
  }
});

test('git does not run for what is no commit’s id, nor without trust', async () => {
  const { repo, files, at, read, trust, calls } = setUp({ 'a.txt': '' });
  for (const commit of ['--help', 'HEAD'])
    expect(await files.stat(at('a.txt', commit))).toBeUndefined();
  expect(await files.stat('git://example/a.txt')).toBeUndefined();
  trust.trustOnly();
  await expect(read('a.txt')).rejects.toThrow(`Git does not run in ${repo.root} until you trust`);
  expect(calls).toEqual([]);
});

test('a commit that is gone is named as the cause', async () => {
  const { files, at } = setUp({ 'a.txt': '' });
  await expect(files.stat(at('a.txt', '0123456789ab'))).rejects.toThrow(
    'the repository no longer has the commit 0123456789ab',
  );
});
