import { injectable, t } from 'mullion';
import { readStashes, type Stash } from '../model/refs';
import type { Repository } from '../model/repository';
import { allChanges } from '../model/status';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** Git knows a stash only by its position in the list, which a terminal or an earlier action may have changed. */
async function refOf(repository: Repository, { id }: Stash): Promise<string> {
  const index = (await readStashes(repository.git)).findIndex((each) => each.id === id);
  if (index < 0) throw new Error(t('That stash is gone.'));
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
      return this.prompts.notify(t('There are no changes to stash.'));
    const [name] = repository.draft.message.trim().split('\n');
    const options = [
      repository.showsUntracked && '--include-untracked',
      name && `--message=${name}`,
    ];
    await this.git.run(repository, 'stash', [
      'stash',
      'push',
      ...options.filter((option): option is string => Boolean(option)),
    ]);
  }

  async applyStash(repository: Repository, chosen: Stash, how: 'apply' | 'pop'): Promise<void> {
    await this.git.integrate(repository, 'applyStash', async () => [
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
    const where = this.prompts.distinguishingName(repository);
    const chosen = await this.prompts.pick(
      where === undefined
        ? t('Apply a stash, and drop it')
        : t('Apply a stash in {where}, and drop it', { where }),
      items,
      t('There is no stash.'),
    );
    await this.applyStash(repository, chosen, 'pop');
  }

  async dropStash(repository: Repository, chosen: Stash): Promise<void> {
    await this.prompts.confirm(
      t('Drop the stash “{name}”?', { name: chosen.subject }),
      t('Drop'),
      true,
    );
    await this.git.run(repository, 'dropStash', async () => [
      'stash',
      'drop',
      await refOf(repository, chosen),
    ]);
    const run = () =>
      this.git.run(repository, 'restoreStash', [
        'stash',
        'store',
        `--message=${chosen.subject}`,
        chosen.id,
      ]);
    this.prompts.notify(t('Dropped the stash {id}.', { id: chosen.id }), [
      { id: 'restore', label: t('Restore'), run },
    ]);
  }
}
