import branches from 'lucide-static/icons/git-fork.svg';
import folderImage from 'lucide-static/icons/folder-git-2.svg';
import whole from 'lucide-static/icons/funnel-x.svg';
import {
  Composite,
  Emitter,
  Errors,
  IActionBars,
  IContextMenus,
  INameable,
  injectable,
  ISavedState,
  ISharedImages,
  IWorkbenchPage,
  Lifetime,
  Paths,
  t,
  TableViewer,
  type Disposable,
  type IMemento,
} from 'mullion';
import { BranchActions } from '../actions/branch-actions';
import { openDiff } from '../diff-input';
import { shortId } from '../model/git';
import { History, type HistoryRow } from '../model/history';
import type { Repository } from '../model/repository';
import { timeAgo } from '../model/wording';
import { IRepositories } from '../repositories';
import type { RepositoryLookup } from '../repository-lookup';
import { RevisionOpener } from '../revisions/revision-opener';
import { actionOf, Buttons } from './buttons';
import { commitCell } from './commit-cell';
import { CommitDetails } from './commit-details';
import { RepositoryPlaceholder } from './repository-placeholder';

/** The next page is read when a row this near to the end is drawn. */
const PREFETCH_ROWS = 30;

/** @param commit the one to select */
export async function showHistoryOf(
  page: IWorkbenchPage,
  path: string,
  isFile: boolean,
  commit?: string,
): Promise<void> {
  const view = (await page.showView('mullion.git.history')).getAdapter(HistoryView);
  await view?.keepTo({ path, isFile });
  if (commit !== undefined) await view?.reveal(commit);
}

/** @param where the repository's name, if the page has several */
function scopeLabel(file: string | undefined, where: string | undefined): string | undefined {
  if (file && where) return t('The history of {name} in {where}.', { name: file, where });
  const name = file || where;
  return name && t('The history of {name}.', { name });
}

@injectable()
export class HistoryView {
  private readonly table: TableViewer<HistoryRow>;
  private readonly details: CommitDetails;
  private readonly scopeChanged = new Emitter();
  private showsAll: boolean;
  /** A file or folder, whose repository may be another than the current one. */
  private only:
    | { path: string; isFile: boolean; lookup: RepositoryLookup; holding: AbortController }
    | undefined;
  private repository: Repository | undefined;
  private following: Disposable | undefined;
  private history: History | undefined;
  private reading = new AbortController();
  private failure = '';
  private chooseButton: Disposable | undefined;

  constructor(
    parent: Composite,
    private readonly placeholder: RepositoryPlaceholder,
    private readonly repositories: IRepositories,
    private readonly branching: BranchActions,
    private readonly page: IWorkbenchPage,
    private readonly nameable: INameable,
    private readonly revisions: RevisionOpener,
    private readonly buttons: Buttons,
    images: ISharedImages,
    private readonly bars: IActionBars,
    menus: IContextMenus,
    saved: ISavedState,
    lifetime: Lifetime,
  ) {
    this.showsAll = saved.getState()?.getBoolean('allBranches') ?? false;
    placeholder.onDidChange(() => {
      this.offerChoice();
      this.describe();
      void this.followRepository();
    });
    const area = new Composite(parent);
    area.element.classList.add('git-history');
    this.table = new TableViewer<HistoryRow>(area, {
      label: t('History'),
      emptyText: t('No commits yet.'),
      // Until the first page is there, the table has nothing to say.
      getItems: () => this.history?.rows ?? new Promise(() => undefined),
      getKey: ({ id }) => id,
      columns: [
        {
          label: t('Commit', {}, 'noun'),
          getText: ({ subject }: HistoryRow) => subject,
          getContent: (row: HistoryRow) => this.draw(row),
        },
        { label: t('Author'), width: 130, getText: ({ author }: HistoryRow) => author },
        { label: t('Date'), width: 120, getText: ({ time }: HistoryRow) => timeAgo(time) },
      ].map((column) => ({ ...column, sortable: false })),
      onSelectionChange: ([row]) => void this.details.show(this.repository, row?.id),
      onOpen: (row, { preview }) => this.open(row, preview),
    });
    this.details = new CommitDetails(area, page, revisions, images, menus);
    this.addActions(bars, menus);
    lifetime.add({
      dispose: () => {
        this.following?.dispose();
        this.reading.abort();
        this.only?.holding.abort();
      },
    });
  }

  setFocus(): void {
    this.placeholder.setFocus();
  }

  saveState(memento: IMemento): void {
    memento.putBoolean('allBranches', this.showsAll);
  }

  /** Limits the history to a file or a folder. Undefined shows the whole current repository again. */
  async keepTo(wanted: { path: string; isFile: boolean } | undefined): Promise<void> {
    const before = this.only;
    const holding = new AbortController();
    const folder = wanted?.isFile ? Paths.dirname(wanted.path) : wanted?.path;
    const lookup =
      folder === undefined ? undefined : this.repositories.hold(folder, holding.signal);
    this.only = wanted && lookup && { ...wanted, lookup, holding };
    before?.holding.abort();
    this.scopeChanged.fire();
    await lookup?.looked;
    if (!holding.signal.aborted) await this.followRepository(true);
  }

  async reveal(id: string): Promise<void> {
    const { history } = this;
    if (!history) return;
    while (
      !history.isComplete &&
      !this.failure &&
      !history.signal.aborted &&
      !history.rows.some((row) => row.id === id)
    )
      await this.readMore(history);
    await this.table.reveal([id]);
  }

  private addActions(bars: IActionBars, menus: IContextMenus): void {
    const { branching, table } = this;
    const toggle = (): Promise<void> => {
      this.showsAll = !this.showsAll;
      return this.load();
    };
    bars.getToolBarManager().add({
      ...actionOf('allBranches', t('All Branches'), toggle, branches),
      isChecked: () => this.showsAll,
    });
    bars.getToolBarManager().add({
      ...actionOf(
        'showTheWholeRepository',
        t('Show the Whole Repository'),
        () => this.keepTo(undefined),
        whole,
      ),
      isEnabled: () => this.only !== undefined,
      onDidChange: (listener) => this.scopeChanged.add(listener),
    });
    menus.register(table.element, (menu) => {
      const [row] = table.getSelection();
      const { repository } = this;
      if (!row || !repository) return;
      const { path } = row;
      if (path !== undefined)
        menu.add(
          actionOf('openFileAtThisCommit', t('Open File at This Commit'), () =>
            this.revisions.open(repository, row.id, path),
          ),
        );
      menu.add(
        actionOf('copyCommitId', t('Copy Commit ID'), () =>
          table.element.ownerDocument.defaultView?.navigator.clipboard.writeText(row.id),
        ),
      );
      menu.add(
        actionOf('newBranchHere', t('New Branch Here'), () =>
          branching.createBranch(repository, row.id),
        ),
      );
      menu.add(
        actionOf('switchToCommit', t('Switch to {id}', { id: shortId(row.id) }), () =>
          branching.switchToCommit(repository, row.id),
        ),
      );
    });
  }

  private offerChoice(): void {
    if (this.placeholder.listed.hasSeveral) {
      const choose = async (): Promise<void> => {
        await this.buttons.runCommand('mullion.git.chooseRepository');
        if (this.only) await this.keepTo(undefined);
      };
      const action = actionOf('chooseRepository', t('Choose Repository'), choose, folderImage);
      this.chooseButton ??= this.bars.getToolBarManager().add(action);
    } else {
      this.chooseButton?.dispose();
      this.chooseButton = undefined;
    }
  }

  private async followRepository(anyway = false): Promise<void> {
    const repository = (this.only?.lookup ?? this.placeholder.listed.current)?.repository;
    if (repository === this.repository && !anyway) return;
    // A commit of one repository must not be taken for another's while the new rows are read.
    if (repository !== this.repository) this.table.setSelection([]);
    this.repository = repository;
    this.following?.dispose();
    this.following = repository?.refsChanged.add(() => this.load(this.history?.rows.length));
    await this.load();
    this.table.element.scrollTop = 0;
  }

  /** What shows stays until the new rows are there. */
  private async load(atLeast = 0): Promise<void> {
    this.reading.abort();
    this.reading = new AbortController();
    const { signal } = this.reading;
    const { repository, only } = this;
    if (!repository) {
      this.failure = only ? t('It is in no repository that you have trusted.') : '';
      this.history = undefined;
      return this.describe();
    }
    const { head, distance } = repository.status;
    const others: string[] = [];
    if (this.showsAll) others.push('--branches', '--remotes', '--tags');
    else if (distance && !only) others.push('@{upstream}');
    const path = only && repository.pathOf(only.path);
    const scope = {
      tips: head === undefined ? [] : [head, ...others],
      only: only && path ? { path, isFile: only.isFile } : undefined,
    };
    await this.readMore(new History(repository.git, scope, signal), atLeast);
  }

  private async readMore(history: History, atLeast = 0): Promise<void> {
    const failure = await history.readMore(atLeast).then(() => '', Errors.messageOf);
    if (history.signal.aborted) return;
    this.history = history;
    this.failure = failure;
    this.describe();
    await this.table.refresh();
  }

  private describe(): void {
    const { only, repository } = this;
    const { listed } = this.placeholder;
    const name = repository && listed.hasSeveral ? listed.nameOf(repository.root) : undefined;
    const scope = scopeLabel(only && Paths.basename(only.path), name);
    this.nameable.setContentDescription([scope, this.failure].filter(Boolean).join(' '));
  }

  private draw(row: HistoryRow): HTMLElement {
    const { history } = this;
    if (
      history &&
      !history.isComplete &&
      !this.failure &&
      history.rows.includes(row, -PREFETCH_ROWS) &&
      !history.signal.aborted
    )
      void this.readMore(history);
    return commitCell(row);
  }

  /** In a file's history, a commit opens that file's changes. */
  private async open({ id, path }: HistoryRow, preview: boolean): Promise<void> {
    const { repository } = this;
    if (path === undefined || !repository) return preview ? undefined : this.details.setFocus();
    const file = (await this.details.show(repository, id))?.find((each) => each.path === path);
    if (file)
      await openDiff(
        this.page,
        { folder: repository.location.trusted, path, from: file.from, of: id },
        { preview, activate: !preview },
      );
  }
}
