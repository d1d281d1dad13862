import { elapse, FolderTrust, Preferences, Storage, useFakeClock, Workspace } from '../stand-ins';
import { Emitter, FileEditorInput } from 'mullion';
import { Repositories } from '../../../../plugins/git/repositories';
import { ScriptedGit } from './scripted-git';

useFakeClock();

/** `/w` is a work tree, and `/w/lib` is another inside it. */
function setUp(trusted = ['/w']) {
  const workspace = new Workspace({ '/w/.git/HEAD': '', '/w/lib/.git': '' });
  const [git, trust, preferences] = [
    new ScriptedGit(),
    new FolderTrust(trusted),
    new Preferences(),
  ];
  const [installed, trustedFolders, saved] = [new Set(['git']), new Set(), new Emitter()];
  const backend = {
    locate: async (file) => (installed.has(file) ? { file, env: {} } : undefined),
    read({ args }, { trustedFolder }) {
      trustedFolders.add(trustedFolder);
      return git.run(args);
    },
  };
  const storage = new Storage();
  const repositories = new Repositories(
    { connect: () => backend },
    workspace,
    trust,
    storage,
    preferences,
    { onDidSave: (listener) => saved.add(listener) },
  );
  const hold = async (folder) => {
    const holder = new AbortController();
    const lookup = repositories.hold(folder, holder.signal);
    await elapse();
    return { lookup, release: () => holder.abort() };
  };
  const save = (path) => saved.fire({ getInput: () => new FileEditorInput(path) });
  const services = { workspace, trust, storage, preferences };
  return { repositories, hold, save, git, installed, trustedFolders, ...services };
}

test('git runs only while the folder is trusted', async () => {
  const { hold, git, trust, workspace, repositories } = setUp([]);
  const { lookup } = await hold('/w');
  expect([lookup.finding.state, git.calls]).toEqual(['untrusted', []]);
  trust.trustOnly('/w');
  await elapse();
  expect(lookup.repository.headName).toBe('main');
  git.calls = [];
  trust.trustOnly();
  await elapse();
  expect([lookup.finding.state, git.calls, workspace.watches.size]).toEqual(['untrusted', [], 0]);
  expect(repositories.containing('/w/a.txt')).toBeUndefined();
});

test('a trusted subfolder opens the work tree above it, on the trust in that subfolder', async () => {
  const { hold, trustedFolders } = setUp(['/w/app']);
  expect((await hold('/w/app')).lookup.repository.root).toBe('/w');
  expect([...trustedFolders]).toEqual(['/w/app']);
});

test('folders of one work tree share a repository, which closes with its last holder', async () => {
  const { hold, git, workspace, repositories } = setUp();
  const [page, editor] = await Promise.all([hold('/w'), hold('/w/src')]);
  expect(page.lookup.repository).toBe(editor.lookup.repository);
  expect(git.count('status')).toBe(1);
  page.release();
  expect(repositories.containing('/w/a.txt')).toBe(editor.lookup.repository);
  editor.release();
  expect([repositories.containing('/w/a.txt'), workspace.watches.size]).toEqual([undefined, 0]);
});

test('a repository whose holder leaves while it opens is closed again', async () => {
  const { hold, git, workspace, repositories } = setUp();
  git.duration = 1000;
  (await hold('/w')).release();
  await elapse(2000);
  expect([repositories.containing('/w/a.txt'), workspace.watches.size]).toEqual([undefined, 0]);
});

test('a file belongs to the innermost repository, and a submodule’s own folder to the outer one', async () => {
  const { hold, repositories } = setUp();
  await Promise.all([hold('/w'), hold('/w/lib')]);
  const files = ['/w/lib/a.txt', '/w/lib', '/w/library.txt', '/elsewhere/a.txt'];
  const roots = files.map((file) => repositories.containing(file)?.root);
  expect(roots).toEqual(['/w/lib', '/w', '/w', undefined]);
});

test('a repository that is still opening is not closed when another holder leaves', async () => {
  const { hold, git, repositories } = setUp();
  const other = await hold('/elsewhere');
  git.duration = 1000;
  const { lookup } = await hold('/w');
  other.release();
  await elapse(3000);
  expect(repositories.containing('/w/a.txt')).toBe(lookup.repository);
  expect(lookup.repository.root).toBe('/w');
});

test('two subfolders that are trusted separately share their repository, while either is trusted', async () => {
  const { hold, trust } = setUp(['/w/a', '/w/b']);
  const [a, b] = [await hold('/w/a'), await hold('/w/b')];
  expect(b.lookup.repository).toBe(a.lookup.repository);
  trust.trustOnly('/w/b');
  await elapse();
  expect(a.lookup.finding.state).toBe('untrusted');
  expect(b.lookup.repository.location.trusted).toBe('/w/b');
});

test('a folder without a repository gets the one that is made above it', async () => {
  const { hold, workspace } = setUp(['/new']);
  const { lookup } = await hold('/new/src');
  expect(lookup.finding.state).toBe('none');
  workspace.files['/new/.git/HEAD'] = '';
  await hold('/new');
  expect(lookup.repository.root).toBe('/new');
});

test('a missing git says what to do, and is found once it is installed or named', async () => {
  const { hold, installed, preferences, repositories } = setUp();
  installed.clear();
  const { lookup } = await hold('/w');
  expect(lookup.finding.message).toContain('There is no program “git”. Install Git');
  installed.add('git').add('/opt/git');
  await repositories.lookAgain();
  expect(lookup.finding.state).toBe('ready');

  preferences.set('mullion.git.path', 'no-such-git');
  await elapse();
  expect(lookup.repository.failure).toContain('There is no program “no-such-git”.');
  preferences.set('mullion.git.path', ' /opt/git ');
  await elapse();
  expect(lookup.repository.failure).toBeUndefined();
  expect((await repositories.installation()).file).toBe('/opt/git');
});

test('a `.git` that git passes over is reported, and not taken for the repository above', async () => {
  const { hold, git } = setUp();
  git.paths['--show-cdup'] = '../';
  expect((await hold('/w/lib')).lookup.finding).toEqual({
    state: 'failed',
    message: '/w/lib/.git is not a repository. Remove it, or run “git init” there.',
  });
});

test('a repository that fails to open leaves nothing watched', async () => {
  const { hold, storage, workspace } = setUp();
  storage.get = () => Promise.reject(new Error('The storage cannot be read.'));
  expect((await hold('/w')).lookup.finding.message).toBe('The storage cannot be read.');
  expect(workspace.watches.size).toBe(0);
});

test('saving a file in node_modules, which is not watched, refreshes its repository', async () => {
  const { hold, git, save } = setUp();
  await hold('/w');
  git.calls = [];
  save('/w/a.txt');
  save('/w/node_modules/a/index.js');
  await elapse();
  expect(git.count('status')).toBe(1);
});
