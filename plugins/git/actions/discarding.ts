import { FileEditorInput } from 'mullion';
import { diffOf } from '../model/diff';
import { listOf } from '../model/git';
import type { Change } from '../model/status';
import { fullDate, nameOf, namesOf, timeAgo } from '../model/wording';
import { IRepositories, type Backend } from '../repositories';
import type { Desk } from './desk';

const backendOf = ({ site }: Desk) => site.get(IRepositories).backend.connect<Backend>();

/** Keeps copies of the files as they are now, and gives their id. */
export const keeping = (desk: Desk, paths: readonly string[]): Promise<string> =>
  backendOf(desk).keep({ ...desk.repository.location, paths });

const restore = (desk: Desk, id: string): Promise<void> =>
  desk.repository.inTurn(() => backendOf(desk).restore({ ...desk.repository.location, id }));

/** An editor whose file goes would hold its text as unsaved. */
async function closeEditorsOf({ page, repository }: Desk, paths: readonly string[]): Promise<void> {
  const files = new Set(paths.map((path) => repository.fileOf(path)));
  for (const reference of page.getEditorReferences()) {
    const input = reference.getEditorInput();
    const compared = diffOf(input)?.path;
    const file =
      input instanceof FileEditorInput ? input.path : compared && repository.fileOf(compared);
    if (file && files.has(file) && !reference.isDirty()) await page.closeEditor(reference, false);
  }
}

/** Puts unstaged files back as the index has them, and deletes untracked ones. It leaves inner repositories alone. */
export async function discard(desk: Desk, chosen: readonly Change[]): Promise<void> {
  const changes = chosen.filter(({ kind }) => kind !== 'repository');
  const pathsIn = (group: string): string[] =>
    changes.filter((each) => each.group === group).map(({ path, from }) => from ?? path);
  const [changed, untracked] = [pathsIn('unstaged'), pathsIn('untracked')];
  const paths = [...changed, ...untracked];
  if (paths.length === 0) return desk.tell('There is nothing to discard.');
  const deeds = [
    changed.length > 0 && `discard the changes to ${namesOf(changed)}`,
    untracked.length > 0 && `delete ${namesOf(untracked)}, which Git does not have`,
  ];
  await desk.confirm(
    `Do you want to ${deeds.filter(Boolean).join(', and ')}? A copy is kept for 30 days.`,
    'Discard',
    true,
  );
  const id = await desk.repository.inTurn(async () => {
    const kept = await keeping(desk, paths);
    await closeEditorsOf(desk, untracked);
    await backendOf(desk).remove({ root: desk.repository.root, paths: untracked });
    if (changed.length > 0)
      await desk.runNow(
        'Discard',
        ['checkout-index', '--force', '--index', '-z', '--stdin'],
        listOf(changed),
      );
    return kept;
  });
  desk.tell(`Discarded the changes to ${namesOf(paths)}.`, [
    { id: 'restore', label: 'Restore', run: () => restore(desk, id) },
  ]);
}

export async function discardAll(desk: Desk): Promise<void> {
  await desk.repository.settle();
  const { unstaged, untracked } = desk.repository.status.changes;
  await discard(desk, [...unstaged, ...untracked]);
}

export async function restoreDiscarded(desk: Desk): Promise<void> {
  const items = (await backendOf(desk).listKept(desk.repository.location)).map(
    ({ id, time, paths }) => ({
      id,
      label:
        paths.slice(0, 3).map(nameOf).join(', ') +
        (paths.length > 3 ? ` and ${paths.length - 3} more` : ''),
      detail: fullDate(time),
      hint: timeAgo(time),
    }),
  );
  await restore(
    desk,
    (
      await desk.pick(
        'Restore discarded changes',
        items,
        'Nothing has been discarded here in the last 30 days.',
      )
    ).id,
  );
}

/** Resolves conflicts with the whole file of one side, which may be that it is deleted. */
export async function takeSide(
  desk: Desk,
  changes: readonly Change[],
  side: 'ours' | 'theirs',
): Promise<void> {
  const lacks = ({ code }: Change): boolean =>
    (side === 'ours' ? ['DD', 'DU', 'UA'] : ['DD', 'UD', 'AU']).includes(code);
  const [gone, there] = [changes.filter(lacks), changes.filter((each) => !lacks(each))].map(
    (list) => list.map(({ path }) => path),
  );
  await keeping(
    desk,
    changes.filter(({ kind }) => kind !== 'repository').map(({ path }) => path),
  );
  if (gone?.length) {
    await closeEditorsOf(desk, gone);
    await desk.runOnPaths('Resolve', ['rm', '--quiet'], gone);
  }
  if (!there?.length) return;
  await desk.runOnPaths('Resolve', ['checkout', `--${side}`], there);
  await desk.runOnPaths('Resolve', ['add'], there);
}
