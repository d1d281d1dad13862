import { IInputDialogs } from 'mullion';
import { shortId } from '../model/git';
import { faultOfBranchName, readBranches, type Branch } from '../model/refs';
import { timeAgo } from '../model/wording';
import type { Desk } from './desk';

const itemOf = (branch: Branch) => ({
  branch,
  label: branch.name,
  detail: branch.subject,
  hint: timeAgo(branch.time),
});

const otherBranches = async ({ repository }: Desk): Promise<Branch[]> =>
  (await readBranches(repository.git)).filter(
    ({ name, isRemote }) => isRemote || name !== repository.status.branch,
  );

/** @param start a commit's id. Without it, HEAD. */
export async function createBranch(desk: Desk, start?: string): Promise<void> {
  const taken = (await readBranches(desk.repository.git))
    .filter(({ isRemote }) => !isRemote)
    .map(({ name }) => name);
  const name = await desk.site.get(IInputDialogs).open({
    title: 'New Branch',
    label: `Name of the branch, which begins at ${start === undefined ? desk.repository.headName : shortId(start)}`,
    validate: (text) =>
      taken.includes(text) ? `There is a branch ${text} already.` : faultOfBranchName(text),
  });
  if (name !== undefined)
    await desk.run('New Branch', [
      'switch',
      `--create=${name}`,
      ...(start === undefined ? [] : [start]),
    ]);
}

export async function switchBranch(desk: Desk): Promise<void> {
  const branches = await otherBranches(desk);
  const local = new Set([
    desk.repository.status.branch,
    ...branches.filter((each) => !each.isRemote).map(({ name }) => name),
  ]);
  // A remote branch is offered for as long as it has no local one.
  const offered = branches.filter(
    ({ name, isRemote }) => !isRemote || !local.has(name.slice(name.indexOf('/') + 1)),
  );
  const { branch } = await desk.pick<{ label: string; branch?: Branch }>('Switch to a branch', [
    { label: 'New Branch…' },
    ...offered.map(itemOf),
  ]);
  if (!branch) return createBranch(desk);
  await desk.run('Switch', [
    'switch',
    ...(branch.isRemote ? ['--track', '--', branch.ref] : ['--no-guess', '--', branch.name]),
  ]);
}

export async function switchToCommit(desk: Desk, id: string): Promise<void> {
  await desk.run('Switch', ['switch', '--detach', id]);
}

export async function merge(desk: Desk): Promise<void> {
  const { headName, git } = desk.repository;
  const { branch } = await desk.pick(
    `Merge a branch into ${headName}`,
    (await otherBranches(desk)).map(itemOf),
    'There is no other branch.',
  );
  // The short name reads better in the message, but a tag of that name would win.
  const isTag =
    (await git(['show-ref', '--verify', '--quiet', `refs/tags/${branch.name}`])).code === 0;
  const name = isTag || branch.name.startsWith('-') ? branch.ref : branch.name;
  if (await desk.integrate('Merge', ['merge', '--no-edit', '--', name]))
    desk.tell(`Merged ${branch.name} into ${headName}.`);
}

/** Git refuses one that has commits of its own. */
export async function deleteBranch(desk: Desk): Promise<void> {
  const local = (await otherBranches(desk)).filter(({ isRemote }) => !isRemote);
  const { branch } = await desk.pick(
    'Delete a merged branch',
    local.map(itemOf),
    'There is no other branch.',
  );
  await desk.run('Delete Branch', ['branch', '--delete', '--', branch.name]);
}
