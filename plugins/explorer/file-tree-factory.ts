import {
  Composite,
  IDecoratorManager,
  injectable,
  INotifications,
  ISelectionHandler,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  t,
  type TreeLabel,
} from 'mullion';
import { FileClipboard } from './clipboard';
import { dragOptions, type DropHandlers } from './dragging';
import type { Entry } from './entry';
import { labelOf, type RowState } from './entry-label';
import { DRAFT, FileTree } from './file-tree';
import { FirstListings } from './first-listings';
import { isOnDisk } from './nested-paths';
import type { WorkingSetFilter } from './working-set-filter';

/** Makes the view's tree, connects it to the workbench, and has it catch up when the window gets the focus. */
@injectable()
export class FileTreeFactory {
  constructor(
    private readonly parent: Composite,
    private readonly lifetime: Lifetime,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly selection: ISelectionHandler,
    private readonly notifications: INotifications,
    private readonly decorators: IDecoratorManager,
    private readonly images: ISharedImages,
    private readonly clipboard: FileClipboard,
  ) {}

  /** @param scrollTop where the tree will be scrolled to at first */
  create(filter: WorkingSetFilter, drops: DropHandlers, scrollTop: number): FileTree {
    const { parent, workspace, clipboard, lifetime } = this;
    const first = new FirstListings(
      this.page.getFolders().filter(isOnDisk),
      // The screen's height is known without a layout, unlike the view's.
      scrollTop + screen.height,
    );
    const files: FileTree = new FileTree(parent, workspace, filter, first, {
      getLabel: (entry, expanded) => this.labelOf(entry, expanded, files),
      onOpen: (entry, { preview }) => this.open(entry, preview),
      onSelectionChange: (entries) =>
        this.selection.setSelection(
          entries.flatMap((entry) => (entry.name === DRAFT ? [] : entry.resource)),
        ),
      ...dragOptions(() => files, workspace, clipboard, drops),
    });
    this.decorators.onDidChange(() => files.viewer.updateLabels());
    lifetime.add(clipboard.changed.add(() => files.viewer.updateLabels()));
    this.refreshOnWindowFocus(files);
    return files;
  }

  private labelOf(entry: Entry, expanded: boolean, files: FileTree): TreeLabel {
    const { images, decorators, clipboard } = this;
    if (entry.name !== DRAFT) {
      const name = entry.isTop ? this.page.getFolderName(entry.path) : entry.name;
      const state = { name, expanded, status: statusOf(entry, expanded, files) };
      return labelOf(entry, state, decorators.decorate(entry.resource), images, clipboard);
    }
    return {
      text: entry.kind === 'folder' ? t('New folder') : t('New file'),
      image: images.getImageDescriptor(entry.kind === 'folder' ? 'folder' : 'file'),
    };
  }

  private open({ path, name, fault }: Entry, preview: boolean): unknown {
    if (!fault) return this.page.openEditor(path, { preview, activate: !preview });
    const message =
      fault === 'loop'
        ? t('{name} is a link that leads round in a circle.', { name })
        : t('{name} is a link that leads to something that is not there.', { name });
    return this.notifications.show(IStatus.INFO, message);
  }

  /** This catches up with changes inside links and node_modules, which the watcher does not see. */
  private refreshOnWindowFocus(files: FileTree): void {
    const refresh = (): void => void files.refresh();
    let view: Window | null = null;
    const followWindow = (): void => {
      view?.removeEventListener('focus', refresh);
      view = files.viewer.element.ownerDocument.defaultView;
      view?.addEventListener('focus', refresh, { signal: this.lifetime.signal });
    };
    followWindow();
    files.viewer.onWindowChange(followWindow);
  }
}

function statusOf(entry: Entry, expanded: boolean, files: FileTree): RowState['status'] {
  if (entry.isTop && files.isMissing(entry.path)) return 'missing';
  const content = expanded ? files.contentOf(entry) : undefined;
  return content && files.topAt(entry.top)?.isLoading(content) ? 'loading' : undefined;
}
