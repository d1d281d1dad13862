import { Errors, IInputDialogs, injectable, t } from 'mullion';
import { GitError, settingOf } from '../model/git';
import { readRemotes } from '../model/refs';
import type { Repository } from '../model/repository';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** Fetches, pulls and pushes. */
@injectable()
export class RemoteActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly inputs: IInputDialogs,
  ) {}

  async fetch(repository: Repository): Promise<void> {
    if ((await readRemotes(repository.git)).length === 0)
      return this.prompts.notify(t('This repository has no remote. Git > Push asks for one.'));
    // A fetch does not use the index, so the user can stage and commit meanwhile.
    await this.git
      .runNow(repository, 'fetch', ['fetch', '--all', '--progress'])
      .finally(() => repository.refresh(true));
  }

  /** False if it has stopped at conflicts. */
  async pull(repository: Repository): Promise<boolean> {
    const run = (...options: string[]): Promise<boolean> =>
      this.git.integrate(repository, 'pull', ['pull', '--progress', ...options]);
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
      const { option } = await this.prompts.pick(
        t('{branch} and {upstream} both have new commits', { branch, upstream }),
        [
          {
            option: '--no-rebase',
            label: t('Merge'),
            detail: t('Join the two with a merge commit'),
          },
          {
            option: '--rebase',
            label: t('Rebase'),
            detail: t('Make your commits again, on top of {upstream}', { upstream }),
          },
        ],
      );
      return run(option);
    }
  }

  async push(repository: Repository): Promise<void> {
    await repository.settle();
    const { head, branch, upstream } = repository.status;
    if (head === undefined) throw new Error(t('There is no commit to push yet.'));
    if (branch === undefined)
      throw new Error(t('HEAD is on no branch. Make one with Git > New Branch, and push that.'));
    const target =
      upstream === undefined
        ? ['--set-upstream', '--', await this.chooseRemote(repository), 'HEAD']
        : [];
    try {
      await this.git.runNow(repository, 'push', ['push', '--progress', ...target]);
    } finally {
      await repository.refresh(true);
    }
  }

  async sync(repository: Repository): Promise<void> {
    if ((await this.pull(repository)) && repository.status.distance?.ahead)
      await this.push(repository);
  }

  private async chooseRemote(repository: Repository): Promise<string> {
    const [first, ...others] = await readRemotes(repository.git);
    if (first !== undefined) {
      if (others.length === 0) return first;
      const items = [first, ...others].map((label) => ({ label }));
      return (await this.prompts.pick(t('Push to'), items)).label;
    }
    const address = await this.inputs.open({
      title: t('Push'),
      label: t('Address of the remote repository'),
    });
    if (address === undefined) throw Errors.cancellation();
    await this.git.run(repository, 'addRemote', ['remote', 'add', '--', 'origin', address]);
    return 'origin';
  }
}
