import { realRepository } from './real-repository';
import { CommitActions } from '../../../../../plugins/git/actions/commit-actions';
import { OperationActions } from '../../../../../plugins/git/actions/operation-actions';

const all = (text) => ({ a: text, b: text });

/** The branch `other` changes a, b and c in a commit each. The first two conflict with `main`. */
function setUp() {
  const { repo, repository, runner, prompts, backups, user, kept } = realRepository(all('base'));
  repo.git('switch', '-c', 'other');
  for (const name of 'abc') repo.commit(`#1 ${name}`, { [name]: 'theirs' });
  repo.git('switch', 'main');
  repo.commit('Ours', all('ours'));
  const committing = new CommitActions(runner, prompts, { unsavedAmong: () => [] });
  const actions = new OperationActions(runner, prompts, committing, backups);
  return {
    ...{ repo, repository, user, kept },
    stopAt: (...args) => expect(() => repo.git(...args)).toThrow(),
    resolve(name, text) {
      repo.write({ [name]: text });
      repo.git('add', name);
    },
    conflicts: () => repository.status.changes.conflicted.map(({ path }) => path),
    commit: () => committing.commit(repository),
    goOn: () => actions.continueOperation(repository),
    skip: () => actions.skipCommit(repository),
    abort: () => actions.abortOperation(repository),
  };
}

test('Continue commits a resolved pick with its own message, and goes on to the next conflict', async () => {
  const { repo, stopAt, resolve, goOn, conflicts, user } = setUp();
  stopAt('cherry-pick', 'main..other');
  await expect(goOn()).rejects.toThrow('Resolve the conflicts in a first');
  resolve('a', 'both');
  await goOn();
  expect([repo.subjects[0], conflicts(), user.questions]).toEqual(['#1 a', ['b'], []]);
});

test('Skip asks, keeps a copy of the changed files, and leaves the commit out', async () => {
  const { repo, stopAt, skip, conflicts, user, kept } = setUp();
  stopAt('cherry-pick', 'main..other');
  repo.write({ a: 'half resolved' });
  user.agrees = false;
  await expect(skip()).rejects.toThrow('Cancelled.');
  expect(conflicts()).toEqual(['a']);
  user.agrees = true;
  await skip();
  expect([repo.subjects[0], conflicts(), kept]).toEqual(['Ours', ['b'], ['half resolved']]);
});

test('Continue offers to skip a pick that would change nothing', async () => {
  const { repo, stopAt, resolve, goOn, conflicts, user } = setUp();
  stopAt('cherry-pick', 'main..other');
  resolve('a', 'ours');
  await goOn();
  expect(user.questions).toEqual([expect.stringContaining('would change nothing')]);
  expect([repo.subjects[0], conflicts()]).toEqual(['Ours', ['b']]);
});

test('after the user’s own commit there is nothing to skip, and Continue picks the rest', async () => {
  const { repo, repository, stopAt, resolve, commit, skip, goOn, user } = setUp();
  stopAt('cherry-pick', 'other~1', 'other');
  resolve('b', 'both');
  await repository.draft.set('My own');
  await commit();
  await skip();
  expect(user.notifications.texts).toEqual([expect.stringContaining('has been made')]);
  await goOn();
  expect(repo.subjects).toEqual(['#1 c', 'My own', 'Ours', 'First']);
  expect(repository.operation).toBeUndefined();
});

test('Abort takes back the reverts that the sequence has made', async () => {
  const { repo, repository, stopAt, abort } = setUp();
  repo.commit('Last', { z: '' });
  stopAt('revert', 'HEAD', 'other~2', 'other~1');
  await repository.refresh();
  expect([repo.subjects[0], repository.operation.label]).toEqual(['Revert "Last"', 'Reverting']);
  await abort();
  expect([repo.subjects, repository.operation]).toEqual([['Last', 'Ours', 'First'], undefined]);
});

test('Abort after a commit by hand says that the commit stays', async () => {
  const { repo, repository, stopAt, abort, user } = setUp();
  stopAt('revert', 'other~2', 'other~1');
  repo.commit('By hand', { a: 'mine' });
  await abort();
  expect(user.questions).toEqual([expect.stringContaining('keeps the commits so far')]);
  expect([repo.subjects[0], repository.operation]).toEqual(['By hand', undefined]);
});

test('Continue asks before it goes on without a commit that local changes have kept out', async () => {
  const { repo, repository, stopAt, goOn, user } = setUp();
  repo.commit('Last', { c: 'theirs' });
  repo.write({ c: 'in the way' });
  stopAt('revert', 'HEAD', 'HEAD~1');
  repo.git('restore', 'c');
  await goOn();
  expect(user.questions).toEqual([expect.stringContaining('Go on without it?')]);
  expect(repo.subjects).toEqual(['Revert "Ours"', 'Last', 'Ours', 'First']);
  expect(repository.operation).toBeUndefined();
});
