import { FileEditorInput, IDocuments, IWorkspace } from 'mullion';
import { findConflicts } from '../model/conflicts';
import type { Change } from '../model/status';
import { withPlainLineEnds } from '../model/versions';
import { namesOf } from '../model/wording';
import type { Desk } from './desk';

/** A rename is two paths to git. */
const pathsOf = (changes: readonly Change[]): string[] =>
  changes.flatMap(({ path, from, code }) => (from && code === 'R' ? [from, path] : path));

/** Those of the paths that have unsaved changes in an editor. */
export function unsavedAmong({ site, repository }: Desk, paths: readonly string[]): string[] {
  const dirty = site
    .get(IDocuments)
    .getDocuments()
    .filter((each) => each.isDirty())
    .map((each) => each.getInput());
  const files = new Set(dirty.map((input) => input instanceof FileEditorInput && input.path));
  return files.size === 0 ? [] : paths.filter((path) => files.has(repository.fileOf(path)));
}

/** Git would take a file for resolved whatever it holds. */
async function checkResolved(desk: Desk, paths: readonly string[]): Promise<void> {
  const workspace = desk.site.get(IWorkspace);
  for (const path of unsavedAmong(desk, paths)) {
    const document = await workspace.openDocument(
      new FileEditorInput(desk.repository.fileOf(path)),
    );
    await document.save().finally(() => document.dispose());
  }
  const texts = await Promise.all(
    paths.map((path) => workspace.readText(desk.repository.fileOf(path)).catch(() => '')),
  );
  const unresolved = paths.filter(
    (_, index) => findConflicts(withPlainLineEnds(texts[index] ?? '')).length > 0,
  );
  if (unresolved.length > 0)
    await desk.confirm(
      `There are still conflict markers in ${namesOf(unresolved)}.`,
      'Mark as Resolved',
      true,
    );
}

export async function stage(desk: Desk, changes: readonly Change[]): Promise<void> {
  if (changes.length === 0) return;
  await checkResolved(desk, pathsOf(changes.filter(({ group }) => group === 'conflicted')));
  await desk.runOnPaths('Stage', ['add', '--all'], pathsOf(changes));
}

export async function unstage(desk: Desk, changes: readonly Change[]): Promise<void> {
  // Without paths, it would also end a merge.
  if (changes.length > 0) await desk.runOnPaths('Unstage', ['reset', '--quiet'], pathsOf(changes));
}

/** All but the files with conflicts. */
export function stageAll(desk: Desk): Promise<void> {
  const { repository } = desk;
  return repository.inTurn(async () => {
    await repository.refresh();
    const { conflicted, unstaged, untracked } = repository.status.changes;
    // Git 2.56 also stages a conflict that a pathspec excludes, so the others are named.
    const paths = conflicted.length > 0 ? pathsOf([...unstaged, ...untracked]) : ['.'];
    if (paths.length > 0)
      await desk.runOnPathsNow(
        'Stage',
        ['add', repository.showsUntracked ? '--all' : '--update'],
        paths,
      );
  });
}

export async function unstageAll(desk: Desk): Promise<void> {
  await desk.repository.settle();
  const { staged, conflicted } = desk.repository.status.changes;
  if (conflicted.length > 0) await unstage(desk, staged);
  else if (staged.length > 0) await desk.runOnPaths('Unstage', ['reset', '--quiet'], ['.']);
}
