import { injectable } from 'mullion';
import { readStashes, type Stash } from '../model/refs';
import type { Repository } from '../model/repository';
import { allChanges } from '../model/status';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** Git knows a stash only by its position in the list, which a terminal may have changed. */
async function refOf(repository: Repository, { id }: Stash): Promise<string> {
  const index = (await readStashes(repository.git)).findIndex((each) => each.id === id);
  if (index < 0) throw new Error('That stash is gone.');
  return `stash@{${index}}`;
}

/** Makes, applies and drops stashes. */
@injectable()
export class StashActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
  ) {}

  /** A commit message that is being written names the stash. */
  async stash(repository: Repository): Promise<void> {
    await repository.settle();
    if (allChanges(repository.status).length === 0)
      return this.prompts.notify('There are no changes to stash.');
    const [name] = repository.draft.message.trim().split('\n');
    const options = [
      repository.showsUntracked && '--include-untracked',
      name && `--message=${name}`,
    ];
    await this.git.run(repository, 'Stash', [
      'stash',
      'push',
      ...options.filter((option): option is string => Boolean(option)),
    ]);
  }

  async applyStash(repository: Repository, chosen: Stash, how: 'apply' | 'pop'): Promise<void> {
    await this.git.integrate(repository, 'Applying the stash', [
      'stash',
      how,
      await refOf(repository, chosen),
    ]);
  }

  async popStash(repository: Repository): Promise<void> {
    const items = (await readStashes(repository.git)).map((each) => ({
      ...each,
      label: each.subject,
    }));
    const chosen = await this.prompts.pick(
      `Apply a stash${this.prompts.where(repository)}, and drop it`,
      items,
      'There is no stash.',
    );
    await this.applyStash(repository, chosen, 'pop');
  }

  async dropStash(repository: Repository, chosen: Stash): Promise<void> {
    await this.prompts.confirm(`Drop the stash “${chosen.subject}”?`, 'Drop', true);
    await this.git.run(repository, 'Drop Stash', [
      'stash',
      'drop',
      await refOf(repository, chosen),
    ]);
    const run = () =>
      this.git.run(repository, 'Restore Stash', [
        'stash',
        'store',
        `--message=${chosen.subject}`,
        chosen.id,
      ]);
    this.prompts.notify(`Dropped the stash ${chosen.id}.`, [
      { id: 'restore', label: 'Restore', run },
    ]);
  }
}
