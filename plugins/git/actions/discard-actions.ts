import { FileEditorInput, injectable, IWorkbenchPage, Locale, t } from 'mullion';
import { diffOf } from '../model/diff';
import { listOf } from '../model/git';
import type { Repository } from '../model/repository';
import type { Change } from '../model/status';
import { nameAndCount, nameOf, timeAgo } from '../model/wording';
import { IRepositories, type Backend } from '../repositories';
import { Backups } from './backups';
import { GitRunner } from './git-runner';
import { Prompts } from './prompts';

/** @param where the repository's name, if the page has several */
function discardQuestion(
  changed: readonly string[],
  untracked: readonly string[],
  where: string | undefined,
): string {
  const { name, count } = nameAndCount(changed.length > 0 ? changed : untracked);
  if (untracked.length === 0)
    return where === undefined
      ? t(
          'Do you want to discard the changes to {count, plural, =1 {{name}} other {# files}}? A copy is kept for 30 days.',
          { name, count },
        )
      : t(
          'Do you want to discard the changes to {count, plural, =1 {{name}} other {# files}} in {where}? A copy is kept for 30 days.',
          { name, count, where },
        );
  if (changed.length === 0)
    return where === undefined
      ? t(
          'Do you want to delete {count, plural, =1 {{name}} other {# files}}, which Git does not have? A copy is kept for 30 days.',
          { name, count },
        )
      : t(
          'Do you want to delete {count, plural, =1 {{name}} other {# files}} in {where}, which Git does not have? A copy is kept for 30 days.',
          { name, count, where },
        );
  const { name: newName, count: newCount } = nameAndCount(untracked);
  return where === undefined
    ? t(
        'Do you want to discard the changes to {count, plural, =1 {{name}} other {# files}}, and delete {newCount, plural, =1 {{newName}} other {# files}}, which Git does not have? A copy is kept for 30 days.',
        { name, count, newName, newCount },
      )
    : t(
        'Do you want to discard the changes to {count, plural, =1 {{name}} other {# files}} in {where}, and delete {newCount, plural, =1 {{newName}} other {# files}} in {where}, which Git does not have? A copy is kept for 30 days.',
        { name, count, newName, newCount, where },
      );
}

function backupLabel(paths: readonly string[]): string {
  const names = paths.slice(0, 3).map(nameOf);
  if (paths.length <= 3) return new Intl.ListFormat(Locale.tag, { style: 'narrow' }).format(names);
  const [first, second, third] = names;
  return t('{first}, {second}, {third} and {count, number} more', {
    first,
    second,
    third,
    count: paths.length - 3,
  });
}

/** Discards the changes to whole files, and restores them. */
@injectable()
export class DiscardActions {
  constructor(
    private readonly git: GitRunner,
    private readonly prompts: Prompts,
    private readonly backups: Backups,
    private readonly repositories: IRepositories,
    private readonly page: IWorkbenchPage,
  ) {}

  /** Puts unstaged files back as the index has them, and deletes untracked ones. It leaves inner repositories alone. */
  async discard(repository: Repository, chosen: readonly Change[]): Promise<void> {
    const changes = chosen.filter(({ kind }) => kind !== 'repository');
    // A rename is undone by bringing its source back. The source of a copy is a change of its own.
    const pathsIn = (group: string): string[] =>
      changes
        .filter((each) => each.group === group)
        .map(({ path, from, code }) => (from && code === 'R' ? from : path));
    const changed = pathsIn('unstaged');
    const untracked = pathsIn('untracked');
    const paths = [...changed, ...untracked];
    if (paths.length === 0) return this.prompts.notify(t('There is nothing to discard.'));
    const where = this.prompts.distinguishingName(repository);
    await this.prompts.confirm(discardQuestion(changed, untracked, where), t('Discard'), true);
    const id = await repository.inTurn(async () => {
      const kept = await this.backups.keep(repository, paths);
      await this.closeEditorsOf(repository, untracked);
      await this.repositories.backend
        .connect<Backend>()
        .remove({ root: repository.root, paths: untracked });
      if (changed.length > 0)
        await this.git.runNow(
          repository,
          'discard',
          ['checkout-index', '--force', '--index', '-z', '--stdin'],
          listOf(changed),
        );
      return kept;
    });
    this.prompts.notify(
      t(
        'Discarded the changes to {count, plural, =1 {{name}} other {# files}}.',
        nameAndCount(paths),
      ),
      [{ id: 'restore', label: t('Restore'), run: () => this.backups.restore(repository, id) }],
    );
  }

  async discardAll(repository: Repository): Promise<void> {
    await repository.settle();
    const { unstaged, untracked } = repository.status.changes;
    await this.discard(repository, [...unstaged, ...untracked]);
  }

  async restoreDiscarded(repository: Repository): Promise<void> {
    const items = (await this.backups.list(repository)).map(({ id, time, paths }) => ({
      id,
      label: backupLabel(paths),
      detail: Locale.date(time),
      hint: timeAgo(time),
    }));
    const where = this.prompts.distinguishingName(repository);
    const { id } = await this.prompts.pick(
      where === undefined
        ? t('Restore discarded changes')
        : t('Restore discarded changes in {where}', { where }),
      items,
      t('Nothing has been discarded here in the last 30 days.'),
    );
    await this.backups.restore(repository, id);
  }

  /** Resolves conflicts with the whole file of one side, which may be that it is deleted. */
  async takeSide(
    repository: Repository,
    changes: readonly Change[],
    side: 'ours' | 'theirs',
  ): Promise<void> {
    const lacks = ({ code }: Change): boolean =>
      (side === 'ours' ? ['DD', 'DU', 'UA'] : ['DD', 'UD', 'AU']).includes(code);
    const deleted = changes.filter(lacks).map(({ path }) => path);
    const present = changes.filter((each) => !lacks(each)).map(({ path }) => path);
    await this.backups.keep(
      repository,
      changes.filter(({ kind }) => kind !== 'repository').map(({ path }) => path),
    );
    if (deleted.length > 0) {
      await this.closeEditorsOf(repository, deleted);
      await this.git.runOnPaths(repository, 'resolve', ['rm', '--quiet'], deleted);
    }
    if (present.length === 0) return;
    await this.git.runOnPaths(repository, 'resolve', ['checkout', `--${side}`], present);
    await this.git.runOnPaths(repository, 'resolve', ['add'], present);
  }

  /** An editor that stayed open on a deleted file would hold its text as unsaved. */
  private async closeEditorsOf(repository: Repository, paths: readonly string[]): Promise<void> {
    const files = new Set(paths.map((path) => repository.fileOf(path)));
    for (const reference of this.page.getEditorReferences()) {
      const input = reference.getEditorInput();
      const diff = diffOf(input);
      const compared = diff?.folder === repository.location.trusted && diff.path;
      const file =
        input instanceof FileEditorInput ? input.path : compared && repository.fileOf(compared);
      if (file && files.has(file) && !reference.isDirty())
        await this.page.closeEditor(reference, false);
    }
  }
}
