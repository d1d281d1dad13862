import stashImage from 'lucide-static/icons/package.svg';
import refresh from 'lucide-static/icons/refresh-cw.svg';
import {
  Composite,
  FileResource,
  IActionBars,
  IContainer,
  IContextMenus,
  ImageDescriptor,
  INameable,
  injectable,
  ISelectionHandler,
  ISharedImages,
  Paths,
  TreeViewer,
  type TreeLabel,
} from 'mullion';
import { Desk } from '../actions/desk';
import type { Repository } from '../model/repository';
import { MOST_CHANGES } from '../model/status';
import manifest from '../plugin.json';
import { actionOf, commandOf } from './buttons';
import { actionsOf, openRow } from './change-actions';
import { childrenOf, HEADINGS, isChange, isStash, keyOf, rowsUnder, type Row } from './change-rows';
import { CommitBox } from './commit-box';
import { fileLabel } from './file-label';
import { Gate } from './gate';

const IN_MENU =
  /\.(fetch|pull|push|switch|newBranch|merge|stageAll|unstageAll|discardAll|restoreDiscarded|stash|popStash|chooseRepository)$/;

@injectable()
export class ChangesView {
  private readonly gate: Gate;
  private readonly box: CommitBox;
  private readonly tree: TreeViewer<Row>;
  private desk: Desk | undefined;

  constructor(
    parent: Composite,
    private readonly site: IContainer,
    private readonly images: ISharedImages,
    bars: IActionBars,
  ) {
    this.gate = new Gate(parent, site, (repository) => this.show(repository));
    this.box = new CommitBox(site);
    parent.element.append(this.box.element);
    const offered = (row: Row | undefined) =>
      this.desk && row ? actionsOf(this.desk, row, () => this.tree.getSelection()) : [];
    this.tree = new TreeViewer<Row>(parent, {
      label: 'Changes',
      emptyText: 'No changes. Files that you edit, add or delete show here.',
      getChildren: (row) => (this.desk ? childrenOf(this.desk.repository, row) : []),
      hasChildren: (row) => typeof row === 'string' || isStash(row),
      getKey: keyOf,
      getLabel: (row) => this.labelOf(row),
      getActions: (row) => offered(row).filter(({ image }) => image),
      onOpen: (row, { preview }) =>
        this.desk && openRow(this.desk, row, { preview, activate: !preview }),
      onSelectionChange: (rows) => this.select(rows),
    });
    void this.tree.setExpandedKeys(Object.keys(HEADINGS));
    site
      .get(IContextMenus)
      .register(this.tree.element, (menu) =>
        offered(this.tree.getSelection()[0]).forEach((action) => menu.add(action)),
      );
    bars.getToolBarManager().add(actionOf('Refresh', commandOf(site, 'refresh'), refresh));
    for (const { id, label, group } of manifest.commands.filter((each) => IN_MENU.test(each.id)))
      bars
        .getMenuManager()
        .add(actionOf(label, commandOf(site, id.replace('mullion.git.', '')), undefined, group));
  }

  setFocus(): void {
    this.gate.setFocus();
  }

  private show(repository: Repository | undefined): void {
    if (repository !== this.desk?.repository)
      this.desk = repository && new Desk(this.site, repository);
    const notes = [
      repository &&
        repository.root !== this.gate.place?.folder &&
        `In the repository ${Paths.basename(repository.root)}.`,
      repository?.status.isCut &&
        `Only the first ${MOST_CHANGES.toLocaleString('en')} changes show.`,
    ];
    this.site.get(INameable).setContentDescription(notes.filter(Boolean).join(' '));
    this.box.show(repository);
    void this.tree.refresh();
  }

  private labelOf(row: Row): TreeLabel {
    if (typeof row === 'string')
      return {
        text: HEADINGS[row],
        detail: this.desk && rowsUnder(this.desk.repository, row).length.toLocaleString('en'),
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
    const { repository } = this.desk ?? {};
    const resources = rows
      .filter(isChange)
      .map(
        ({ path, kind }) =>
          repository &&
          new FileResource(repository.fileOf(path), kind === 'repository' ? 'folder' : 'file'),
      );
    this.site.get(ISelectionHandler).setSelection(resources);
  }
}
