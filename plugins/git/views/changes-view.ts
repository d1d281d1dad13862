import stashImage from 'lucide-static/icons/package.svg';
import refresh from 'lucide-static/icons/refresh-cw.svg';
import {
  Composite,
  FileResource,
  IActionBars,
  IContextMenus,
  ImageDescriptor,
  INameable,
  injectable,
  ISelectionHandler,
  ISharedImages,
  Locale,
  t,
  TreeViewer,
  type TreeLabel,
} from 'mullion';
import { MAX_REPOSITORIES } from '../model/discovery';
import type { Repository } from '../model/repository';
import { MAX_CHANGES } from '../model/status';
import { actionOf, Buttons } from './buttons';
import { ChangeActions } from './change-actions';
import { childrenOf, HEADINGS, isChange, isStash, keyOf, rowsUnder, type Row } from './change-rows';
import { CommitBox } from './commit-box';
import { fileLabel } from './file-label';
import { RepositoryList } from './repository-list';
import { RepositoryPlaceholder } from './repository-placeholder';

/** The commands in the view's menu. */
const menuCommands = () => [
  { id: 'mullion.git.stageAll', label: t('Stage All Changes'), group: 'stage' },
  { id: 'mullion.git.unstageAll', label: t('Unstage All Changes'), group: 'stage' },
  { id: 'mullion.git.discardAll', label: t('Discard All Changes'), group: 'stage' },
  { id: 'mullion.git.restoreDiscarded', label: t('Restore Discarded Changes'), group: 'stage' },
  { id: 'mullion.git.stash', label: t('Stash Changes'), group: 'commit' },
  { id: 'mullion.git.popStash', label: t('Apply and Drop a Stash'), group: 'commit' },
  { id: 'mullion.git.switch', label: t('Switch Branch'), group: 'branch' },
  { id: 'mullion.git.newBranch', label: t('New Branch'), group: 'branch' },
  { id: 'mullion.git.merge', label: t('Merge Branch'), group: 'branch' },
  { id: 'mullion.git.fetch', label: t('Fetch'), group: 'remote' },
  { id: 'mullion.git.pull', label: t('Pull'), group: 'remote' },
  { id: 'mullion.git.push', label: t('Push'), group: 'remote' },
  { id: 'mullion.git.chooseRepository', label: t('Choose Repository'), group: 'start' },
];

@injectable()
export class ChangesView {
  private readonly tree: TreeViewer<Row>;
  private repository: Repository | undefined;
  private list: RepositoryList | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly placeholder: RepositoryPlaceholder,
    private readonly box: CommitBox,
    private readonly images: ISharedImages,
    private readonly nameable: INameable,
    private readonly selection: ISelectionHandler,
    actions: ChangeActions,
    bars: IActionBars,
    menus: IContextMenus,
    buttons: Buttons,
  ) {
    placeholder.onDidChange((repository) => this.show(repository));
    parent.element.append(this.box.element);
    const offered = (row: Row | undefined) =>
      this.repository && row
        ? actions.actionsOf(this.repository, row, () => this.tree.getSelection())
        : [];
    this.tree = new TreeViewer<Row>(parent, {
      label: t('Changes'),
      emptyText: t('No changes. Files that you edit, add or delete show here.'),
      getChildren: (row) => (this.repository ? childrenOf(this.repository, row) : []),
      hasChildren: (row) => typeof row === 'string' || isStash(row),
      getKey: keyOf,
      getLabel: (row) => this.labelOf(row),
      getActions: (row) => offered(row).filter(({ image }) => image),
      onOpen: (row, { preview }) => {
        if (!this.repository) return undefined;
        return actions.open(this.repository, row, { preview, activate: !preview });
      },
      onSelectionChange: (rows) => this.select(rows),
    });
    void this.tree.setExpandedKeys(Object.keys(HEADINGS));
    menus.register(this.tree.element, (menu) =>
      offered(this.tree.getSelection()[0]).forEach((action) => menu.add(action)),
    );
    bars
      .getToolBarManager()
      .add(
        actionOf('refresh', t('Refresh'), () => buttons.runCommand('mullion.git.refresh'), refresh),
      );
    for (const { id, label, group } of menuCommands())
      bars
        .getMenuManager()
        .add(actionOf(id, label, () => buttons.runCommand(id), undefined, group));
  }

  setFocus(): void {
    this.placeholder.setFocus();
  }

  private show(repository: Repository | undefined): void {
    const { listed } = this.placeholder;
    // The keys of two repositories' rows may be alike.
    if (repository !== this.repository) this.tree.setSelection([]);
    this.repository = repository;
    this.showList(listed.hasSeveral);
    const isElsewhere =
      repository &&
      !listed.hasSeveral &&
      !listed.folders.some((it) => it.folder === repository.root);
    const notes = [
      isElsewhere && t('In the repository {name}.', { name: listed.nameOf(repository.root) }),
      listed.folders.some(({ isCut }) => isCut) &&
        t(
          'Only the first {count, number} repositories of a folder show. Open a file of another to add it.',
          { count: MAX_REPOSITORIES },
        ),
      repository?.status.isCut &&
        t('Only the first {count, number} changes show.', { count: MAX_CHANGES }),
    ];
    this.nameable.setContentDescription(notes.filter(Boolean).join(' '));
    const name = repository && listed.hasSeveral ? listed.nameOf(repository.root) : undefined;
    this.box.show(repository, name);
    void this.tree.refresh();
  }

  private showList(isWanted: boolean): void {
    if (isWanted) this.list ??= new RepositoryList(this.parent, this.placeholder.listed);
    else if (this.list) {
      const { hasFocus } = this.list;
      this.list.dispose();
      this.list = undefined;
      if (hasFocus) this.setFocus();
    }
  }

  private labelOf(row: Row): TreeLabel {
    if (typeof row === 'string')
      return {
        text: HEADINGS[row](),
        detail: this.repository && Locale.number(rowsUnder(this.repository, row).length),
      };
    if (isStash(row))
      return {
        text: row.subject,
        tooltip: row.subject,
        image: ImageDescriptor.createFromURL(stashImage),
      };
    return fileLabel(row, this.images, isChange(row) && row.kind === 'repository');
  }

  private select(rows: readonly Row[]): void {
    const { repository } = this;
    const resources = rows
      .filter(isChange)
      .map(
        ({ path, kind }) =>
          repository &&
          new FileResource(repository.fileOf(path), kind === 'repository' ? 'folder' : 'file'),
      );
    this.selection.setSelection(resources);
  }
}
