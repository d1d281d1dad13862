import { injectable, IWorkspace, Paths, t } from 'mullion';
import type { Outcome } from '../backend/protocol';
import { GitError, listOf, literal } from '../model/git';
import type { Repository } from '../model/repository';
import { InteractiveGit } from './interactive-git';
import { Prompts } from './prompts';
import { conflictsMessage, wordsOf, type Integration, type Task } from './tasks';

/** A function is called when the command has its turn, for arguments that an earlier change could make wrong. */
type Arguments = readonly string[] | (() => Promise<string[]>);

/** Runs the git commands that change a repository. If git fails, a method rejects with a GitError. */
@injectable()
export class GitRunner {
  constructor(
    private readonly git: InteractiveGit,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
  ) {}

  /** Waits until the repository's earlier changes are done. */
  run(repository: Repository, task: Task, args: Arguments, input?: Uint8Array): Promise<Outcome> {
    return repository.inTurn(async () =>
      this.runNow(repository, task, typeof args === 'function' ? await args() : args, input),
    );
  }

  /** Does not wait, so that one call of `Repository.inTurn` can run several commands. */
  async runNow(
    repository: Repository,
    task: Task,
    args: readonly string[],
    input?: Uint8Array,
  ): Promise<Outcome> {
    const { root, trusted, gitDir } = repository.location;
    const { title, failure } = wordsOf(task);
    const outcome = await this.git.run(title, { folder: root, args, input }, trusted);
    if (outcome.code === 0) return outcome;
    const lock = Paths.join(gitDir, 'index.lock');
    const isLocked = await this.workspace.stat(lock);
    throw new GitError(
      outcome,
      failure,
      isLocked && t('If no other git is running, delete {lock}.', { lock }),
    );
  }

  runOnPaths(
    repository: Repository,
    task: Task,
    args: readonly string[],
    paths: readonly string[],
  ): Promise<Outcome> {
    return repository.inTurn(() => this.runOnPathsNow(repository, task, args, paths));
  }

  runOnPathsNow(
    repository: Repository,
    task: Task,
    args: readonly string[],
    paths: readonly string[],
  ): Promise<Outcome> {
    return this.runNow(
      repository,
      task,
      [...args, '--pathspec-from-file=-', '--pathspec-file-nul'],
      listOf(paths.map(literal)),
    );
  }

  /** Runs a command that may stop at conflicts, such as a merge. That is no failure, and gives false. */
  async integrate(repository: Repository, task: Integration, args: Arguments): Promise<boolean> {
    const { status, operation } = repository;
    try {
      await this.run(repository, task, args);
      return true;
    } catch (error) {
      const { length } = repository.status.changes.conflicted;
      const areOld =
        status.changes.conflicted.length > 0 && operation?.stop === repository.operation?.stop;
      if (!(error instanceof GitError) || areOld || length === 0) throw error;
      await this.prompts.showChanges();
      this.prompts.notify(conflictsMessage(task, length));
      return false;
    }
  }
}
