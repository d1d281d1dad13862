import { injectable, t } from 'mullion';
import { GitError, shortId } from '../model/git';
import { canSkip, type Operation } from '../model/operation';
import type { Repository } from '../model/repository';
import { allChanges } from '../model/status';
import { Backups } from './backups';
import { checkNoConflicts, CommitActions } from './commit-actions';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

const trackedChanges = ({ status }: Repository) =>
  allChanges(status).filter(({ group }) => group !== 'untracked');

/** A cherry-pick or a revert waits for a commit that would change nothing. */
function isEmpty(repository: Repository): boolean {
  const { operation } = repository;
  return (
    operation?.message !== undefined &&
    operation.command !== 'merge' &&
    trackedChanges(repository).length === 0
  );
}

/** @param where the repository's name, if the page has several */
function abortQuestion({ command }: Operation, where: string | undefined): string {
  const questions = {
    merge: () =>
      where === undefined ? t('Abort the merge?') : t('Abort the merge in {where}?', { where }),
    rebase: () =>
      where === undefined ? t('Abort the rebase?') : t('Abort the rebase in {where}?', { where }),
    am: () => (where === undefined ? t('Abort the am?') : t('Abort the am in {where}?', { where })),
    'cherry-pick': () =>
      where === undefined
        ? t('Abort the cherry-pick?')
        : t('Abort the cherry-pick in {where}?', { where }),
    revert: () =>
      where === undefined ? t('Abort the revert?') : t('Abort the revert in {where}?', { where }),
  };
  return questions[command]();
}

/** Continues or ends a merge, rebase, cherry-pick or revert that git has stopped in the middle of. */
@injectable()
export class OperationActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly committing: CommitActions,
    private readonly backups: Backups,
  ) {}

  async continueOperation(repository: Repository): Promise<void> {
    const operation = await this.currentOperation(
      repository,
      t('There is no merge, rebase, cherry-pick or revert to continue.'),
    );
    if (!operation) return;
    const id = shortId(operation.stop ?? '');
    const isRevert = operation.command === 'revert';
    checkNoConflicts(repository);
    if (isEmpty(repository)) {
      await this.prompts.confirm(
        isRevert
          ? t('Reverting {id} would change nothing. Skip it?', { id })
          : t('Cherry-picking {id} would change nothing. Skip it?', { id }),
        t('Skip'),
      );
      return this.resume(repository, operation, '--skip');
    }
    if (operation.message !== undefined) {
      await this.committing.commit(repository);
      const rest = repository.operation;
      return rest?.between === 'committed'
        ? this.resume(repository, rest, '--continue')
        : undefined;
    }
    // This happens when local changes were in the commit's way. Git would skip the commit silently.
    if (operation.between === 'not applied')
      await this.prompts.confirm(
        isRevert
          ? t(
              'The revert of {id} has not been committed, and Git does not try it again. Go on without it?',
              { id },
            )
          : t(
              'The cherry-pick of {id} has not been committed, and Git does not try it again. Go on without it?',
              { id },
            ),
        t('Continue'),
      );
    await this.resume(repository, operation, '--continue');
  }

  async skipCommit(repository: Repository): Promise<void> {
    const operation = await this.currentOperation(
      repository,
      t('There is no merge, rebase, cherry-pick or revert to skip a commit of.'),
    );
    if (!operation) return;
    if (!canSkip(operation))
      return this.prompts.notify(
        operation.between
          ? t('The commit that Git stopped at has been made. Continue goes on with the rest.')
          : t('A merge has no commit to skip.'),
      );
    await this.prompts.confirm(
      t(
        'Leave this commit out, and go on with the rest? A copy of the changed files is kept for 30 days.',
      ),
      t('Skip'),
      true,
    );
    await this.keepChanges(repository);
    await this.resume(repository, operation, '--skip');
  }

  async abortOperation(repository: Repository): Promise<void> {
    const operation = await this.currentOperation(
      repository,
      t('There is no merge, rebase, cherry-pick or revert to abort.'),
    );
    if (!operation) return;
    const { command, between } = operation;
    const outcome =
      between === 'committed'
        ? t(
            'You have committed since it stopped, so Git keeps the commits so far and drops only the rest.',
          )
        : t('A copy of the changed files is kept for 30 days.');
    await this.prompts.confirm(
      `${abortQuestion(operation, this.prompts.distinguishingName(repository))} ${outcome}`,
      t('Abort'),
      true,
    );
    await this.keepChanges(repository);
    await this.git.run(repository, 'abort', [command, '--abort']);
  }

  /** Waits for the repository's state. If no operation is under way, it tells the user `otherwise`. */
  private async currentOperation(
    repository: Repository,
    otherwise: string,
  ): Promise<Operation | undefined> {
    await repository.settle();
    const { operation } = repository;
    if (!operation) this.prompts.notify(otherwise);
    return operation;
  }

  private async keepChanges(repository: Repository): Promise<void> {
    const files = trackedChanges(repository).filter(({ kind }) => kind !== 'repository');
    await this.backups.keep(
      repository,
      files.map(({ path }) => path),
    );
  }

  private async resume(
    repository: Repository,
    { command, stop }: Operation,
    how: '--continue' | '--skip',
  ): Promise<void> {
    try {
      await this.git.integrate(repository, command, [command, how]);
    } catch (error) {
      if (
        !(error instanceof GitError) ||
        repository.operation?.stop === stop ||
        !isEmpty(repository)
      )
        throw error;
      this.prompts.notify(
        command === 'revert'
          ? t('Reverting has stopped at a commit that would change nothing. Skip leaves it out.')
          : t(
              'Cherry-picking has stopped at a commit that would change nothing. Skip leaves it out.',
            ),
      );
    }
  }
}
