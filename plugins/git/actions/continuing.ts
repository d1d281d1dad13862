// Going on with, or ending, what git has stopped in the middle of.
import { GitError, shortId } from '../model/git';
import { canSkip, type Operation } from '../model/operation';
import type { Repository } from '../model/repository';
import { allChanges } from '../model/status';
import { checkNoConflicts, commit } from './committing';
import type { Desk } from './desk';
import { keeping } from './discarding';

const KEPT = 'A copy of the changed files is kept for 30 days.';

const trackedChanges = ({ status }: Repository) =>
  allChanges(status).filter(({ group }) => group !== 'untracked');

const keepChanges = (desk: Desk): Promise<string> =>
  keeping(
    desk,
    trackedChanges(desk.repository)
      .filter(({ kind }) => kind !== 'repository')
      .map(({ path }) => path),
  );

/** A cherry-pick or a revert waits for a commit that would change nothing. */
function isEmpty(repository: Repository): boolean {
  const { operation } = repository;
  return (
    operation?.message !== undefined &&
    operation.command !== 'merge' &&
    trackedChanges(repository).length === 0
  );
}

const inOperation =
  (verb: string, action: (desk: Desk, operation: Operation) => Promise<void>) =>
  async (desk: Desk): Promise<void> => {
    await desk.repository.settle();
    const { operation } = desk.repository;
    if (operation) return action(desk, operation);
    desk.tell(`There is no merge, rebase, cherry-pick or revert to ${verb}.`);
  };

async function goOn(
  desk: Desk,
  { command, label, stop }: Operation,
  how: '--continue' | '--skip',
): Promise<void> {
  try {
    await desk.integrate(label, [command, how]);
  } catch (error) {
    const { repository } = desk;
    if (!(error instanceof GitError) || repository.operation?.stop === stop || !isEmpty(repository))
      throw error;
    desk.tell(`${label} has stopped at a commit that would change nothing. Skip leaves it out.`);
  }
}

export const continueOperation = inOperation('continue', async (desk, operation) => {
  const { repository } = desk;
  const id = shortId(operation.stop ?? '');
  checkNoConflicts(repository);
  if (isEmpty(repository)) {
    await desk.confirm(`${operation.label} ${id} would change nothing. Skip it?`, 'Skip');
    return goOn(desk, operation, '--skip');
  }
  if (operation.message !== undefined) {
    await commit(desk);
    const rest = repository.operation;
    return rest?.between === 'committed' ? goOn(desk, rest, '--continue') : undefined;
  }
  // As where local changes were in its way. Git would pass it over without a word.
  if (operation.between === 'not applied')
    await desk.confirm(
      `The ${operation.command} of ${id} has not been committed, and Git does not try it again. Go on without it?`,
      'Continue',
    );
  await goOn(desk, operation, '--continue');
});

export const skipCommit = inOperation('skip a commit of', async (desk, operation) => {
  if (!canSkip(operation))
    return desk.tell(
      operation.between
        ? 'The commit that Git stopped at has been made. Continue goes on with the rest.'
        : 'A merge has no commit to skip.',
    );
  await desk.confirm(`Leave this commit out, and go on with the rest? ${KEPT}`, 'Skip', true);
  await keepChanges(desk);
  await goOn(desk, operation, '--skip');
});

export const abortOperation = inOperation('abort', async (desk, { command, between }) => {
  const outcome =
    between === 'committed'
      ? 'You have committed since it stopped, so Git keeps the commits so far and drops only the rest.'
      : KEPT;
  await desk.confirm(`Abort the ${command}? ${outcome}`, 'Abort', true);
  await keepChanges(desk);
  await desk.run('Abort', [command, '--abort']);
});
