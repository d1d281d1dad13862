import { injectable, IWorkspace, Paths } from 'mullion';
import type { Outcome } from '../backend/protocol';
import { GitError, listOf, literal } from '../model/git';
import type { Repository } from '../model/repository';
import { pluralize } from '../model/wording';
import { InteractiveGit } from './interactive-git';
import { Prompts } from './prompts';

/** Runs the git commands that change a repository. If git fails, a method rejects with a GitError. */
@injectable()
export class GitRunner {
  constructor(
    private readonly git: InteractiveGit,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
  ) {}

  /** Waits until the repository's earlier changes are done. */
  run(
    repository: Repository,
    label: string,
    args: readonly string[],
    input?: Uint8Array,
  ): Promise<Outcome> {
    return repository.inTurn(() => this.runNow(repository, label, args, input));
  }

  /** Does not wait, so that one call of `Repository.inTurn` can run several commands. */
  async runNow(
    repository: Repository,
    label: string,
    args: readonly string[],
    input?: Uint8Array,
  ): Promise<Outcome> {
    const { root, trusted, gitDir } = repository.location;
    const outcome = await this.git.run(label, { folder: root, args, input }, trusted);
    if (outcome.code === 0) return outcome;
    const lock = Paths.join(gitDir, 'index.lock');
    const isLocked = await this.workspace.stat(lock);
    throw new GitError(
      outcome,
      `${label} failed. Git says:`,
      isLocked && `If no other git is running, delete ${lock}.`,
    );
  }

  runOnPaths(
    repository: Repository,
    label: string,
    args: readonly string[],
    paths: readonly string[],
  ): Promise<Outcome> {
    return repository.inTurn(() => this.runOnPathsNow(repository, label, args, paths));
  }

  runOnPathsNow(
    repository: Repository,
    label: string,
    args: readonly string[],
    paths: readonly string[],
  ): Promise<Outcome> {
    return this.runNow(
      repository,
      label,
      [...args, '--pathspec-from-file=-', '--pathspec-file-nul'],
      listOf(paths.map(literal)),
    );
  }

  /** Runs a command that may stop at conflicts, such as a merge. That is no failure, and gives false. */
  async integrate(
    repository: Repository,
    label: string,
    args: readonly string[],
  ): Promise<boolean> {
    const { status, operation } = repository;
    try {
      await this.run(repository, label, args);
      return true;
    } catch (error) {
      const { length } = repository.status.changes.conflicted;
      const areOld =
        status.changes.conflicted.length > 0 && operation?.stop === repository.operation?.stop;
      if (!(error instanceof GitError) || areOld || length === 0) throw error;
      await this.prompts.showChanges();
      this.prompts.notify(
        `${label} has stopped at conflicts in ${pluralize(length, 'file')}. Open each to resolve them.`,
      );
      return false;
    }
  }
}
