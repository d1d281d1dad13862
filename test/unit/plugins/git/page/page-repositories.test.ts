import {
  elapse,
  FolderTrust,
  Preferences,
  Storage,
  useFakeClock,
  Workspace,
} from '../../stand-ins';
import { Emitter, Paths } from 'mullion';
import { MAX_REPOSITORIES } from '../../../../../plugins/git/model/discovery';
import { Pages } from '../../../../../plugins/git/page/pages';
import { Repositories } from '../../../../../plugins/git/repositories';
import { RepositoryChooser } from '../../../../../plugins/git/repository-chooser';
import { RepositoryFinder } from '../../../../../plugins/git/repository-finder';
import { ScriptedGit } from '../scripted-git';

useFakeClock();

/** @param roots the work trees that exist */
async function setUp(roots, folders, { trusted = ['/'], duration = 0 } = {}) {
  const workspace = new Workspace(Object.fromEntries(roots.map((root) => [`${root}/.git`, ''])));
  const [git, trust, ranIn] = [new ScriptedGit(), new FolderTrust(trusted), new Set()];
  git.duration = duration;
  const backend = {
    locate: async (file) => ({ file, env: {} }),
    read({ args, folder }) {
      ranIn.add(folder);
      return git.run(args);
    },
  };
  const repositories = new Repositories(
    { connect: () => backend },
    workspace,
    trust,
    new Storage(),
    new Preferences(),
    { onDidSave: () => undefined },
  );
  const [foldersChanged, holder, asked] = [new Emitter(), new AbortController(), []];
  const page = {
    getFolders: () => folders,
    getFolderName: Paths.basename,
    findFolder: (path) => folders.findLast((folder) => Paths.contains(folder, path)),
    getActivePart: () => undefined,
    onDidChangeFolders: (listener) => foldersChanged.add(listener),
  };
  const pages = new Pages(repositories, workspace);
  const finder = new RepositoryFinder(repositories, pages, page, trust, holder);
  const pick = async (_title, items) => {
    asked.push(items.map(({ label }) => label));
    return items.at(-1);
  };
  const chooser = new RepositoryChooser(finder, { pick }, page);
  const { listed } = finder;
  await elapse();
  return {
    ...{ listed, workspace, trust, ranIn, holder, asked },
    roots: () => listed.all.map(({ root }) => root),
    target: async (hasWindow = true) => (await chooser.forCommand({ hasWindow })).root,
    async setFolders(...now) {
      folders = now;
      foldersChanged.fire();
      await elapse();
    },
  };
}

test('repositories are found two levels down, but not in hidden folders or node_modules', async () => {
  const all = ['/w/b', '/w/a/x', '/w/a/x/deep', '/w/node_modules/p', '/w/.cache/c', '/other'];
  expect((await setUp(all, ['/w'])).roots()).toEqual(['/w/a/x', '/w/b']);
});

test('a repository is listed once, and missing folders and those not on the disk give none', async () => {
  const { roots, workspace, setFolders } = await setUp(['/w', '/w/a/lib', '/w/b/lib'], []);
  await setFolders('/w/gone', 'acme://host/w');
  expect(roots()).toEqual([]);
  await setFolders('/w/a', '/w/b', '/w/b/lib');
  expect(roots()).toEqual(['/w', '/w/a/lib', '/w/b/lib']);
  await setFolders();
  expect([roots(), workspace.watches.size]).toEqual([[], 0]);
});

test('repositories of one name are told apart', async () => {
  const all = ['/v/x/api', '/w/x/api', '/w/y/api', '/w/y/web'];
  const { listed } = await setUp(all, ['/v', '/w']);
  expect(all.map((root) => listed.nameOf(root))).toEqual([
    '/v/x/api',
    '/w/x/api',
    'api (y)',
    'web',
  ]);
});

test('git runs in the trusted folder only, and the other is listed as waiting', async () => {
  const { listed, ranIn, trust } = await setUp(['/v/a', '/w'], ['/v', '/w'], { trusted: ['/w'] });
  const states = () => listed.all.map(({ state, folder }) => `${folder} ${state}`);
  expect([states(), [...ranIn]]).toEqual([['/v untrusted', '/w ready'], ['/w']]);
  trust.trustOnly('/v', '/w');
  await elapse();
  expect([states(), listed.current.root]).toEqual([['/v ready', '/w ready'], '/w']);
});

test('a repository that comes or goes is noticed, and does not take the place of the current one', async () => {
  const { listed, roots, workspace } = await setUp(['/w/b'], ['/w']);
  workspace.files['/w/a/.git'] = '';
  workspace.report('/w/a', 'created');
  await elapse(1000);
  expect([roots(), listed.current.root]).toEqual([['/w/a', '/w/b'], '/w/b']);
  delete workspace.files['/w/b/.git'];
  workspace.report('/w/b', 'deleted');
  await elapse(1000);
  expect([roots(), listed.current.root]).toEqual([['/w/a'], '/w/a']);
});

test('a deeper repository is listed once the user works in it, and one outside the folders is not', async () => {
  const { listed, roots } = await setUp(['/w', '/w/a/b/c', '/other'], ['/w']);
  listed.follow('/w/a/b/c/src');
  await elapse();
  listed.follow('/other');
  await listed.search();
  expect([roots(), listed.current.root]).toEqual([['/w', '/w/a/b/c'], '/w/a/b/c']);
});

test('a choice is not undone by an editor that was activated before it', async () => {
  const { listed } = await setUp(['/w/a', '/w/b'], ['/w']);
  listed.follow('/w/a');
  listed.choose('/w/b');
  await elapse();
  expect(listed.current.root).toBe('/w/b');
});

test('a command asks for its repository only when that is not clear', async () => {
  const { listed, target, asked } = await setUp(['/w/a', '/w/b'], ['/w']);
  expect([await target(), await target(), asked]).toEqual(['/w/b', '/w/b', [['a', 'b']]]);
  listed.follow('/w/a/src');
  expect([await target(), asked.length]).toEqual(['/w/a', 1]);
  listed.follow('/elsewhere');
  expect([await target(), asked.length]).toEqual(['/w/b', 2]);

  const withSubmodule = await setUp(['/w', '/w/lib'], ['/w']);
  expect([await withSubmodule.target(), withSubmodule.asked]).toEqual(['/w', []]);
});

test('a script gets the first folder’s repository, or else is told which there are', async () => {
  expect(await (await setUp(['/v', '/w'], ['/w', '/v'])).target(false)).toBe('/w');
  await expect((await setUp(['/w/a', '/w/b'], ['/w'])).target(false)).rejects.toThrow(
    'There are several repositories here: a, b.',
  );
});

test('many repositories open a few at a time with the chosen one first, up to the limit, and all close with the page', async () => {
  const many = Array.from({ length: 60 }, (_, index) => `/w/r${index}`);
  const { listed, ranIn, holder, workspace } = await setUp(many, ['/w'], { duration: 100 });
  expect([listed.all.length, listed.folders[0].isCut]).toEqual([MAX_REPOSITORIES, true]);
  expect(ranIn.size).toBe(3);
  listed.choose(listed.all.at(-1).root);
  await elapse(250);
  expect([listed.current.state, listed.all.at(-2).state]).toEqual(['ready', 'looking']);
  await elapse(5000);
  expect(listed.all.filter(({ state }) => state === 'ready')).toHaveLength(MAX_REPOSITORIES);
  holder.abort();
  expect(workspace.watches.size).toBe(0);
});
