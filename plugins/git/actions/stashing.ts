import { readStashes, type Stash } from '../model/refs';
import { allChanges } from '../model/status';
import type { Desk } from './desk';

/** A commit message that is being written names the stash. */
export async function stash(desk: Desk): Promise<void> {
  const { repository } = desk;
  await repository.settle();
  if (allChanges(repository.status).length === 0)
    return desk.tell('There are no changes to stash.');
  const [name] = repository.draft.message.trim().split('\n');
  const options = [repository.showsUntracked && '--include-untracked', name && `--message=${name}`];
  await desk.run('Stash', [
    'stash',
    'push',
    ...options.filter((option): option is string => Boolean(option)),
  ]);
}

/** Git knows a stash only by its place in the list, which a terminal may have changed. */
async function placeOf({ repository }: Desk, { id }: Stash): Promise<string> {
  const index = (await readStashes(repository.git)).findIndex((each) => each.id === id);
  if (index < 0) throw new Error('That stash is gone.');
  return `stash@{${index}}`;
}

export async function applyStash(desk: Desk, chosen: Stash, how: 'apply' | 'pop'): Promise<void> {
  await desk.integrate('Applying the stash', ['stash', how, await placeOf(desk, chosen)]);
}

export async function popStash(desk: Desk): Promise<void> {
  const items = (await readStashes(desk.repository.git)).map((each) => ({
    ...each,
    label: each.subject,
  }));
  await applyStash(
    desk,
    await desk.pick('Apply a stash, and drop it', items, 'There is no stash.'),
    'pop',
  );
}

export async function dropStash(desk: Desk, chosen: Stash): Promise<void> {
  await desk.confirm(`Drop the stash “${chosen.subject}”?`, 'Drop', true);
  await desk.run('Drop Stash', ['stash', 'drop', await placeOf(desk, chosen)]);
  const run = () =>
    desk.run('Restore Stash', ['stash', 'store', `--message=${chosen.subject}`, chosen.id]);
  desk.tell(`Dropped the stash ${chosen.id}.`, [{ id: 'restore', label: 'Restore', run }]);
}
