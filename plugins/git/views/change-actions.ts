import check from 'lucide-static/icons/check.svg';
import file from 'lucide-static/icons/file.svg';
import minus from 'lucide-static/icons/minus.svg';
import pop from 'lucide-static/icons/package-open.svg';
import plus from 'lucide-static/icons/plus.svg';
import trash from 'lucide-static/icons/trash-2.svg';
import undo from 'lucide-static/icons/undo-2.svg';
import { injectable, IWorkbenchPage, t, type IAction, type OpenEditorOptions } from 'mullion';
import { DiscardActions } from '../actions/discard-actions';
import { Prompts } from '../actions/prompts';
import { StageActions } from '../actions/stage-actions';
import { StashActions } from '../actions/stash-actions';
import { openDiff } from '../diff-input';
import type { Repository } from '../model/repository';
import type { Change, Group } from '../model/status';
import { nameOf } from '../model/wording';
import { RepositoryFinder } from '../repository-finder';
import { RevisionOpener } from '../revisions/revision-opener';
import { actionOf } from './buttons';
import { isChange, isStash, type Row } from './change-rows';
import { showHistoryOf } from './history-view';

/** The codes of the changes whose file HEAD does not have. */
const NOT_IN_HEAD = ['?', 'A', 'DD', 'DU', 'UA'];

/** What can be done with the rows of the Changes view. */
@injectable()
export class ChangeActions {
  constructor(
    private readonly staging: StageActions,
    private readonly discarding: DiscardActions,
    private readonly stashing: StashActions,
    private readonly prompts: Prompts,
    private readonly finder: RepositoryFinder,
    private readonly revisions: RevisionOpener,
    private readonly page: IWorkbenchPage,
  ) {}

  async open(repository: Repository, row: Row, options: OpenEditorOptions): Promise<unknown> {
    if (typeof row === 'string' || isStash(row)) return;
    const { page } = this;
    const diff = { folder: repository.location.trusted, path: row.path, from: row.from };
    if (!isChange(row)) return openDiff(page, { ...diff, of: row.commit }, options);
    if (row.group === 'staged') return openDiff(page, { ...diff, of: 'staged' }, options);
    // Only a double click leaves this repository, so that the row can be selected.
    if (row.kind === 'repository') {
      if (options.preview) return;
      return this.finder.listed.choose(repository.fileOf(row.path));
    }
    if (row.kind === 'link') {
      if (options.preview) return;
      return this.prompts.notify(
        t('{name} is a link. Once it is staged, its target can be compared.', {
          name: nameOf(row.path),
        }),
      );
    }
    if (row.group === 'unstaged') return openDiff(page, { ...diff, of: 'unstaged' }, options);
    return page.openEditor(repository.fileOf(row.path), options);
  }

  /** The actions that have an image are the row's buttons. They act on the selected files too, if the row is one of them. */
  actionsOf(repository: Repository, row: Row, selection: () => readonly Row[]): IAction[] {
    const { page } = this;
    if (typeof row === 'string')
      return row === 'stashes'
        ? []
        : this.groupActions(repository, row, () => repository.status.changes[row], true);
    if (isStash(row))
      return [
        actionOf('apply', t('Apply'), () => this.stashing.applyStash(repository, row, 'apply')),
        actionOf(
          'applyAndDrop',
          t('Apply and Drop'),
          () => this.stashing.applyStash(repository, row, 'pop'),
          pop,
        ),
        actionOf('drop', t('Drop'), () => this.stashing.dropStash(repository, row), trash),
      ];
    if (!isChange(row)) return [];

    const isAlike = (other: Change): boolean =>
      other.group === row.group || [other, row].every(({ group }) => group.startsWith('un'));
    const changes = (): Change[] =>
      selection().includes(row) ? selection().filter(isChange).filter(isAlike) : [row];
    const path = repository.fileOf(row.path);
    const folder = repository.location.trusted;
    const own = this.groupActions(repository, row.group, changes, false);
    if (row.kind === 'repository')
      return [
        actionOf(
          'showItsChanges',
          t('Show Its Changes'),
          () => this.finder.listed.choose(path),
          undefined,
          'open',
        ),
        ...own.slice(-1),
      ];
    return [
      ...(row.code === 'D'
        ? []
        : [actionOf('openFile', t('Open File'), () => page.openEditor(path), file, 'open')]),
      ...(NOT_IN_HEAD.includes(row.code)
        ? []
        : [
            actionOf(
              'openFileAtHead',
              t('Open File at HEAD'),
              () => this.revisions.openAtHead(repository, row.path),
              undefined,
              'open',
            ),
          ]),
      actionOf(
        'compareWithHead',
        t('Compare with HEAD'),
        () => openDiff(page, { folder, path: row.path, from: row.from, of: 'all' }),
        undefined,
        'open',
      ),
      actionOf(
        'showHistory',
        t('Show History'),
        () => showHistoryOf(page, path, true),
        undefined,
        'open',
      ),
      ...(row.group === 'conflicted'
        ? [
            actionOf('takeTheCurrentVersion', t('Take the Current Version'), () =>
              this.discarding.takeSide(repository, changes(), 'ours'),
            ),
            actionOf('takeTheIncomingVersion', t('Take the Incoming Version'), () =>
              this.discarding.takeSide(repository, changes(), 'theirs'),
            ),
          ]
        : []),
      ...own,
    ];
  }

  /** @param changes gives changes of that group, and is called only when an action runs */
  private groupActions(
    repository: Repository,
    group: Group,
    changes: () => readonly Change[],
    isWhole: boolean,
  ): IAction[] {
    if (group === 'conflicted')
      return [
        actionOf(
          'markAsResolved',
          isWhole ? t('Mark All as Resolved') : t('Mark as Resolved'),
          () => this.staging.stage(repository, changes()),
          check,
        ),
      ];
    if (group === 'staged')
      return [
        actionOf(
          'unstage',
          isWhole ? t('Unstage All') : t('Unstage'),
          () =>
            isWhole
              ? this.staging.unstageAll(repository)
              : this.staging.unstage(repository, changes()),
          minus,
        ),
      ];
    const { unstaged, untracked } = repository.status.changes;
    const isEverything = (): boolean =>
      isWhole && changes().length === unstaged.length + untracked.length;
    return [
      actionOf(
        'discard',
        isWhole ? t('Discard All') : t('Discard'),
        () => this.discarding.discard(repository, changes()),
        undo,
      ),
      actionOf(
        'stage',
        isWhole ? t('Stage All') : t('Stage'),
        () =>
          isEverything()
            ? this.staging.stageAll(repository)
            : this.staging.stage(repository, changes()),
        plus,
      ),
    ];
  }
}
