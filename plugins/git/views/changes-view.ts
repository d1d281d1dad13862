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
  TreeViewer,
  type TreeLabel,
} from 'mullion';
import { MAX_REPOSITORIES } from '../model/discovery';
import type { Repository } from '../model/repository';
import { MAX_CHANGES } from '../model/status';
import manifest from '../plugin.json';
import { actionOf, Buttons } from './buttons';
import { ChangeActions } from './change-actions';
import { childrenOf, HEADINGS, isChange, isStash, keyOf, rowsUnder, type Row } from './change-rows';
import { CommitBox } from './commit-box';
import { fileLabel } from './file-label';
import { RepositoryList } from './repository-list';
import { RepositoryPlaceholder } from './repository-placeholder';

const IN_MENU =
  /\.(fetch|pull|push|switch|newBranch|merge|stageAll|unstageAll|discardAll|restoreDiscarded|stash|popStash|chooseRepository)$/;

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
      label: 'Changes',
      emptyText: 'No changes. Files that you edit, add or delete show here.',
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
      .add(actionOf('Refresh', () => buttons.runCommand('mullion.git.refresh'), refresh));
    for (const { id, label, group } of manifest.commands.filter((each) => IN_MENU.test(each.id)))
      bars.getMenuManager().add(actionOf(label, () => buttons.runCommand(id), undefined, group));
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
      isElsewhere && `In the repository ${listed.nameOf(repository.root)}.`,
      listed.folders.some(({ isCut }) => isCut) &&
        `Only the first ${MAX_REPOSITORIES} repositories of a folder show. Open a file of another to add it.`,
      repository?.status.isCut &&
        `Only the first ${MAX_CHANGES.toLocaleString('en')} changes show.`,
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
        text: HEADINGS[row],
        detail: this.repository && rowsUnder(this.repository, row).length.toLocaleString('en'),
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
