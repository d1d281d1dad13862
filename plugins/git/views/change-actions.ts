// What can be done with the rows of the Changes view.
import check from 'lucide-static/icons/check.svg';
import file from 'lucide-static/icons/file.svg';
import minus from 'lucide-static/icons/minus.svg';
import pop from 'lucide-static/icons/package-open.svg';
import plus from 'lucide-static/icons/plus.svg';
import trash from 'lucide-static/icons/trash-2.svg';
import undo from 'lucide-static/icons/undo-2.svg';
import type { IAction, OpenEditorOptions } from 'mullion';
import type { Desk } from '../actions/desk';
import { discard, takeSide } from '../actions/discarding';
import { stage, stageAll, unstage, unstageAll } from '../actions/staging';
import { applyStash, dropStash } from '../actions/stashing';
import { openDiff } from '../diff-input';
import type { Change, Group } from '../model/status';
import { nameOf } from '../model/wording';
import { placeOfPage } from '../repositories';
import { actionOf } from './buttons';
import { isChange, isStash, type Row } from './change-rows';
import { showHistoryOf } from './history-view';

export async function openRow(desk: Desk, row: Row, options: OpenEditorOptions): Promise<unknown> {
  if (typeof row === 'string' || isStash(row)) return;
  const { page, repository } = desk;
  const diff = { folder: repository.location.trusted, path: row.path, from: row.from };
  if (!isChange(row)) return openDiff(page, { ...diff, of: row.commit }, options);
  if (row.group === 'staged') return openDiff(page, { ...diff, of: 'staged' }, options);
  // Only a double click leaves this repository, so that the row can be selected.
  if (row.kind === 'repository')
    return options.preview || placeOfPage(desk.site)?.choose(repository.fileOf(row.path));
  if (row.kind === 'link')
    return (
      options.preview ||
      desk.tell(`${nameOf(row.path)} is a link. Once it is staged, its target can be compared.`)
    );
  if (row.group === 'unstaged') return openDiff(page, { ...diff, of: 'unstaged' }, options);
  return page.openEditor(repository.fileOf(row.path), options);
}

/** @param changes all of one group. It is asked only when an action runs. */
function groupActions(
  desk: Desk,
  group: Group,
  changes: () => readonly Change[],
  isWhole: boolean,
): IAction[] {
  const all = isWhole ? ' All' : '';
  if (group === 'conflicted')
    return [actionOf(`Mark${all} as Resolved`, () => stage(desk, changes()), check)];
  if (group === 'staged')
    return [
      actionOf(
        `Unstage${all}`,
        () => (isWhole ? unstageAll(desk) : unstage(desk, changes())),
        minus,
      ),
    ];
  const { unstaged, untracked } = desk.repository.status.changes;
  const isEverything = (): boolean =>
    isWhole && changes().length === unstaged.length + untracked.length;
  return [
    actionOf(`Discard${all}`, () => discard(desk, changes()), undo),
    actionOf(`Stage${all}`, () => (isEverything() ? stageAll(desk) : stage(desk, changes())), plus),
  ];
}

/** Those with an image are the row's buttons. They act on the selected files too, if the row is one of them. */
export function actionsOf(desk: Desk, row: Row, selection: () => readonly Row[]): IAction[] {
  const { page, repository } = desk;
  if (typeof row === 'string')
    return row === 'stashes'
      ? []
      : groupActions(desk, row, () => repository.status.changes[row], true);
  if (isStash(row))
    return [
      actionOf('Apply', () => applyStash(desk, row, 'apply')),
      actionOf('Apply and Drop', () => applyStash(desk, row, 'pop'), pop),
      actionOf('Drop', () => dropStash(desk, row), trash),
    ];
  if (!isChange(row)) return [];

  const isAlike = (other: Change): boolean =>
    other.group === row.group || [other, row].every(({ group }) => group.startsWith('un'));
  const changes = (): Change[] =>
    selection().includes(row) ? selection().filter(isChange).filter(isAlike) : [row];
  const [path, folder] = [repository.fileOf(row.path), repository.location.trusted];
  const own = groupActions(desk, row.group, changes, false);
  if (row.kind === 'repository')
    return [
      actionOf('Show Its Changes', () => placeOfPage(desk.site)?.choose(path), undefined, 'open'),
      ...own.slice(-1),
    ];
  return [
    ...(row.code === 'D' ? [] : [actionOf('Open File', () => page.openEditor(path), file, 'open')]),
    actionOf(
      'Compare with HEAD',
      () => openDiff(page, { folder, path: row.path, from: row.from, of: 'all' }),
      undefined,
      'open',
    ),
    actionOf('Show History', () => showHistoryOf(page, path, true), undefined, 'open'),
    ...(row.group === 'conflicted'
      ? [
          actionOf('Take the Current Version', () => takeSide(desk, changes(), 'ours')),
          actionOf('Take the Incoming Version', () => takeSide(desk, changes(), 'theirs')),
        ]
      : []),
    ...own,
  ];
}
