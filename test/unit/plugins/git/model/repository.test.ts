import { deferred, elapse, outcomeOf, Storage, useFakeClock, Workspace } from '../../stand-ins';
import { Draft } from '../../../../../plugins/git/model/draft';
import { Repository } from '../../../../../plugins/git/model/repository';
import { ScriptedGit } from '../scripted-git';

useFakeClock();

/** A repository in `/w` that has been read once. `events` lists what it fires after that. */
async function open(state = {}, files = {}) {
  const [git, workspace] = [Object.assign(new ScriptedGit(), state), new Workspace(files)];
  const location = { root: '/w', gitDir: '/w/.git', commonDir: '/w/.git', trusted: '/w' };
  const repository = new Repository(location, git.run, new Draft('/w', new Storage()), workspace);
  void repository.refresh();
  await elapse(1000);
  git.calls = [];
  const events = [];
  repository.changed.add(() => events.push('changed'));
  repository.refsChanged.add(() => events.push('refs'));
  return { repository, git, workspace, events };
}

const untrackedIn = ({ status }) => status.changes.untracked.map(({ path }) => path);

test('the head is named by its branch, by the branch that is being rebased, or by its commit', async () => {
  const rebasing = { '/w/.git/rebase-merge/head-name': 'refs/heads/topic\n' };
  const all = [
    await open(),
    await open({ branch: '(detached)' }, rebasing),
    await open({ branch: '(detached)' }),
  ];
  expect(all.map(({ repository }) => repository.headName)).toEqual(['main', 'topic', '0123456']);
});

describe('following the disk', () => {
  test('git does not run while nothing changes', async () => {
    const { git } = await open();
    await elapse(3_600_000);
    expect(git.calls).toEqual([]);
  });

  test.each([
    ['a.txt', 'changed', ['changed']],
    ['out/a.o', 'created', []],
    ['out/a.o', 'deleted', []],
    ['out', 'deleted', ['changed']],
    ['.git/index', 'changed', ['changed']],
    ['.git/info/exclude', 'changed', ['changed']],
    ['.git/rebase-merge', 'created', ['changed']],
    ['.git/sequencer/todo', 'changed', ['changed']],
    ['.git/HEAD', 'changed', ['changed', 'refs']],
    ['.git/MERGE_HEAD', 'created', ['changed', 'refs']],
    ['.git/refs/heads/topic', 'created', ['changed', 'refs']],
    ['.git/reftable/tables.list', 'changed', ['changed', 'refs']],
    ['.git/worktrees/linked/HEAD', 'changed', ['changed', 'refs']],
    ['.git/config', 'changed', ['changed', 'refs']],
    // The watcher reports the folder itself when it may have missed events.
    ['.git', 'changed', ['changed', 'refs']],
    ['.git/index.lock', 'created', []],
    ['.git/refs/heads/topic.lock', 'created', []],
    ['.git/objects/01/23', 'created', []],
    ['.git/lfs/tmp/1', 'created', []],
  ])('when %s is %s, it fires %j', async (path, kind, expected) => {
    const { workspace, events } = await open({ ignored: ['out/'] });
    workspace.report(`/w/${path}`, kind);
    await elapse();
    expect(events).toEqual(expected);
  });

  test('stashes and settings are read again only when the refs may have changed', async () => {
    const { repository, git, workspace } = await open();
    Object.assign(git, { stashes: ['Idea'], config: { 'status.showUntrackedFiles': 'No' } });
    workspace.report('/w/a.txt');
    await elapse();
    expect([git.count('stash'), git.count('config')]).toEqual([0, 0]);
    workspace.report('/w/.git/refs/stash');
    await elapse();
    expect(repository).toMatchObject({ stashes: [{ subject: 'Idea' }], showsUntracked: false });
    expect(git.calls.findLast(([name]) => name === 'status')).not.toContain(
      '--untracked-files=all',
    );
  });

  test('under a steady stream of changes git rests half of the time, and sees the last change', async () => {
    const { repository, git, workspace } = await open({ duration: 100 });
    for (let time = 10; time <= 10_000; time += 10) {
      git.untracked = [`at ${time}`];
      workspace.report('/w/log.txt');
      await elapse(10);
    }
    // Half of the time is 50 runs, and the first few go without a rest.
    expect(git.count('status')).toBeLessThanOrEqual(55);
    expect(git.count('status')).toBeGreaterThanOrEqual(30);
    await elapse(500);
    expect(untrackedIn(repository)).toEqual(['at 10000']);
  });

  test('the commit template follows its file, and then the setting', async () => {
    const config = { 'commit.template': '/home/first' };
    const files = { '/home/first': '# Say why\nRefs: \n', '/home/second': 'Closes: \n' };
    const { repository, workspace } = await open({ config }, files);
    expect(repository.draft.text).toBe('Refs: ');
    files['/home/first'] = 'Fixes: \n';
    workspace.report('/home/first');
    await elapse();
    expect(repository.draft.text).toBe('Fixes: ');
    config['commit.template'] = '/home/second';
    workspace.report('/w/.git/config');
    await elapse();
    expect(repository.draft.text).toBe('Closes: ');
    expect([...workspace.watches].map(({ path }) => path)).not.toContain('/home/first');
  });
});

describe('a refresh', () => {
  test('that is asked for during another sees the newer state, and many share one run', async () => {
    const { repository, git } = await open({ duration: 100 });
    void repository.refresh();
    await elapse(10);
    git.untracked = ['new.txt'];
    const seen = [];
    for (let count = 0; count < 3; count++)
      void repository.refresh().then(() => seen.push(...untrackedIn(repository)));
    await elapse(1000);
    expect([seen, git.count('status')]).toEqual([['new.txt', 'new.txt', 'new.txt'], 2]);
  });

  test('of the refs is not lost when it has to wait', async () => {
    const { repository, events } = await open({ duration: 100 });
    for (const withRefs of [false, false, true]) void repository.refresh(withRefs);
    await elapse(1000);
    expect(events).toEqual(['changed', 'changed', 'refs']);
  });

  test('that fails keeps the last state and says why, and the next one catches up', async () => {
    const { repository, git, events } = await open({ untracked: ['a.txt'] });
    Object.assign(git, { failure: 'fatal: bad config line 1', untracked: [], stashes: ['Idea'] });
    await repository.refresh(true);
    expect([repository.failure, untrackedIn(repository)]).toEqual([git.failure, ['a.txt']]);
    expect(events).toContain('changed');
    await expect(repository.settle()).rejects.toThrow('bad config line');
    git.failure = undefined;
    await repository.refresh();
    expect(repository).toMatchObject({ failure: undefined, stashes: [{ subject: 'Idea' }] });
  });
});

describe('changes', () => {
  test('take turns, and each sees the state that the one before has left', async () => {
    const { repository, git } = await open({ duration: 100 });
    const hook = deferred();
    void repository.inTurn(() => hook.promise.then(() => (git.branch = 'topic')));
    const second = outcomeOf(repository.inTurn(async () => repository.headName));
    const settled = outcomeOf(repository.settle());
    await elapse(1000);
    expect([second.state, settled.state]).toEqual(['pending', 'pending']);
    hook.resolve();
    await elapse(1000);
    expect([second.value, settled.state]).toEqual(['topic', 'resolved']);
  });

  test('go on after one has failed, whose half-done work shows', async () => {
    const { repository, git } = await open();
    const failing = repository.inTurn(async () => {
      git.untracked = ['half.txt'];
      throw new Error('Refused.');
    });
    const next = repository.inTurn(async () => untrackedIn(repository));
    await expect(failing).rejects.toThrow('Refused.');
    expect(await next).toEqual(['half.txt']);
  });
});

test('after disposal nothing is watched, run or fired, also of what was under way', async () => {
  const state = { duration: 100, config: { 'commit.template': '/template' } };
  const { repository, git, workspace, events } = await open(state, { '/template': 'Refs:' });
  const refreshes = [repository.refresh(), repository.refresh()].map(outcomeOf);
  repository.dispose();
  await elapse(1000);
  expect([workspace.watches.size, git.count('status'), events]).toEqual([0, 1, []]);
  expect(refreshes.map((each) => each.state)).toEqual(['resolved', 'resolved']);
});
