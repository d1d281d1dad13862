import { FileEditorInput, IDocuments, injectable, IWorkspace, t } from 'mullion';
import { findConflicts } from '../model/conflicts';
import type { Repository } from '../model/repository';
import type { Change } from '../model/status';
import { withPlainLineEnds } from '../model/versions';
import { nameAndCount } from '../model/wording';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** A rename is two paths to git. */
const pathsOf = (changes: readonly Change[]): string[] =>
  changes.flatMap(({ path, from, code }) => (from && code === 'R' ? [from, path] : path));

/** Stages and unstages whole files. */
@injectable()
export class StageActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
    private readonly documents: IDocuments,
  ) {}

  /** Those of the paths that have unsaved changes in an editor. */
  unsavedAmong(repository: Repository, paths: readonly string[]): string[] {
    const dirty = this.documents
      .getDocuments()
      .filter((each) => each.isDirty())
      .map((each) => each.getInput());
    const files = new Set(dirty.map((input) => input instanceof FileEditorInput && input.path));
    return files.size === 0 ? [] : paths.filter((path) => files.has(repository.fileOf(path)));
  }

  async stage(repository: Repository, changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    await this.checkResolved(
      repository,
      pathsOf(changes.filter(({ group }) => group === 'conflicted')),
    );
    await this.git.runOnPaths(repository, 'stage', ['add', '--all'], pathsOf(changes));
  }

  async unstage(repository: Repository, changes: readonly Change[]): Promise<void> {
    // Without paths, it would also end a merge.
    if (changes.length > 0)
      await this.git.runOnPaths(repository, 'unstage', ['reset', '--quiet'], pathsOf(changes));
  }

  /** Stages everything but the files with conflicts. */
  stageAll(repository: Repository): Promise<void> {
    return repository.inTurn(async () => {
      await repository.refresh();
      const { conflicted, unstaged, untracked } = repository.status.changes;
      // Git 2.56 also stages a conflict that a pathspec excludes, so the others are named.
      const paths = conflicted.length > 0 ? pathsOf([...unstaged, ...untracked]) : ['.'];
      if (paths.length > 0)
        await this.git.runOnPathsNow(
          repository,
          'stage',
          ['add', repository.showsUntracked ? '--all' : '--update'],
          paths,
        );
    });
  }

  async unstageAll(repository: Repository): Promise<void> {
    await repository.settle();
    const { staged, conflicted } = repository.status.changes;
    if (conflicted.length > 0) await this.unstage(repository, staged);
    else if (staged.length > 0)
      await this.git.runOnPaths(repository, 'unstage', ['reset', '--quiet'], ['.']);
  }

  /** Saves the files and looks for conflict markers, since git counts a staged file as resolved whatever it holds. */
  private async checkResolved(repository: Repository, paths: readonly string[]): Promise<void> {
    for (const path of this.unsavedAmong(repository, paths)) {
      const document = await this.workspace.openDocument(
        new FileEditorInput(repository.fileOf(path)),
      );
      await document.save().finally(() => document.dispose());
    }
    const texts = await Promise.all(
      paths.map((path) => this.workspace.readText(repository.fileOf(path)).catch(() => '')),
    );
    const unresolved = paths.filter(
      (_, index) => findConflicts(withPlainLineEnds(texts[index] ?? '')).length > 0,
    );
    if (unresolved.length > 0)
      await this.prompts.confirm(
        t(
          'There are still conflict markers in {count, plural, =1 {{name}} other {# files}}.',
          nameAndCount(unresolved),
        ),
        t('Mark as Resolved'),
        true,
      );
  }
}
