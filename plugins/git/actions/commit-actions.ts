import { injectable, t } from 'mullion';
import { readCommentSign } from '../model/comments';
import { GitError, settingOf, textOf } from '../model/git';
import type { Repository } from '../model/repository';
import { allChanges } from '../model/status';
import { nameAndCount } from '../model/wording';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';
import { StageActions } from './stage-actions';

const lastMessage = async ({ git }: Repository): Promise<string> =>
  (
    await textOf(git(['log', '-1', '--no-show-signature', '--encoding=UTF-8', '--format=%B']))
  ).trim();

/** Amending begins with the last commit's message, unless the user has written another. */
export async function setAmending(repository: Repository, amends: boolean): Promise<void> {
  const { draft } = repository;
  // It counts from now, since the user may commit before git has answered.
  draft.setAmends(amends);
  const last = await lastMessage(repository).catch((error: unknown) => {
    draft.setAmends(false);
    throw error;
  });
  if (draft.amends !== amends) return;
  if (amends && !draft.message) await draft.set(last);
  else if (!amends && draft.text === last) await draft.set(undefined);
}

export function checkNoConflicts({ status }: Repository): void {
  const paths = status.changes.conflicted.map(({ path }) => path);
  if (paths.length > 0)
    throw new Error(
      t(
        'Resolve the conflicts in {count, plural, =1 {{name}} other {# files}} first, and mark each file as resolved.',
        nameAndCount(paths),
      ),
    );
}

/** The box never shows a comment, so a line such as "#12" is the user's own, whatever `commit.cleanup` says. */
async function wouldStrip({ git }: Repository, message: string): Promise<boolean> {
  if ((await settingOf(git, 'commit.cleanup')) !== 'strip') return false;
  return `\n${message}`.includes(`\n${await readCommentSign(git)}`);
}

/** Commits and amends with the message in the Changes view. */
@injectable()
export class CommitActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly staging: StageActions,
  ) {}

  async commit(repository: Repository): Promise<void> {
    await repository.settle();
    checkNoConflicts(repository);
    const { draft, operation, status } = repository;
    const { text, amends } = draft;
    const message = draft.message || operation?.message;
    if (!message) {
      await this.prompts.showChanges();
      return this.prompts.notify(
        text.trim()
          ? t('The message is only the template. Fill it in first.')
          : t('Write a commit message first.'),
      );
    }
    if (status.changes.staged.length === 0 && !amends && operation?.command !== 'merge') {
      if (allChanges(status).length === 0)
        return this.prompts.notify(t('There are no changes to commit.'));
      const where = this.prompts.distinguishingName(repository);
      await this.prompts.confirm(
        where === undefined
          ? t('Nothing is staged. Stage all changes, and commit them?')
          : t('Nothing is staged in {where}. Stage all changes, and commit them?', { where }),
        t('Stage All and Commit'),
      );
      await this.staging.stageAll(repository);
    }
    const unsaved = this.staging.unsavedAmong(
      repository,
      repository.status.changes.staged.map(({ path }) => path),
    );
    if (unsaved.length > 0)
      await this.prompts.confirm(
        t(
          'The unsaved changes to {count, plural, =1 {{name}} other {# files}} will not be in the commit.',
          nameAndCount(unsaved),
        ),
        t('Commit Anyway'),
      );
    if (amends && status.distance?.ahead === 0)
      await this.prompts.confirm(
        t(
          'The last commit is in {upstream} already. After amending it, only a forced push will go through.',
          { upstream: status.upstream },
        ),
        t('Amend'),
        true,
      );
    const strips = await wouldStrip(repository, message);
    const options = [...(amends ? ['--amend'] : []), ...(strips ? ['--cleanup=whitespace'] : [])];
    await repository.inTurn(async () => {
      // A second click has waited for the first one's commit.
      if (repository.status.head !== status.head) return;
      await this.git
        .runNow(
          repository,
          'commit',
          ['commit', '--file=-', ...options],
          new TextEncoder().encode(message),
        )
        .catch((error: unknown) => {
          throw error instanceof GitError
            ? new Error(`${error.message}\n${t('Your message is kept.')}`)
            : error;
        });
      // The user may have begun the next message while a hook ran.
      await draft.set(draft.text === text ? undefined : draft.text, false);
    });
  }

  async amend(repository: Repository): Promise<void> {
    await this.prompts.showChanges();
    await setAmending(repository, true);
  }
}
