import { IInputDialogs, injectable } from 'mullion';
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
    const name = await this.inputs.open({
      title: `New Branch${this.prompts.where(repository)}`,
      label: `Name of the branch, which begins at ${start === undefined ? repository.headName : shortId(start)}`,
      validate: (text) =>
        taken.includes(text) ? `There is a branch ${text} already.` : validateBranchName(text),
    });
    if (name !== undefined)
      await this.git.run(repository, 'New Branch', [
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
    const { branch } = await this.prompts.pick<{ label: string; branch?: Branch }>(
      `Switch to a branch${this.prompts.where(repository)}`,
      [{ label: 'New Branch…' }, ...offered.map(itemOf)],
    );
    if (!branch) return this.createBranch(repository);
    await this.git.run(repository, 'Switch', [
      'switch',
      ...(branch.isRemote ? ['--track', '--', branch.ref] : ['--no-guess', '--', branch.name]),
    ]);
  }

  async switchToCommit(repository: Repository, id: string): Promise<void> {
    await this.git.run(repository, 'Switch', ['switch', '--detach', id]);
  }

  async merge(repository: Repository): Promise<void> {
    const { headName, git } = repository;
    const { branch } = await this.prompts.pick(
      `Merge a branch into ${headName}${this.prompts.where(repository)}`,
      (await otherBranches(repository)).map(itemOf),
      'There is no other branch.',
    );
    // The short name reads better in the message, but a tag of that name would win.
    const isTag =
      (await git(['show-ref', '--verify', '--quiet', `refs/tags/${branch.name}`])).code === 0;
    const name = isTag || branch.name.startsWith('-') ? branch.ref : branch.name;
    if (await this.git.integrate(repository, 'Merge', ['merge', '--no-edit', '--', name]))
      this.prompts.notify(`Merged ${branch.name} into ${headName}.`);
  }

  /** Git refuses to delete a branch that has commits of its own. */
  async deleteBranch(repository: Repository): Promise<void> {
    const local = (await otherBranches(repository)).filter(({ isRemote }) => !isRemote);
    const { branch } = await this.prompts.pick(
      `Delete a merged branch${this.prompts.where(repository)}`,
      local.map(itemOf),
      'There is no other branch.',
    );
    await this.git.run(repository, 'Delete Branch', ['branch', '--delete', '--', branch.name]);
  }
}
