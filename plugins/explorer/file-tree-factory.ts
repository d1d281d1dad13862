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
  type TreeLabel,
} from 'mullion';
import { FileClipboard } from './clipboard';
import { dragOptions, type DropHandler } from './dragging';
import type { Entry } from './entry';
import { labelOf } from './entry-label';
import { DRAFT, FileTree } from './file-tree';
import { Listings } from './listings';
import { LiveUpdates } from './live-updates';
import type { WorkingSetFilter } from './working-set-filter';

/** Makes the view's tree, connects it to the workbench, and keeps it in step with the disk. */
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

  create(root: string, filter: WorkingSetFilter, drop: DropHandler): FileTree {
    const { workspace, clipboard, lifetime } = this;
    const files = new FileTree(this.parent, root, new Listings(workspace), filter, {
      getLabel: (entry, expanded) => this.labelOf(entry, expanded),
      onOpen: (entry, { preview }) => this.open(entry, preview),
      onSelectionChange: (entries) =>
        this.selection.setSelection(
          entries.flatMap((entry) => (entry.name === DRAFT ? [] : entry.resource)),
        ),
      ...dragOptions(root, workspace, clipboard, drop),
    });
    const updates = lifetime.add(new LiveUpdates(files));
    workspace.watchFolder(root, (changes) => updates.addChanges(changes));
    this.decorators.onDidChange(() => files.viewer.updateLabels());
    lifetime.add(clipboard.changed.add(() => files.viewer.updateLabels()));
    this.refreshOnWindowFocus(files);
    return files;
  }

  private labelOf(entry: Entry, expanded: boolean): TreeLabel {
    const { images, decorators, clipboard } = this;
    if (entry.name !== DRAFT)
      return labelOf(entry, expanded, decorators.decorate(entry.resource), images, clipboard);
    return {
      text: `New ${entry.kind}`,
      image: images.getImageDescriptor(entry.kind === 'folder' ? 'folder' : 'file'),
    };
  }

  private open({ path, name, fault }: Entry, preview: boolean): unknown {
    if (!fault) return this.page.openEditor(path, { preview, activate: !preview });
    const leads = fault === 'loop' ? 'round in a circle' : 'to something that is not there';
    return this.notifications.show(IStatus.INFO, `${name} is a link that leads ${leads}.`);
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
