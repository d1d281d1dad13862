import { IInputDialogs, injectable, t } from 'mullion';
import { shortId } from '../model/git';
import { validateBranchName, readBranches, type Branch } from '../model/refs';
import type { Repository } from '../model/repository';
import { timeAgo } from '../model/wording';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

const itemOf = (branch: Branch) => ({
  branch,
  label: branch.name,
  detail: branch.subject,
  hint: timeAgo(branch.time),
});

const otherBranches = async (repository: Repository): Promise<Branch[]> =>
  (await readBranches(repository.git)).filter(
    ({ name, isRemote }) => isRemote || name !== repository.status.branch,
  );

/** Creates, switches, merges and deletes branches. */
@injectable()
export class BranchActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly inputs: IInputDialogs,
  ) {}

  /** @param start the id of the commit at which the branch begins, if that is not HEAD */
  async createBranch(repository: Repository, start?: string): Promise<void> {
    const taken = (await readBranches(repository.git))
      .filter(({ isRemote }) => !isRemote)
      .map(({ name }) => name);
    const where = this.prompts.distinguishingName(repository);
    const name = await this.inputs.open({
      title: where === undefined ? t('New Branch') : t('New Branch in {where}', { where }),
      label: t('Name of the branch, which begins at {start}', {
        start: start === undefined ? repository.headName : shortId(start),
      }),
      validate: (text) =>
        taken.includes(text)
          ? t('There is a branch {name} already.', { name: text })
          : validateBranchName(text),
    });
    if (name !== undefined)
      await this.git.run(repository, 'newBranch', [
        'switch',
        `--create=${name}`,
        ...(start === undefined ? [] : [start]),
      ]);
  }

  async switchBranch(repository: Repository): Promise<void> {
    const branches = await otherBranches(repository);
    const local = new Set([
      repository.status.branch,
      ...branches.filter((each) => !each.isRemote).map(({ name }) => name),
    ]);
    // A remote branch is offered for as long as it has no local one.
    const offered = branches.filter(
      ({ name, isRemote }) => !isRemote || !local.has(name.slice(name.indexOf('/') + 1)),
    );
    const where = this.prompts.distinguishingName(repository);
    const { branch } = await this.prompts.pick<{ label: string; branch?: Branch }>(
      where === undefined ? t('Switch to a branch') : t('Switch to a branch in {where}', { where }),
      [{ label: t('New Branch…') }, ...offered.map(itemOf)],
    );
    if (!branch) return this.createBranch(repository);
    await this.git.run(repository, 'switch', [
      'switch',
      ...(branch.isRemote ? ['--track', '--', branch.ref] : ['--no-guess', '--', branch.name]),
    ]);
  }

  async switchToCommit(repository: Repository, id: string): Promise<void> {
    await this.git.run(repository, 'switch', ['switch', '--detach', id]);
  }

  async merge(repository: Repository): Promise<void> {
    const { headName, git } = repository;
    const where = this.prompts.distinguishingName(repository);
    const { branch } = await this.prompts.pick(
      where === undefined
        ? t('Merge a branch into {head}', { head: headName })
        : t('Merge a branch into {head} in {where}', { head: headName, where }),
      (await otherBranches(repository)).map(itemOf),
      t('There is no other branch.'),
    );
    // The short name reads better in the message, but a tag of that name would win.
    const isTag =
      (await git(['show-ref', '--verify', '--quiet', `refs/tags/${branch.name}`])).code === 0;
    const name = isTag || branch.name.startsWith('-') ? branch.ref : branch.name;
    if (await this.git.integrate(repository, 'merge', ['merge', '--no-edit', '--', name]))
      this.prompts.notify(
        t('Merged {branch} into {head}.', { branch: branch.name, head: headName }),
      );
  }

  /** Git refuses to delete a branch that has commits of its own. */
  async deleteBranch(repository: Repository): Promise<void> {
    const local = (await otherBranches(repository)).filter(({ isRemote }) => !isRemote);
    const where = this.prompts.distinguishingName(repository);
    const { branch } = await this.prompts.pick(
      where === undefined
        ? t('Delete a merged branch')
        : t('Delete a merged branch in {where}', { where }),
      local.map(itemOf),
      t('There is no other branch.'),
    );
    await this.git.run(repository, 'deleteBranch', ['branch', '--delete', '--', branch.name]);
  }
}
