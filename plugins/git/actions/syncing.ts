import { IInputDialogs } from 'mullion';
import { GitError, settingOf } from '../model/git';
import { readRemotes } from '../model/refs';
import type { Desk } from './desk';
import { cancelled } from './operating';

export async function fetch(desk: Desk): Promise<void> {
  const { repository } = desk;
  if ((await readRemotes(repository.git)).length === 0)
    return desk.tell('This repository has no remote. Git > Push asks for one.');
  // It needs no turn, so the user can stage and commit meanwhile.
  await desk
    .runNow('Fetch', ['fetch', '--all', '--progress'])
    .finally(() => repository.refresh(true));
}

/** False if it has stopped at conflicts. */
export async function pull(desk: Desk): Promise<boolean> {
  const { repository } = desk;
  const run = (...options: string[]): Promise<boolean> =>
    desk.integrate('Pull', ['pull', '--progress', ...options]);
  try {
    return await run();
  } catch (error) {
    // With commits on both sides, git wants to be told how to join them.
    const { distance, branch, upstream } = repository.status;
    const names = ['pull.rebase', 'pull.ff', `branch.${branch}.rebase`];
    const settings = await Promise.all(names.map((name) => settingOf(repository.git, name)));
    const isUndecided =
      error instanceof GitError &&
      error.outcome.code === 128 &&
      settings.every((each) => each === undefined);
    if (!isUndecided || !distance?.ahead || !distance.behind || repository.operation) throw error;
    const { option } = await desk.pick(`${branch} and ${upstream} both have new commits`, [
      { option: '--no-rebase', label: 'Merge', detail: 'Join the two with a merge commit' },
      {
        option: '--rebase',
        label: 'Rebase',
        detail: `Make your commits again, on top of ${upstream}`,
      },
    ]);
    return run(option);
  }
}

async function chooseRemote(desk: Desk): Promise<string> {
  const [first, ...others] = await readRemotes(desk.repository.git);
  if (first !== undefined)
    return others.length === 0
      ? first
      : (
          await desk.pick(
            'Push to',
            [first, ...others].map((label) => ({ label })),
          )
        ).label;
  const address = await desk.site
    .get(IInputDialogs)
    .open({ title: 'Push', label: 'Address of the remote repository' });
  if (address === undefined) throw cancelled();
  await desk.run('Add Remote', ['remote', 'add', '--', 'origin', address]);
  return 'origin';
}

export async function push(desk: Desk): Promise<void> {
  const { repository } = desk;
  await repository.settle();
  const { head, branch, upstream } = repository.status;
  if (head === undefined) throw new Error('There is no commit to push yet.');
  if (branch === undefined)
    throw new Error('HEAD is on no branch. Make one with Git > New Branch, and push that.');
  const target =
    upstream === undefined ? ['--set-upstream', '--', await chooseRemote(desk), 'HEAD'] : [];
  try {
    await desk.runNow('Push', ['push', '--progress', ...target]);
  } finally {
    await repository.refresh(true);
  }
}

export async function sync(desk: Desk): Promise<void> {
  if ((await pull(desk)) && desk.repository.status.distance?.ahead) await push(desk);
}
